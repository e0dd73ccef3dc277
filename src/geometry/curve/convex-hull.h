/* The least convex polygon that holds a curve's control points. */
#pragma once

#include "geometry/curve/bezier.h"

/* Counter-clockwise if y is up. Points on one line give its two ends, and equal points give one. */
typedef struct {
    int count;
    Point corners[BEZIER_MAX_POINTS];
} ConvexHull;

ConvexHull convex_hull_of(const Bezier *curve);
