/* Angles in degrees, where the special values can be exact. */
#pragma once

#include "geometry/curve/point.h"

#define ANGLE_RADIANS_PER_DEGREE (M_PI / 180)

/* (cos, sin): exact at multiples of 90°, with no negative zero. */
Point angle_direction(double degrees);

/* The point turned about the origin by the angle of a unit vector. */
static inline Point angle_turn(Point point, Point direction)
{
    return (Point){point.x * direction.x - point.y * direction.y,
                   point.x * direction.y + point.y * direction.x};
}
