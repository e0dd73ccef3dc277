/* The part of the space (x, y, w) that the cone's view shows. */
#pragma once

#include "geometry/curve/range.h"
#include "geometry/measure/subject.h"

typedef struct {
    Point ground; /* as seen from above */
    double w;
} Lifted;

/* All is in the first segment's own frame, whose x axis points at its middle, so that a box fits
 * closely. Places past the last control point hold the apex. */
typedef struct {
    Box plane;                        /* at w = 1: the circle, the control points and the curve */
    Range cone;                       /* the heights of the apex, the circle and the lifted curve */
    Lifted lowest[BEZIER_MAX_POINTS]; /* of each control point; in a motion these two differ */
    Lifted highest[BEZIER_MAX_POINTS];
} LiftBounds;

/* The direction of that frame's x axis. */
Point lift_heading(const Subject *subject);

LiftBounds lift_bounds_of(const Subject *subject);
void lift_bounds_widen(LiftBounds *bounds, const LiftBounds *other);
