/* Whether the contours of a glyph cover some place twice, as those of variable fonts often do. */
#pragma once

#include "geometry/curve/contour.h"

/* The segments are those of closed contours, in font units. */
bool contours_overlap(const Contour *segments);
