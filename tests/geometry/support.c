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

void note_arc(Arc arc)
{
    last_arc = arc;
}

Approximation solved(Arc arc)
{
    note_arc(arc);
    Approximation approximation;
    assert_that(approximation_solve(&arc, &approximation));
    return approximation;
}

Analysis analysed(Arc arc)
{
    const Approximation approximation = solved(arc);
    return symmetric_analysis(&approximation);
}

Arc variant(int index, double alpha, int segments)
{
    if (index < PLAIN_VARIANTS)
        return arc_of((MethodId)(index < METHOD_BEST ? index : index + 1), alpha, segments);
    /* The pair left out is a quadratic with curvature ends. */
    int pair = index - (PLAIN_VARIANTS);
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
    const int variants = g_rand_boolean(random) ? PLAIN_VARIANTS : VARIANT_COUNT;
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

Sample sample_along(const Approximation *approximation, double t)
{
    double local_t = 0;
    const int segment =
        contour_locate(&(Contour){.count = approximation->arc.segments}, t, &local_t);
    return symmetric_sample(approximation, segment, local_t);
}

Point true_point(const Arc *arc, double degrees)
{
    const TrueArc truth = true_arc_of(arc);
    return true_arc_point(&truth, degrees);
}

Bezier random_curve(GRand *random, bool rational)
{
    Bezier curve = {.degree = g_rand_int_range(random, 1, BEZIER_MAX_DEGREE)};
    for (int i = 0; i <= curve.degree; i++) {
        curve.points[i].x = g_rand_double_range(random, -1, 1);
        curve.points[i].y = g_rand_double_range(random, -1, 1);
        curve.weights[i] = rational ? g_rand_double_range(random, 0.3, 2) : 1;
    }
    return curve;
}
