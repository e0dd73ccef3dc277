/* With N = |w|² = 1 + φ, S = |w′|², g = w·w′, A = w × w′ and C = w′ × w″, the curvature is
 * κ = C/S^1.5. Resolving w′ and w″ along w and across it gives
 *
 *     NS = A² + g²   and   NC = AS + G,   where G = gA′ − Ag′.
 *
 * These turn κ − 1 and κ′ into sums in which every term holds φ or a derivative of it. */
#include "geometry/curvature.h"

#include "geometry/numeric.h"

/* Further from the circle nothing cancels, and the plain formulas are the better ones. */
static bool near_circle(double phi)
{
    return fabs(phi) < 0.5;
}

bool curvature_is_straight(const UnitForm *form)
{
    return form->degree == 3 && form->velocity[0].x == 0;
}

/* A cubic's cusp takes the sign of the curvature on both sides of it. */
static Curvature at_cusp(const UnitForm *form)
{
    const double kappa = form->velocity[0].x * form->velocity[1].y > 0 ? -INFINITY : INFINITY;
    return (Curvature){kappa, kappa};
}

/* κ − 1 = (G/S − (φNS + g²)/(A + N√S)) / (N√S) */
Curvature curvature_at(const UnitForm *form, const FormPoint *point)
{
    if (form->exact)
        return (Curvature){1, 0};
    if (curvature_is_straight(form))
        return (Curvature){0, -1};
    const double S = point_dot(point->velocity, point->velocity);
    const double speed = sqrt(S);
    const double cube = S * speed;
    if (cube == 0)
        return at_cusp(form);

    const double C = point_cross(point->velocity, point->acceleration);
    const double A = point_cross(point->position, point->velocity);
    if (!(fabs(C - cube) < cube / 8 && A > 0 && near_circle(point->phi)))
        return (Curvature){C / cube, C / cube - 1};

    const double N = 1 + point->phi;
    const double g = point->g;
    const double G = g * point_cross(point->position, point->acceleration) - A * point->g_slope;
    const double sum = A + N * speed;
    const double excess = (G * sum - S * (point->phi * N * S + g * g)) / (N * cube * sum);
    return (Curvature){1 + excess, excess};
}

double curvature_excess(const UnitForm *form, double t)
{
    const FormPoint point = form_point(form, t);
    return curvature_at(form, &point).excess;
}

/* D/u, where κ′ = D/S^2.5. Plainly D = C′S − 1.5CS′, and by the identities above
 * ND = S(g·(w × w‴) − Ag″) − 1.5S′G. Whatever is odd in u is held here divided by u. */
static double slope_numerator(double omega, const void *context)
{
    const UnitForm *form = context;
    Point w = {0, 0};
    Point w1 = {0, 0};
    Point rate = {0, 0};
    Point half_bend = {0, 0};
    for (int k = form->degree / 2; k >= 0; k--) {
        half_bend = point_along(rate, half_bend, omega);
        rate = point_along(w1, rate, omega);
        w1 = point_along(form->velocity[k], w1, omega);
        w = point_along(form->position[k], w, omega);
    }
    const double v = 1 - omega;
    const Point w2 = {w1.x - 2 * v * rate.x, -2 * rate.y};
    const Point w3 = {8 * v * half_bend.x - 6 * rate.x, 8 * v * half_bend.y - 2 * rate.y};
    const double S = v * w1.x * w1.x + w1.y * w1.y;
    const double S_slope = 2 * point_dot(w1, w2);

    const ErrorJet phi = error_shape_jet(&form->phi, omega);
    if (!near_circle(phi.value))
        return point_cross(w1, w3) * S - 1.5 * (v * w1.x * w2.y - w1.y * w2.x) * S_slope;

    const double A = w.x * w1.y - v * w.y * w1.x;
    const double g = -phi.first;
    const double G = v * g * point_cross(w, w2) - A * (2 * v * phi.second - phi.first);
    const double g_bend = 6 * phi.second - 4 * v * phi.third;
    return (S * (g * (w.x * w3.y - v * w.y * w3.x) - A * g_bend) - 1.5 * S_slope * G) /
           (1 + phi.value);
}

static void add_root(HalfPlaces *turns, NumericFunction slope, NumericValue left,
                     NumericValue right)
{
    if (numeric_opposite(left.y, right.y))
        half_places_add(turns, omega_to_t(numeric_root(slope, left, right)));
    else if (right.y == 0)
        half_places_add(turns, omega_to_t(right.x));
}

/* Up to degree 3, D/u is at most quadratic in ω, so its vertex parts its roots. */
static void add_low_degree_turns(HalfPlaces *turns, NumericFunction slope)
{
    NumericValue left = numeric_value(slope, 0);
    const NumericValue right = numeric_value(slope, 1);
    const double bend = left.y - 2 * numeric_value(slope, 0.5).y + right.y;
    const double omega = bend != 0 ? 0.5 + (left.y - right.y) / (4 * bend) : 0;
    if (omega > 0 && omega < 1) {
        const NumericValue vertex = numeric_value(slope, omega);
        add_root(turns, slope, left, vertex);
        left = vertex;
    }
    add_root(turns, slope, left, right);
}

/* Above that, κ follows φ″, whose extrema are spread like a Chebyshev polynomial's. A grid spread
 * likewise, and four times as fine, brackets each. */
static void add_high_degree_turns(HalfPlaces *turns, NumericFunction slope, int degree)
{
    const int steps = 4 * degree;
    NumericValue left = numeric_value(slope, 0);
    for (int i = 1; i <= steps; i++) {
        const double x = (double)i / steps;
        const NumericValue right = numeric_value(slope, x * x * (3 - 2 * x));
        add_root(turns, slope, left, right);
        left = right;
    }
}

HalfPlaces curvature_turns(const UnitForm *form)
{
    HalfPlaces turns = {.count = 1};
    const NumericFunction slope = {slope_numerator, form};
    if (curvature_is_straight(form)) {
        if (numeric_opposite(form->velocity[0].y, form->velocity[0].y + form->velocity[1].y))
            half_places_add(&turns, omega_to_t(-form->velocity[0].y / form->velocity[1].y));
    } else if (form->degree <= 3) {
        add_low_degree_turns(&turns, slope);
    } else {
        add_high_degree_turns(&turns, slope, form->degree);
    }
    half_places_add(&turns, 0.5);
    return turns;
}

static double excess_at(double t, const void *form)
{
    return curvature_excess(form, t);
}

HalfPlaces curvature_zeros(const UnitForm *form, const HalfPlaces *turns)
{
    HalfPlaces zeros = {0};
    if (curvature_is_straight(form))
        return zeros;
    const NumericFunction excess = {excess_at, form};
    NumericValue left = numeric_value(excess, 0);
    for (int i = 1; i < turns->count; i++) {
        const NumericValue right = numeric_value(excess, turns->t[i]);
        if (numeric_opposite(left.y, right.y))
            half_places_add(&zeros, numeric_root(excess, left, right));
        else if (right.y == 0)
            half_places_add(&zeros, right.x);
        left = right;
    }
    return zeros;
}
