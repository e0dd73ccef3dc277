/* What there is to see in the curve view. */
#pragma once

#include "render/study.h"

/* At radius 1, with y upward: `top` is the lesser y. */
Rect bounds_of(const Study *study);

/* Adds the true arc between two angles, in degrees. */
Rect bounds_include_arc(Rect bounds, const Arc *arc, double from, double to);
