/* The nearest point of an ellipse with the squared half-axes (1, B) to the stretched point (X, Y)
 * is the stretch of f = (X/(1 + s), Y/(1 + s/B)), for the one s above −min(1, B) with |f| = 1. */
#include "geometry/measure/ellipse.h"

#include <float.h>

#include "geometry/curve/angle.h"
#include "geometry/curve/numeric.h"

enum { MAX_NEWTON_STEPS = 100 };

/* Takes x along the major axis. The unknown is σ = s + minor, which keeps its digits deep inside.
 * 1/|f| is concave and nearly linear in it, so Newton's method climbs to the root from any lower
 * bound; `s` is one on entry. */
static Point solve_foot(double major, double minor, Point p, double *s)
{
    const double gap = major - minor;
    const Point pull = {major * p.x, minor * p.y};
    if (fabs(p.y) < 1e-100 && fabs(pull.x) <= gap) {
        /* On the axis between the centres of curvature, two points are equally near. */
        const double x = pull.x / gap;
        *s = -minor;
        return (Point){x, copysign(sqrt((1 - x) * (1 + x)), p.y)};
    }

    double sigma = numeric_max(*s + minor, numeric_max(fabs(pull.y), fabs(pull.x) - gap));
    Point f = {0, 0};
    for (int step = 0; step < MAX_NEWTON_STEPS; step++) {
        const Point inverse = {1 / (sigma + gap), 1 / sigma};
        f = (Point){pull.x * inverse.x, pull.y * inverse.y};
        const double square = point_dot(f, f);
        if (square - 1 <= 4 * DBL_EPSILON)
            break;
        sigma += (sqrt(square) - 1) * square / (f.x * f.x * inverse.x + f.y * f.y * inverse.y);
    }
    *s = sigma - minor;
    return f;
}

/* That s is only good to rounding. But φ = s·(f.x²(2 + s) + f.y²(2 + s/B)/B), a sum of positive
 * terms, which gives it back with φ's relative precision. */
EllipseFoot ellipse_foot(double ratio, Point position, double phi)
{
    const double B = ratio * ratio;
    const double inverse = 1 / ratio;
    const double over_B = inverse * inverse;

    /* The tangent to |f|² at s = 0 gives the lower bound. */
    const double steepness = position.x * position.x + position.y * position.y * over_B;
    double s = steepness > 0 ? phi / (2 * steepness) : -B;
    Point f;
    if (ratio < 1) {
        f = solve_foot(1, B, position, &s);
    } else {
        const Point swapped = solve_foot(B, 1, (Point){position.y, position.x}, &s);
        f = (Point){swapped.y, swapped.x};
    }

    const Point outward = {f.x, f.y * inverse};
    const double length = point_length(outward);
    s = phi / (outward.x * outward.x * (2 + s) + outward.y * outward.y * (2 + s * over_B));
    return (EllipseFoot){
        .foot = f,
        .normal = {outward.x / length, outward.y / length},
        .multiplier = s,
        .e = s * length,
    };
}

/* Near the circle τ·f = τ·p − τ·(p − f), where τ·p = g/|w′| and p − f = s·(f.x, f.y/B). */
EllipseContact ellipse_contact(double ratio, const CircleJet *point, Point turn)
{
    const EllipseFoot nearest = ellipse_foot(ratio, angle_turn(point->position, turn), point->phi);
    const double speed = point_length(point->velocity);
    if (speed == 0)
        return (EllipseContact){.nearest = nearest};

    const Point tangent = point_scale(angle_turn(point->velocity, turn), 1 / speed);
    const Point f = nearest.foot;
    const double climb =
        fabs(point->phi) < 0.5
            ? point->g / speed -
                  nearest.multiplier * (tangent.x * f.x + tangent.y * f.y / (ratio * ratio))
            : point_dot(tangent, f);
    return (EllipseContact){nearest, tangent, climb};
}

/* The stretch multiplies a curvature by ratio/m³, where m is the length that it gives the unit
 * tangent. So the error is (κ − 1)·ratio/m³ + ratio·(1/m³ − 1/m_f³), and
 * m_f² − m² = (1 − B)·(τ·f)·(f.y τ.y − f.x τ.x) has the small factor in the open. */
EllipseCurvature ellipse_curvature(double ratio, const EllipseContact *contact, Curvature before)
{
    const Point f = contact->nearest.foot;
    const Point tangent = contact->tangent;
    const double m_f = point_length((Point){f.y, ratio * f.x});
    const double ellipse = ratio / (m_f * m_f * m_f);
    /* The stretch changes neither of these, and with them there may be no tangent. */
    if (isinf(before.kappa) || before.kappa == 0)
        return (EllipseCurvature){before.kappa, ellipse, before.kappa - ellipse};

    const double m = point_length((Point){tangent.x, ratio * tangent.y});
    const double shrink = 1 / (m * m * m);
    const double squares =
        (1 - ratio) * (1 + ratio) * contact->climb * (f.y * tangent.y - f.x * tangent.x);
    const double cubes = squares * (m_f * m_f + m_f * m + m * m) / (m_f + m);
    return (EllipseCurvature){
        .curve = before.kappa * ratio * shrink,
        .ellipse = ellipse,
        .error = (before.excess * ratio + cubes * ellipse) * shrink,
    };
}
