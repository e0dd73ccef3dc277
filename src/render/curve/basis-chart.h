/* The basis functions: a chart of them under the curve, and each one's size at the probe. */
#pragma once

#include "render/curve/curve-context.h"

void basis_chart_draw(const CurveContext *view);
void basis_chart_draw_probe(const CurveContext *view, double t);

/* Round the control points. */
void basis_discs_draw(const CurveContext *view, int segment, double t);
