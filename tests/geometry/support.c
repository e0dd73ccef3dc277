#include "support.h"

static Arc last_arc;

void check_near(double actual, double expected, double tolerance, const char *text,
                const char *place)
{
    if (actual == expected || fabs(actual - expected) <= tolerance)
        return;
    g_error("%s: %s is %.17g, not %.17g within %.3g, for %s alpha=%.17g segments=%d degree=%d "
            "ends=%d handle=%.17g start=%.17g ratio=%.17g",
            place, text, actual, expected, tolerance, method_get(last_arc.method)->id,
            last_arc.alpha, last_arc.segments, last_arc.degree, (int)last_arc.ends, last_arc.handle,
            last_arc.start, last_arc.ratio);
}

bool same_bits(double a, double b)
{
    return a == b && !signbit(a) == !signbit(b);
}

Arc arc_of(MethodId method, double alpha, int segments)
{
    Arc arc = arc_default();
    arc.method = method;
    arc.alpha = alpha;
    arc.segments = segments;
    return arc;
}

Arc best_arc(int degree, Ends ends, double alpha, int segments)
{
    Arc arc = arc_of(METHOD_BEST, alpha, segments);
    arc.degree = degree;
    arc.ends = ends;
    return arc;
}

Arc custom_arc(double handle, double alpha, int segments)
{
    Arc arc = arc_of(METHOD_CUSTOM, alpha, segments);
    arc.handle = handle;
    return arc;
}

Approximation solved(Arc arc)
{
    last_arc = arc;
    Approximation approximation;
    assert_that(approximation_solve(&arc, &approximation));
    return approximation;
}

Analysis analysed(Arc arc)
{
    const Approximation approximation = solved(arc);
    return analysis_of(&approximation);
}

Arc variant(int index, double alpha, int segments)
{
    if (index < METHOD_COUNT - 1)
        return arc_of((MethodId)(index < METHOD_BEST ? index : index + 1), alpha, segments);
    /* The pair left out is a quadratic with curvature ends. */
    int pair = index - (METHOD_COUNT - 1);
    pair += pair >= ENDS_CURVATURE;
    return best_arc(ARC_MIN_DEGREE + pair / ENDS_COUNT, (Ends)(pair % ENDS_COUNT), alpha, segments);
}

double random_size(GRand *random, double low, double high)
{
    return exp(g_rand_double_range(random, log(low), log(high)));
}

Arc random_arc(GRand *random, int max_segments)
{
    const double alpha = g_rand_int_range(random, 0, 4) == 0 ? random_size(random, 0.001, 360)
                         : g_rand_int_range(random, 0, 3) == 0
                             ? 360
                             : g_rand_double_range(random, 1, 360);
    /* Half are not `best`, which would otherwise crowd out the rest. */
    const int variants = g_rand_boolean(random) ? METHOD_COUNT - 1 : VARIANT_COUNT;
    Arc arc = variant(g_rand_int_range(random, 0, variants), alpha, 1);
    if (g_rand_boolean(random))
        arc.alpha = -alpha;
    const int segments = (int)random_size(random, 1, max_segments + 1);
    const int fewest = method_fewest_segments(&arc);
    arc.segments = MAX(segments, fewest);
    arc.start = g_rand_boolean(random) ? 0 : g_rand_double_range(random, -360, 360);
    if (arc.method == METHOD_CUSTOM)
        arc.handle = arc_span(&arc) * G_PI / 540 * g_rand_double_range(random, 0.8, 1.25);
    return arc;
}

/* The derivative of a polynomial curve. */
static Bezier hodograph(const Bezier *curve)
{
    Bezier result = *curve;
    result.degree--;
    for (int i = 0; i < curve->degree; i++)
        result.points[i] =
            point_scale(point_sub(curve->points[i + 1], curve->points[i]), curve->degree);
    return result;
}

/* p′ = d · w₀w₁/w² · (Q₁ − Q₀), from the last two points of de Casteljau's construction. */
Point bezier_velocity(const Bezier *curve, double t)
{
    const Casteljau triangle = bezier_casteljau(curve, t);
    const Point *last = triangle.levels[curve->degree - 1];
    Bezier level = *curve;
    double *w = level.weights;
    for (int count = curve->degree; count > 1; count--)
        for (int i = 0; i < count; i++)
            w[i] += t * (w[i + 1] - w[i]);
    const double weight = (1 - t) * w[0] + t * w[1];
    return point_scale(point_sub(last[1], last[0]),
                       curve->degree * w[0] * w[1] / (weight * weight));
}

double plain_curvature(const Bezier *curve, double t)
{
    const Bezier derivative = hodograph(curve);
    const Point velocity = bezier_point(&derivative, t);
    return point_cross(velocity, bezier_velocity(&derivative, t)) / pow(point_length(velocity), 3);
}
