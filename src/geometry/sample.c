#include "geometry/sample.h"

#include "geometry/angle.h"
#include "geometry/drift.h"
#include "geometry/ellipse.h"
#include "geometry/numeric.h"

static void compare_with_circle(Sample *sample, const FormPoint *point, Curvature curvature,
                                Point turn)
{
    const double radius = point_length(point->position);
    const double speed = point_length(point->velocity);
    sample->position = angle_turn(point->position, turn);
    sample->foot = turn;
    if (radius > 0)
        sample->foot = (Point){sample->position.x / radius, sample->position.y / radius};
    sample->normal = sample->foot;
    sample->tangent = (Point){0, 0};
    if (speed > 0)
        sample->tangent =
            angle_turn((Point){point->velocity.x / speed, point->velocity.y / speed}, turn);
    sample->e = point->phi / (1 + radius);
    sample->curvature = curvature.kappa;
    sample->true_curvature = 1;
    sample->curvature_error = curvature.excess;
    sample->speed = 2 * speed;
}

static Point stretched(Point point, double ratio)
{
    return (Point){point.x, point.y * ratio};
}

static void compare_with_ellipse(Sample *sample, const FormPoint *point, Curvature curvature,
                                 Point turn, double ratio)
{
    const EllipseContact contact = ellipse_contact(ratio, point, turn);
    const EllipseCurvature after = ellipse_curvature(ratio, &contact, curvature);
    const Point velocity = stretched(angle_turn(point->velocity, turn), ratio);
    const double speed = point_length(velocity);
    sample->position = stretched(angle_turn(point->position, turn), ratio);
    sample->foot = point->phi == 0 ? sample->position : stretched(contact.nearest.foot, ratio);
    sample->normal = contact.nearest.normal;
    sample->tangent = speed > 0 ? (Point){velocity.x / speed, velocity.y / speed} : (Point){0, 0};
    sample->e = contact.nearest.e;
    sample->curvature = after.error == 0 ? after.ellipse : after.curve;
    sample->true_curvature = after.ellipse;
    sample->curvature_error = after.error;
    sample->speed = 2 * speed;
}

/* Adding to zero turns −0 into 0. */
static Point mirrored(Point point, double direction)
{
    return (Point){0 + point.x, 0 + direction * point.y};
}

Sample sample_at(const Approximation *approximation, int segment, double t)
{
    const Arc *arc = &approximation->arc;
    const UnitForm *form = &approximation->form;
    const bool at_joint = t == 0 || t == 1;
    const Point turn = at_joint ? arc_forward_joint(arc, segment + (t == 1))
                                : angle_direction(arc_forward_angle(arc, segment + 0.5));
    FormPoint point = form_point(form, t);
    const Curvature curvature = curvature_at(form, &point);
    const double drift = drift_at(form, segment, t, point.position);

    /* A joint is placed as its control point is, to give the same bits. */
    if (at_joint) {
        const double radius = form->end_radius;
        point.velocity =
            (Point){point.g / radius, point_cross(point.position, point.velocity) / radius};
        point.position = (Point){radius, 0};
    }

    Sample sample;
    if (arc_is_circular(arc))
        compare_with_circle(&sample, &point, curvature, turn);
    else
        compare_with_ellipse(&sample, &point, curvature, turn, arc->ratio);

    const double direction = copysign(1, arc->alpha);
    return (Sample){
        .position = mirrored(sample.position, direction),
        .tangent = mirrored(sample.tangent, direction),
        .foot = mirrored(sample.foot, direction),
        .normal = mirrored(sample.normal, direction),
        .phi = point.phi,
        .e = sample.e,
        .curvature = 0 + direction * sample.curvature,
        .true_curvature = direction * sample.true_curvature,
        .curvature_error = 0 + direction * sample.curvature_error,
        .speed = sample.speed,
        .drift = 0 + drift * (1 / ANGLE_RADIANS_PER_DEGREE),
    };
}

int sample_locate(const Approximation *approximation, double t, double *local_t)
{
    const int count = approximation->arc.segments;
    const double along = t > 0 ? numeric_min(t, count) : 0;
    const int segment = along < count ? (int)along : count - 1;
    *local_t = along - segment;
    return segment;
}

Sample sample_along(const Approximation *approximation, double t)
{
    double local_t = 0;
    const int segment = sample_locate(approximation, t, &local_t);
    return sample_at(approximation, segment, local_t);
}
