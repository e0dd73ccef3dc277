/* Where a control point's name stands clear of a curve of any shape. */
#pragma once

#include "geometry/curve/bezier.h"

/* The direction in which a label of this half size, `distance` from the point, misses the curve and
 * its polygon; or else comes nearest to doing so. All are on the canvas. */
Point clear_side(const Bezier *curve, int index, double distance, Point half_size);
