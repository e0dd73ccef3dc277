#include "geometry/measure/reference-distance.h"

#include <stddef.h>

#include "geometry/curve/angle.h"
#include "geometry/measure/ellipse.h"

/* Two turns of the distance within one step are too slight to matter. */
enum { STEPS = 16, STEPS_TO_A_VISIT = 4, REFINEMENTS = 12, ANGLE_STEPS = 4 };

PointVelocity point_velocity_at(const Bezier *segment, double t)
{
    const Point *P = segment->points;
    if (segment->degree == 1)
        return (PointVelocity){point_lerp(P[0], P[1], t), point_sub(P[1], P[0])};

    const double s = 1 - t;
    const Point a = point_sub(P[1], P[0]);
    const Point b = point_sub(P[2], P[0]);
    if (segment->degree == 3) {
        const Point c = point_sub(P[3], P[0]);
        return (PointVelocity){
            point_add(P[0],
                      point_along(point_along(point_scale(a, 3 * s * s * t), b, 3 * s * t * t), c,
                                  t * t * t)),
            point_along(point_along(point_scale(a, 3 * s * (s - 2 * t)), b, 3 * t * (2 * s - t)), c,
                        3 * t * t)};
    }
    const double w = segment->weights[1];
    const double reciprocal = 1 / (s * s + 2 * w * s * t + t * t);
    const Point offset =
        point_scale(point_along(point_scale(a, 2 * w * s * t), b, t * t), reciprocal);
    const Point rise = point_along(point_scale(a, 2 * w * (s - t)), b, 2 * t);
    return (PointVelocity){
        point_add(P[0], offset),
        point_scale(point_along(rise, offset, -2 * (w - 1) * (s - t)), reciprocal)};
}

ReferenceEllipse reference_ellipse_of(const TrueArc *truth)
{
    return (ReferenceEllipse){*truth, angle_direction(truth->rotation)};
}

static Point on_unit_circle(const ReferenceEllipse *reference, Point vector)
{
    return (Point){point_dot(reference->axis, vector) / reference->truth.radius,
                   point_cross(reference->axis, vector) /
                       (reference->truth.radius * reference->truth.ratio)};
}

Offset reference_offset(const ReferenceEllipse *reference, Point point)
{
    const TrueArc *truth = &reference->truth;
    const Point away = point_sub(point, truth->centre);
    if (true_arc_is_circular(truth)) {
        const double length = point_length(away);
        const Point normal = length > 0 ? point_scale(away, 1 / length) : (Point){1, 0};
        return (Offset){length - truth->radius, normal, normal};
    }
    const Point position = on_unit_circle(reference, away);
    const EllipseFoot nearest =
        ellipse_foot(truth->ratio, position, point_dot(position, position) - 1);
    return (Offset){nearest.e * truth->radius, angle_turn(nearest.normal, reference->axis),
                    angle_turn(nearest.foot, reference->axis)};
}

typedef struct {
    double t;
    double slope; /* of the distance */
    Offset offset;
} Slope;

static Slope read_at(const ReferenceEllipse *reference, const Bezier *segment, double t)
{
    const PointVelocity sample = point_velocity_at(segment, t);
    const Offset offset = reference_offset(reference, sample.at);
    return (Slope){t, point_dot(offset.normal, sample.velocity), offset};
}

/* By the secant, kept between the two. The distance's own error is the square of that in t. */
static Offset turn_between(const ReferenceEllipse *reference, const Bezier *segment, Slope a,
                           Slope b)
{
    const Range bracket = {a.t, b.t};
    const double sign = copysign(1, a.slope);
    Offset best = a.offset;
    for (int i = 0; i < REFINEMENTS && a.slope != b.slope; i++) {
        const double t = b.t - b.slope * (b.t - a.t) / (b.slope - a.slope);
        a = b;
        b = read_at(reference, segment, numeric_max(bracket.low, numeric_min(t, bracket.high)));
        best = sign * b.offset.distance > sign * best.distance ? b.offset : best;
        if (fabs(b.t - a.t) < 1e-5)
            break;
    }
    return best;
}

Range reference_distances(const ReferenceEllipse *reference, const Contour *contour,
                          OffsetVisitor visit, void *data)
{
    Range range = RANGE_EMPTY;
    for (int k = 0; k < contour->count; k++) {
        const Bezier *segment = &contour->segments[k];
        Slope before = {0};
        for (int i = 0; i <= STEPS; i++) {
            const Slope here = read_at(reference, segment, (double)i / STEPS);
            if (numeric_opposite(before.slope, here.slope)) {
                const Offset turn = turn_between(reference, segment, before, here);
                range = range_include(range, turn.distance);
                if (visit != NULL)
                    visit(&turn, data);
            }
            range = range_include(range, here.offset.distance);
            if (visit != NULL && (i % STEPS_TO_A_VISIT == 0 || here.slope == 0))
                visit(&here.offset, data);
            before = here;
        }
    }
    return range;
}

double reference_set_angles(TrueArc *truth, const Contour *contour)
{
    const ReferenceEllipse reference = reference_ellipse_of(truth);
    const Point start =
        on_unit_circle(&reference, point_sub(contour->segments[0].points[0], truth->centre));
    Point before = start;
    Range alignment = RANGE_EMPTY;
    double sweep = 0;
    for (int k = 0; k < contour->count; k++) {
        for (int i = 0; i < ANGLE_STEPS + 1; i++) {
            /* Short of the ends, where a handle of no length gives no direction. */
            const double t = i < ANGLE_STEPS ? (i + 0.5) / ANGLE_STEPS : 1;
            const PointVelocity sample = point_velocity_at(&contour->segments[k], t);
            const Point at = on_unit_circle(&reference, point_sub(sample.at, truth->centre));
            if (i < ANGLE_STEPS)
                alignment = range_include(
                    alignment,
                    point_cross(point_unit(at),
                                point_unit(on_unit_circle(&reference, sample.velocity))));
            sweep += point_angle(before, at);
            before = at;
        }
    }
    truth->start = atan2(start.y, start.x) / ANGLE_RADIANS_PER_DEGREE + 0.0;
    truth->sweep = sweep / ANGLE_RADIANS_PER_DEGREE;
    if (contour->closed)
        truth->sweep = ARC_FULL_TURN * round(truth->sweep / ARC_FULL_TURN);
    return range_signed(alignment, truth->sweep).low;
}

bool reference_touches_joints(const TrueArc *truth, const Contour *contour, double distance)
{
    const ReferenceEllipse reference = reference_ellipse_of(truth);
    for (int k = 0; k < 2 * contour->count; k++) {
        const Bezier *segment = &contour->segments[k / 2];
        const PointVelocity end = point_velocity_at(segment, k % 2);
        const Offset offset = reference_offset(&reference, end.at);
        /* A handle has the error of both its ends. */
        if (!(fabs(offset.distance) <= distance &&
              fabs(point_dot(offset.normal, end.velocity)) / segment->degree <= 2 * distance))
            return false;
    }
    return true;
}
