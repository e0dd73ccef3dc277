/* The rings of the curve view: the arc's end and the control points. */
#pragma once

#include "render/chart/rings.h"
#include "render/curve/curve-context.h"

void grips_list(const Press *press, GArray *rings);
void grips_draw(const CurveContext *view);
