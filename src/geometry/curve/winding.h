/* The angle of a curve's point about the origin, followed through any number of turns. */
#pragma once

#include "geometry/curve/lift.h"

/* Between two crossings of the x axis the curve stays in one half-plane. */
typedef struct {
    int crossings;
    double t[BEZIER_MAX_DEGREE];
    double middles[BEZIER_MAX_DEGREE + 1]; /* the angle that halves each half-plane, in radians */
} Winding;

/* The angle at t = 0 is the one within half a turn of `near`. */
Winding winding_of(const Lift *lift, double near);

/* In radians. `position` is the curve's point at t. */
double winding_angle(const Winding *winding, double t, Point position);
