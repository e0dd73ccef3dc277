/* An affine map of the plane. It also stands for the ellipse that it makes of the unit circle. */
#pragma once

#include <stdbool.h>

#include "geometry/curve/point.h"

typedef struct {
    Point x; /* the images of the two unit vectors */
    Point y;
    Point origin;
} Affine;

#define AFFINE_IDENTITY ((Affine){{1, 0}, {0, 1}, {0, 0}})

static inline Point affine_vector(const Affine *map, Point vector)
{
    return point_along(point_scale(map->x, vector.x), map->y, vector.y);
}

static inline Point affine_point(const Affine *map, Point point)
{
    return point_add(affine_vector(map, point), map->origin);
}

static inline double affine_determinant(const Affine *map)
{
    return point_cross(map->x, map->y);
}

Affine affine_shift(Point offset);
bool affine_is_identity(const Affine *map);

/* Of a map whose determinant is not 0. */
Affine affine_inverse(const Affine *map);

/* `inner` is applied first. */
Affine affine_compose(Affine outer, Affine inner);

/* An ellipse's radii along its rotation and across it. The rotation is within ±45°, and 0 for a
 * circle, whose radii are then equal to the bit. */
typedef struct {
    double along;
    double across;
    double rotation;
} Axes;

Axes affine_axes(const Affine *map);
