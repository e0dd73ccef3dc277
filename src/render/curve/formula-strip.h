/* The formula of p(t) under the curve, in the fullest form that there is room for. */
#pragma once

#include "render/curve/curve-context.h"

/* All of it follows the probe, since each segment has its own points and degree. */
void formula_strip_draw(const CurveContext *view, double t);
