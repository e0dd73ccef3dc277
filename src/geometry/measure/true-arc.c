#include "geometry/measure/true-arc.h"

#include "geometry/curve/angle.h"

TrueArc true_arc_of(const Arc *arc)
{
    return (TrueArc){.centre = arc->centre,
                     .rotation = arc->rotation,
                     .radius = arc->radius,
                     .ratio = arc->ratio,
                     .start = arc->start,
                     .sweep = arc->alpha};
}

Point true_arc_point(const TrueArc *truth, double degrees)
{
    const Point direction = angle_direction(degrees);
    const Point upright = {direction.x, direction.y * truth->ratio};
    return truth->rotation == 0 ? upright : angle_turn(upright, angle_direction(truth->rotation));
}

double true_arc_angle(const TrueArc *truth, Point point)
{
    const Point upright = angle_turn(point, angle_direction(-truth->rotation));
    return atan2(upright.y / truth->ratio, upright.x) / ANGLE_RADIANS_PER_DEGREE;
}

Point true_arc_place(const TrueArc *truth, Point point)
{
    return point_along(truth->centre, point, truth->radius);
}

Point true_arc_unplace(const TrueArc *truth, Point point)
{
    const Point offset = point_sub(point, truth->centre);
    return (Point){offset.x / truth->radius, offset.y / truth->radius};
}

/* Each coordinate is a sinusoid of the angle, with an extreme every half turn. */
Box true_arc_bounds(const TrueArc *truth, double from, double to)
{
    Box bounds =
        box_include(box_include(BOX_EMPTY, true_arc_point(truth, from)), true_arc_point(truth, to));
    const Point cosine = true_arc_point(truth, 0);
    const Point sine = true_arc_point(truth, 90);
    const double phases[] = {atan2(sine.x, cosine.x), atan2(sine.y, cosine.y)};
    for (int axis = 0; axis < 2; axis++) {
        const double phase = phases[axis] / ANGLE_RADIANS_PER_DEGREE;
        const double first = phase + 180 * ceil((fmin(from, to) - phase) / 180);
        for (int i = 0; i < 2 && first + 180 * i < fmax(from, to); i++)
            bounds = box_include(bounds, true_arc_point(truth, first + 180 * i));
    }
    return bounds;
}

double true_arc_stretch_angle(double degrees, double ratio)
{
    const Point before = angle_direction(degrees);
    const Point after = {before.x, before.y * ratio};
    return degrees + point_angle(before, after) / ANGLE_RADIANS_PER_DEGREE;
}

TrueArc true_arc_of_map(const Affine *map)
{
    const Axes axes = affine_axes(map);
    return (TrueArc){.centre = map->origin,
                     .radius = axes.along,
                     .ratio = axes.across / axes.along,
                     .rotation = axes.rotation};
}

Affine true_arc_map(const TrueArc *truth)
{
    const Point axis = point_scale(angle_direction(truth->rotation), truth->radius);
    return (Affine){axis, point_scale(point_perpendicular(axis), truth->ratio), truth->centre};
}
