#include "geometry/measure/sample.h"

#include "geometry/curve/angle.h"
#include "geometry/measure/ellipse.h"

static void compare_with_circle(Sample *sample, const CircleJet *point, Curvature curvature,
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

static void compare_with_ellipse(Sample *sample, const CircleJet *point, Curvature curvature,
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

Sample sample_placed(const CircleJet *point, Curvature curvature, double drift, Placement placement)
{
    Sample sample;
    if (placement.ratio == 1)
        compare_with_circle(&sample, point, curvature, placement.turn);
    else
        compare_with_ellipse(&sample, point, curvature, placement.turn, placement.ratio);

    const double direction = placement.direction;
    return (Sample){
        .position = mirrored(sample.position, direction),
        .tangent = mirrored(sample.tangent, direction),
        .foot = mirrored(sample.foot, direction),
        .normal = mirrored(sample.normal, direction),
        .phi = point->phi,
        .e = sample.e,
        .curvature = 0 + direction * sample.curvature,
        .true_curvature = direction * sample.true_curvature,
        .curvature_error = 0 + direction * sample.curvature_error,
        .speed = sample.speed,
        .drift = 0 + drift * (1 / ANGLE_RADIANS_PER_DEGREE),
    };
}
