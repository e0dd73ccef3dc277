/* The convex hull of each segment's control points. */
#pragma once

#include "render/curve/curve-context.h"

void hull_draw(const CurveContext *view);

/* The line round it, for its key. */
Pen hull_pen(const Theme *theme);
