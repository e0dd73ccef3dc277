#include "geometry/curve/affine.h"

#include "geometry/curve/angle.h"

/* Radii or angles that differ by no more than this differ by rounding alone. */
static const double rounding = 1e-12;

Affine affine_shift(Point offset)
{
    return (Affine){{1, 0}, {0, 1}, offset};
}

bool affine_is_identity(const Affine *map)
{
    return map->x.x == 1 && map->x.y == 0 && map->y.x == 0 && map->y.y == 1 && map->origin.x == 0 &&
           map->origin.y == 0;
}

Affine affine_inverse(const Affine *map)
{
    const double determinant = affine_determinant(map);
    Affine inverse = {{map->y.y / determinant, -map->x.y / determinant},
                      {-map->y.x / determinant, map->x.x / determinant},
                      {0, 0}};
    inverse.origin = point_scale(affine_vector(&inverse, map->origin), -1);
    return inverse;
}

Affine affine_compose(Affine outer, Affine inner)
{
    return (Affine){affine_vector(&outer, inner.x), affine_vector(&outer, inner.y),
                    affine_point(&outer, inner.origin)};
}

/* The axes are the eigenvectors of M·Mᵀ, and each radius is the length of Mᵀ times its axis. */
Axes affine_axes(const Affine *map)
{
    const Point top = {map->x.x, map->y.x};
    const Point bottom = {map->x.y, map->y.y};
    const Point shape = {point_dot(top, top) - point_dot(bottom, bottom),
                         2 * point_dot(top, bottom)};
    if (point_length(shape) <= rounding * point_dot(top, top))
        return (Axes){point_length(top), point_length(top), 0};

    double rotation = remainder(atan2(shape.y, shape.x) / 2 / ANGLE_RADIANS_PER_DEGREE, 90);
    rotation = fabs(rotation) < 1e3 * rounding ? 0 : rotation;
    const Point axis = angle_direction(rotation);
    return (Axes){hypot(point_dot(map->x, axis), point_dot(map->y, axis)),
                  hypot(point_cross(map->x, axis), point_cross(map->y, axis)), rotation};
}
