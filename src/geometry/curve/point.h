/* A point or a vector in the plane. */
#pragma once

#include <math.h>

typedef struct {
    double x;
    double y;
} Point;

static inline Point point_add(Point a, Point b)
{
    return (Point){a.x + b.x, a.y + b.y};
}

static inline Point point_sub(Point a, Point b)
{
    return (Point){a.x - b.x, a.y - b.y};
}

static inline Point point_scale(Point a, double factor)
{
    return (Point){a.x * factor, a.y * factor};
}

/* from + distance · direction */
static inline Point point_along(Point from, Point direction, double distance)
{
    return point_add(from, point_scale(direction, distance));
}

static inline Point point_lerp(Point a, Point b, double t)
{
    return point_add(point_scale(a, 1 - t), point_scale(b, t));
}

static inline double point_dot(Point a, Point b)
{
    return a.x * b.x + a.y * b.y;
}

static inline double point_cross(Point a, Point b)
{
    return a.x * b.y - a.y * b.x;
}

static inline double point_length(Point a)
{
    return sqrt(point_dot(a, a));
}

static inline double point_distance(Point a, Point b)
{
    return point_length(point_sub(a, b));
}

/* From one vector to another, in radians within ±π. */
static inline double point_angle(Point from, Point to)
{
    return atan2(point_cross(from, to), point_dot(from, to));
}

/* A quarter turn counter-clockwise. */
static inline Point point_perpendicular(Point a)
{
    return (Point){-a.y, a.x};
}

/* The zero vector stays zero. */
static inline Point point_unit(Point a)
{
    const double length = point_length(a);
    return length > 0 ? point_scale(a, 1 / length) : a;
}

/* The nearest multiples of `grid`, which is above 0. Dividing by a whole number gives the double
 * that is written 0.3, where multiplying by 0.1 would not. */
static inline Point point_on_grid(Point a, double grid)
{
    const double steps = round(1 / grid);
    if (fabs(steps * grid - 1) < 1e-15)
        return (Point){round(a.x * steps) / steps + 0.0, round(a.y * steps) / steps + 0.0};
    return (Point){round(a.x / grid) * grid + 0.0, round(a.y / grid) * grid + 0.0};
}
