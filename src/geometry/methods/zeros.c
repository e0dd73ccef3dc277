/* With v = u², |w|² = 1 + c·Π (v − vⱼ). So w has one root from each conjugate pair of that
 * polynomial's, and those above the real axis, rⱼ, give the least error:
 *
 *     w(u) = √(1 + φ(½))·Π (1 − u/rⱼ),   which sweeps the angle Σ atan2(2·Im rⱼ, |rⱼ|² − 1).
 *
 * That angle grows with c, and is solved for it. */
#include "geometry/methods/zeros.h"

#include "geometry/curve/angle.h"

enum { MAX_STEPS = 200 };

/* How near to the centre a curve may come, as |w|², and how far out it may go, as φ. */
static const double least_norm = 1e-12;
static const double greatest_phi = 1e12;

/* Kim and Ahn's curve with equal peaks has a zero here, as found by
 * tests/geometry/reference/further.py. */
#define ALTERNATING_ZERO 0.19892036693737272

static Zeros zeros_of(const Arc *arc)
{
    switch (arc->method) {
    case METHOD_AHN_KIM:
        return (Zeros){4, {0, 0, 0, 0}};
    case METHOD_AHN_KIM_SHIN:
        return (Zeros){4, {0, 0, 0, 0.5}};
    case METHOD_KIM_AHN:
        return (Zeros){4, {0, 0, 0.5, 0.5}};
    case METHOD_KIM_AHN_ALTERNATING:
        return (Zeros){4, {0, 0, ALTERNATING_ZERO, 0.5}};
    default:
        return arc->zeros;
    }
}

/* The unknown is x = log(c)/2d, in which the log of the angle is nearly linear. The roots are held
 * as y = v·c^(1/d), which keeps them near the unit circle however small c is. Points serve as
 * complex numbers. */
typedef struct {
    ErrorShape shape;
    double size; /* c^(1/d) of the present roots; 0 before the first */
    Point roots[ARC_MAX_DEGREE];
} Factoring;

static Point reciprocal(Point z)
{
    const double inverse = 1 / point_dot(z, z);
    return (Point){z.x * inverse, -z.y * inverse};
}

/* Aberth's step for one root of 1 + Π (y − yⱼ). Returns its size, relative to the root's. */
static double improve_root(Factoring *factoring, int index)
{
    const Point y = factoring->roots[index];
    Point value = {1, 0};
    Point slope = {0, 0};
    Point repulsion = {0, 0};
    for (int j = 0; j < factoring->shape.count; j++) {
        const Point factor = {y.x - factoring->size * (1 - factoring->shape.zeros[j]), y.y};
        slope = point_add(angle_turn(slope, factor), value);
        value = angle_turn(value, factor);
        if (j != index)
            repulsion = point_add(repulsion, reciprocal(point_sub(y, factoring->roots[j])));
    }
    value.x += 1;

    const Point step =
        angle_turn(value, reciprocal(point_sub(slope, angle_turn(value, repulsion))));
    if (!isfinite(step.x + step.y))
        return 0;
    factoring->roots[index] = point_sub(y, step);
    return point_length(step) /
           numeric_min(point_length(y), numeric_max(1e-4 * point_length(y), fabs(y.y)));
}

static void find_roots(Factoring *factoring, double x)
{
    const int degree = factoring->shape.count;
    const double size = exp(2 * x);
    /* Afresh unless the last roots are near: round the zeros, and a little askew, since roots that
     * start as conjugates could never part. */
    const bool near = fabs(size - factoring->size) < 0.3 * numeric_min(1, factoring->size) ||
                      numeric_max(size, factoring->size) < 0.3;
    for (int j = 0; j < degree && (factoring->size == 0 || !near); j++) {
        const Point around = angle_direction((180 + 360.0 * j) / degree + 5);
        factoring->roots[j] = point_along((Point){size / 2, 0}, around, 1 + size / 4);
    }
    factoring->size = size;

    /* Each step trebles the digits. */
    double change = 1;
    for (int step = 0; step < MAX_STEPS && change > 1e-7; step++) {
        change = 0;
        for (int j = 0; j < degree; j++)
            change = numeric_max(change, improve_root(factoring, j));
    }
}

/* Im √y, of the square root above the real axis. */
static double root_height(Point y)
{
    const double larger = sqrt((point_length(y) + fabs(y.x)) / 2);
    return y.x < 0 ? larger : fabs(y.y) / (2 * larger);
}

static double sweep_at(Factoring *factoring, double x)
{
    find_roots(factoring, x);
    double sweep = 0;
    for (int j = 0; j < factoring->shape.count; j++)
        sweep += atan2(2 * root_height(factoring->roots[j]) * exp(x),
                       point_length(factoring->roots[j]) - factoring->size);
    return sweep;
}

static Factoring factoring_of(const Arc *arc)
{
    const Zeros zeros = zeros_of(arc);
    Factoring factoring = {.shape = {.scale = 1, .count = zeros.count}};
    for (int j = 0; j < zeros.count; j++)
        factoring.shape.zeros[j] = omega_of_t(zeros.t[j]);
    return factoring;
}

/* Where the deepest trough of φ all but reaches the centre. */
static double greatest_x(const ErrorShape *shape)
{
    const HalfParameters turns = error_shape_turns(shape);
    double c = INFINITY;
    for (int i = 0; i < turns.count; i++) {
        const double q = error_shape_at(shape, omega_of_t(turns.t[i]));
        c = numeric_min(c, q < 0 ? (1 - least_norm) / -q : greatest_phi / fabs(q));
    }
    return log(c) / (2 * shape->count);
}

Reach reach_zeros(const Arc *arc)
{
    Factoring factoring = factoring_of(arc);
    const double span =
        sweep_at(&factoring, greatest_x(&factoring.shape)) / ANGLE_RADIANS_PER_DEGREE;
    return span > ARC_FULL_TURN ? (Reach){ARC_FULL_TURN, true}
                                : (Reach){floor(span * 1e6) / 1e6, false};
}

typedef struct {
    Factoring *factoring;
    double theta;
} Goal;

static double log_excess(double x, const void *context)
{
    const Goal *goal = context;
    return log(sweep_at(goal->factoring, x) / goal->theta);
}

/* For a small c the roots are Butterworth's, which sweep 2eˣ/sin(π/2d). */
static double solve_for_x(Factoring *factoring, double theta)
{
    const Goal goal = {factoring, theta};
    const NumericFunction f = {log_excess, &goal};
    const double limit = greatest_x(&factoring->shape);
    NumericValue high = numeric_value(
        f, numeric_min(limit, log(theta / 2 * sin(M_PI / (2 * factoring->shape.count)))));
    NumericValue low = high;
    for (int step = 1; low.y > 0; step++) {
        high = low;
        low = numeric_value(f, low.x - 0.1 * step);
    }
    for (int step = 1; high.y < 0 && high.x < limit; step++) {
        low = high;
        high = numeric_value(f, numeric_min(limit, high.x + 0.1 * step));
    }
    return numeric_opposite(low.y, high.y) ? numeric_root(f, low, high)
           : low.y == 0                    ? low.x
                                           : high.x;
}

/* 1 − u/r is 1 + iu·i/r. Since i/r has a positive real part, nothing cancels in the product. */
UnitForm solve_zeros(const Arc *arc)
{
    Factoring factoring = factoring_of(arc);
    const int degree = factoring.shape.count;
    UnitForm form = form_begin(degree, arc_span(arc));
    const double x = solve_for_x(&factoring, 2 * form.h);
    find_roots(&factoring, x);
    form.phi = factoring.shape;
    form.phi.scale = pow(factoring.size, degree);

    Point product[BEZIER_MAX_POINTS] = {{sqrt(1 + error_shape_at(&form.phi, 1)), 0}};
    for (int j = 0; j < degree; j++) {
        const Point y = factoring.roots[j];
        const double height = root_height(y);
        const Point factor =
            point_scale((Point){height, y.y / (2 * height)}, exp(x) / point_length(y));
        for (int k = j + 1; k > 0; k--)
            product[k] = point_add(product[k], angle_turn(product[k - 1], factor));
    }

    double a[BEZIER_MAX_POINTS] = {0};
    for (int k = 0; k <= degree; k++)
        a[k] = product[k].x;
    form_set_series(&form, a);
    return form;
}
