#include "geometry/measure/joins.h"

#include "geometry/curve/angle.h"
#include "geometry/curve/bezier-calculus.h"

/* A segment as it leaves a join, and how far rounding can move its derivatives there. */
typedef struct {
    BezierJet jet;
    Point tangent;
    double speed;
    double velocity_doubt;
    double acceleration_doubt;
} Departure;

static Departure departure_of(const Bezier *curve, double rounding)
{
    double pull = 1;
    for (int i = 1; i <= curve->degree && i <= 2; i++)
        pull = numeric_max(pull, fabs(curve->weights[i] / curve->weights[0]));

    const BezierJet jet = bezier_jet(curve, 0);
    const double growth = 2 * curve->degree * pull;
    return (Departure){jet, bezier_start_tangent(curve), point_length(jet.velocity),
                       growth * rounding, growth * growth * rounding};
}

static double curvature_doubt(const Departure *side)
{
    const double bend = point_length(side->jet.acceleration);
    return (side->acceleration_doubt + 3 * bend * side->velocity_doubt / side->speed) /
           (side->speed * side->speed);
}

/* The segment before the join is followed backward, which turns its odd derivatives round. */
Joins joins_between(const Bezier *before, const Bezier *after, double rounding)
{
    const Bezier backward = bezier_reversed(before);
    const Departure a = departure_of(&backward, rounding);
    const Departure b = departure_of(after, rounding);
    const double gap = point_distance(backward.points[0], after->points[0]);
    if (gap > 2 * rounding)
        return (Joins){.present = true, .parametric = -1, .geometric = -1, .gap = gap};

    Joins joins = {.present = true};
    if (point_length(point_add(a.jet.velocity, b.jet.velocity)) <=
        a.velocity_doubt + b.velocity_doubt)
        joins.parametric = point_distance(a.jet.acceleration, b.jet.acceleration) <=
                                   a.acceleration_doubt + b.acceleration_doubt
                               ? 2
                               : 1;

    const bool moving = a.speed > a.velocity_doubt && b.speed > b.velocity_doubt;
    const double turn =
        atan2(fabs(point_cross(a.tangent, b.tangent)), 0 - point_dot(a.tangent, b.tangent));
    if (turn >
        (moving ? a.velocity_doubt / a.speed + b.velocity_doubt / b.speed : sqrt(rounding))) {
        joins.corner = turn / ANGLE_RADIANS_PER_DEGREE;
        return joins;
    }

    const double step = fabs(bezier_curvature(&backward, 0) + bezier_curvature(after, 0));
    joins.geometric = moving && step <= curvature_doubt(&a) + curvature_doubt(&b) ? 2 : 1;
    return joins;
}

Joins joins_worst(Joins a, Joins b)
{
    return (Joins){
        .present = a.present || b.present,
        .parametric = a.parametric < b.parametric ? a.parametric : b.parametric,
        .geometric = a.geometric < b.geometric ? a.geometric : b.geometric,
        .corner = numeric_max(a.corner, b.corner),
        .gap = numeric_max(a.gap, b.gap),
    };
}
