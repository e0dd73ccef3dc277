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
