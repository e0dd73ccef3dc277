#include "geometry/methods/free-curve.h"

#include "geometry/curve/angle.h"

static const double rounding = 1e-13;

Point free_curve_mirror(Point point, double span)
{
    const Point image = angle_turn((Point){point.x, -point.y}, angle_direction(span));
    return (Point){0 + image.x, 0 + image.y};
}

static bool are_mirrored(const Bezier *curve, double span, int index)
{
    const Point image = free_curve_mirror(curve->points[index], span);
    return point_distance(image, curve->points[curve->degree - index]) <=
           rounding * point_length(image);
}

bool free_curve_is_symmetric(const Bezier *curve, double span)
{
    for (int i = 0; 2 * i <= curve->degree; i++)
        if (!are_mirrored(curve, span, i))
            return false;
    return true;
}

/* A point with a negative weight pulls the curve toward the opposite side of the centre. */
static Point respanned(const Bezier *curve, int index, double from, double to)
{
    const double side = numeric_opposite(curve->weights[index], curve->weights[0]) ? -1 : 1;
    const Point point = point_scale(curve->points[index], side);
    const double even = from * index / curve->degree;
    const double angle =
        even + remainder(atan2(point.y, point.x) / ANGLE_RADIANS_PER_DEGREE - even, ARC_FULL_TURN);
    const double fraction =
        fabs(angle - even) <= rounding * from ? (double)index / curve->degree : angle / from;
    const double radius = fabs(point_length(point) - 1) <= 1e-15 ? 1 : point_length(point);
    return point_add((Point){0, 0}, point_scale(angle_direction(fraction * to), side * radius));
}

/* Mirror points are set from each other, so that many small changes do not part them. */
Bezier free_curve_respanned(const Bezier *curve, double from, double to)
{
    Bezier result = *curve;
    for (int i = 0; i <= curve->degree; i++) {
        const int twin = curve->degree - i;
        result.points[i] = twin < i && are_mirrored(curve, from, twin)
                               ? free_curve_mirror(result.points[twin], to)
                               : respanned(curve, i, from, to);
        result.points[i] = box_clamp(FREE_CURVE_ROOM, result.points[i]);
    }
    return result;
}

Bezier free_curve_moved_evenly(const Bezier *curve, double span, int index, Point to)
{
    const int twin = curve->degree - index;
    Bezier moved = *curve;
    if (index == 0 || twin == 0 || index == twin) {
        const Point radius = angle_direction(span * index / curve->degree);
        const double length = point_dot(to, radius);
        moved.points[index] = point_add((Point){0, 0}, point_scale(radius, length));
        moved.points[twin] = point_add(
            (Point){0, 0}, point_scale(angle_direction(span * twin / curve->degree), length));
        return moved;
    }

    const Point shift = free_curve_mirror(point_sub(to, curve->points[index]), span);
    moved.points[index] = to;
    moved.points[twin] = are_mirrored(curve, span, index) ? free_curve_mirror(to, span)
                                                          : point_add(curve->points[twin], shift);
    return moved;
}

Bezier free_curve_conic(double span)
{
    const Point half = angle_direction(span / 2);
    return (Bezier){2, {{1, 0}, {1, half.y / half.x}, angle_direction(span)}, {1, half.x, 1}};
}

/* By whether the denominator has no root, one or two: the conic's points at infinity. */
Conic free_curve_conic_kind(const Bezier *quadratic)
{
    const Point *P = quadratic->points;
    const double *w = quadratic->weights;
    if (w[1] == 0 || point_cross(point_sub(P[1], P[0]), point_sub(P[2], P[0])) == 0)
        return CONIC_LINE;
    if (w[1] * w[1] == w[0] * w[2])
        return CONIC_PARABOLA;
    return w[1] * w[1] < w[0] * w[2] ? CONIC_ELLIPSE : CONIC_HYPERBOLA;
}
