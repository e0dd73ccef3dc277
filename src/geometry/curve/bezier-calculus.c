#include "geometry/curve/bezier-calculus.h"

#include "geometry/curve/lift.h"

/* A denominator under this fraction of the greatest weight sends the curve a million radii out. */
static const double least_denominator = 1e-6;

typedef struct {
    Point p;
    double w;
} SpacePoint;

static SpacePoint space_sum(double a, SpacePoint first, double b, SpacePoint second)
{
    return (SpacePoint){point_along(point_scale(first.p, a), second.p, b),
                        a * first.w + b * second.w};
}

static SpacePoint space_point(const SpacePoint *points, int degree, double t)
{
    SpacePoint sum = {{0, 0}, 0};
    for (int i = 0; i <= degree; i++)
        sum = space_sum(1, sum, bernstein_basis(degree, i, t), points[i]);
    return sum;
}

/* The derivatives of the lift are Bézier curves of its differences, and Leibniz's rule for p = w·z
 * gives those of the shadow z. */
BezierJet bezier_jet(const Bezier *curve, double t)
{
    const Point origin = curve->points[t < 0.5 ? 0 : curve->degree];
    SpacePoint points[BEZIER_MAX_POINTS] = {{{0, 0}, 0}};
    for (int i = 0; i <= curve->degree; i++)
        points[i] = (SpacePoint){
            point_scale(point_sub(curve->points[i], origin), curve->weights[i]), curve->weights[i]};

    SpacePoint lift[3];
    for (int order = 0; order < 3; order++) {
        const int degree = curve->degree - order;
        lift[order] = space_point(points, degree, t);
        for (int i = 0; i < degree; i++)
            points[i] = space_sum(degree, space_sum(1, points[i + 1], -1, points[i]), 0, points[i]);
    }

    const double inverse = 1 / lift[0].w;
    const Point position = point_scale(lift[0].p, inverse);
    const Point velocity = point_scale(point_along(lift[1].p, position, -lift[1].w), inverse);
    const Point bend =
        point_along(point_along(lift[2].p, velocity, -2 * lift[1].w), position, -lift[2].w);
    return (BezierJet){point_add(origin, position), velocity, point_scale(bend, inverse)};
}

double bezier_curvature(const Bezier *curve, double t)
{
    const BezierJet jet = bezier_jet(curve, t);
    const double speed = point_length(jet.velocity);
    return point_cross(jet.velocity, jet.acceleration) / (speed * speed * speed);
}

Point bezier_start_tangent(const Bezier *curve)
{
    for (int i = 1; i <= curve->degree; i++) {
        const Point leg = point_scale(point_sub(curve->points[i], curve->points[0]),
                                      curve->weights[i] / curve->weights[0]);
        if (leg.x != 0 || leg.y != 0)
            return point_unit(leg);
    }
    return (Point){0, 0};
}

/* The denominator is least at an end or where it turns. */
bool bezier_has_pole(const Bezier *curve)
{
    const Lift lift = lift_of(curve, curve->points[0]);
    const WideBernstein slope = wide_bernstein_derivative(&lift.w);
    const Parameters roots = wide_bernstein_roots(&slope);
    const Parameters turns = parameters_span(&roots, &(Parameters){0}, 0);
    const Bernstein w = wide_bernstein_rounded(&lift.w);

    const double least = least_denominator * numeric_max(bernstein_bound(&w), least_denominator);
    for (int i = 0; i < turns.count; i++)
        if (!(copysign(1, curve->weights[0]) * bernstein_at(&w, turns.t[i]) > least))
            return true;
    return false;
}

Box bezier_bounds(const Bezier *curve)
{
    const Lift lift = lift_of(curve, curve->points[0]);
    const Lift velocity = lift_hodograph(&lift);
    const Parameters upright = wide_bernstein_roots(&velocity.x);
    const Parameters level = wide_bernstein_roots(&velocity.y);
    const Parameters turns = parameters_span(&upright, &level, 0);

    Box bounds = BOX_EMPTY;
    for (int i = 0; i < turns.count; i++)
        bounds = box_include(bounds, bezier_point(curve, turns.t[i]));
    return bounds;
}

Box bezier_widen_bounds(Box bounds, const Bezier *curve)
{
    const Box hull = bezier_hull(curve);
    bounds = box_include(box_include(bounds, curve->points[0]), curve->points[curve->degree]);
    if (bezier_is_within_hull(curve) && box_distance(bounds, hull.low) == 0 &&
        box_distance(bounds, hull.high) == 0)
        return bounds;
    return box_union(bounds, bezier_bounds(curve));
}

/* At an end, or where the velocity is square to the line from the target. */
Nearest bezier_nearest(const Bezier *curve, Point target)
{
    const Lift lift = lift_of(curve, target);
    const Lift velocity = lift_hodograph(&lift);
    const WideBernstein approach =
        wide_bernstein_products(&lift.x, &velocity.x, 1, &lift.y, &velocity.y);
    const Parameters roots = wide_bernstein_roots(&approach);
    const Parameters candidates = parameters_span(&roots, &(Parameters){0}, 0);

    Nearest nearest = {0, INFINITY};
    for (int i = 0; i < candidates.count; i++) {
        const double distance = point_distance(bezier_point(curve, candidates.t[i]), target);
        if (distance < nearest.distance)
            nearest = (Nearest){candidates.t[i], distance};
    }
    return nearest;
}
