/* Curves from chosen zeros, the spline, and the levelling of peaks. */
#include "geometry/curve/angle.h"
#include "geometry/measure/convergence.h"
#include "geometry/methods/zero-sets.h"
#include "support.h"

/* Many at the ends, in the middle, repeated or nearly repeated. */
static Zeros random_zeros(GRand *random)
{
    Zeros zeros = {0};
    double t = g_rand_double(random) / 2;
    for (int count = g_rand_int_range(random, ARC_MIN_DEGREE, ARC_MAX_DEGREE + 1); count > 0;
         count--) {
        const double choices[] = {0,
                                  0.5,
                                  t,
                                  t + random_size(random, 1e-14, 1e-3),
                                  g_rand_double(random),
                                  g_rand_double(random),
                                  g_rand_double(random)};
        t = choices[g_rand_int_range(random, 0, G_N_ELEMENTS(choices))];
        zeros_insert(&zeros, t);
    }
    return zeros;
}

/* The factored errors must be those of the control points, and no sample may exceed a maximum. */
static void check_curve(const Arc *arc)
{
    enum { STEPS = 200 };
    note_arc(*arc);
    g_autoptr(Subject) subject = solve_subject(arc);
    assert_that(subject != NULL);
    const Analysis *analysis = &subject->analysis;
    const Bezier *curve = &subject->prototype;
    double angle = 0;
    Point before = curve->points[0];
    for (int i = 0; i <= STEPS; i++) {
        const Sample sample = subject_sample(subject, 0, (double)i / STEPS);
        const Point point = bezier_point(curve, (double)i / STEPS);
        assert_near(point_length(point) - 1, sample.e, 1e-13 + 1e-9 * analysis->max_radial);
        assert_that(fabs(sample.e) <= analysis->max_radial * (1 + 1e-12));
        assert_that(fabs(sample.curvature_error) <= analysis->max_curvature_error * (1 + 1e-6));
        angle += atan2(point_cross(before, point), point_dot(before, point));
        before = point;
    }
    if (analysis->radial.low > -0.9 && analysis->radial.high < 3)
        assert_relative(angle / ANGLE_RADIANS_PER_DEGREE, arc_span(arc), 1e-9);
}

static void test_random_zeros(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(21);
    for (int round = 0; round < (g_test_thorough() ? 200000 : 2000); round++) {
        Arc arc = arc_of(METHOD_ZEROS, 1, 1);
        arc.zeros = random_zeros(random);
        const Reach reach = method_reach(&arc);
        assert_that(reach.span > 0);
        arc.alpha = reach.span * (round % 2 ? g_rand_double_range(random, 0.01, 0.98)
                                            : random_size(random, 1e-5, 0.5));
        check_curve(&arc);
    }
}

static void test_splines_and_chords(void)
{
    for (int degree = 1; degree <= ARC_MAX_DEGREE; degree++) {
        Arc arc = arc_of(degree > 1 ? METHOD_SPLINE : METHOD_CHORDS, 360, 3);
        arc.degree = degree;
        check_curve(&arc);
        assert_near(convergence_slope(&arc), method_order(&arc), 1e-3);
        assert_near(analysed(arc).radial.high, 0, 0);
        assert_near(analysed(arc).joins.parametric, degree - 1, 0);
        arc.segments = 2;
        assert_that(!method_reaches(&arc));
    }
}

/* Its own zeros give each method's curve again, with its name and its reach. */
static void test_named_zeros(void)
{
    for (int index = 0; index < VARIANT_COUNT; index++) {
        const Arc named = variant(index, 130, 1);
        Arc arc = named;
        arc.method = METHOD_ZEROS;
        arc.zeros = zeros_of_method(&named);
        if (named.method == METHOD_RATIONAL || named.method == METHOD_SCALED)
            continue;

        const Bezier wanted = solved(named).unit;
        const Bezier got = solved(arc).unit;
        for (int i = 0; i <= wanted.degree; i++)
            assert_near(point_distance(got.points[i], wanted.points[i]), 0, 1e-13);
        const Arc name = zeros_name(&arc);
        assert_that(name.method != METHOD_ZEROS);
        assert_relative(convergence_error(&name, 1), convergence_error(&named, 1), 1e-12);
        if (named.method != METHOD_MINIMAX)
            assert_near(method_reach(&arc).span, method_reach(&named).span, 0.01);
    }
    assert_that(zeros_name((const Arc[]){arc_of(METHOD_ZEROS, 90, 1)}).method == METHOD_ZEROS);
}

static void test_levelling_ends_at_best(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(22);
    for (int round = 0; round < 500; round++) {
        Arc arc = arc_of(METHOD_ZEROS, 90, 1);
        arc.zeros = random_zeros(random);
        const int contact = zeros_count_of(&arc.zeros, 0);
        int steps = 0;
        for (; !zeros_are_level(&arc.zeros) && steps < 30; steps++)
            arc.zeros = zeros_levelled(&arc.zeros);
        assert_that(steps < 20 && zeros_count_of(&arc.zeros, 0) == contact);
        if (contact < ENDS_COUNT)
            assert_relative(analysed(arc).max_phi,
                            analysed(best_arc(arc.zeros.count, (Ends)contact, 90, 1)).max_phi,
                            1e-8);
    }
}

static void test_touching_zero_is_an_extremum(void)
{
    Arc arc = arc_of(METHOD_ZEROS, 90, 1);
    arc.zeros = (Zeros){2, {0.2, 0.2}};
    const Parameters extrema = analysed(arc).first.extrema;
    assert_near(extrema.count, 3, 0);
    assert_near(extrema.t[0], 0.2, 1e-15);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/zeros/random-zeros", test_random_zeros);
    g_test_add_func("/zeros/splines-and-chords", test_splines_and_chords);
    g_test_add_func("/zeros/named-zeros", test_named_zeros);
    g_test_add_func("/zeros/levelling-ends-at-best", test_levelling_ends_at_best);
    g_test_add_func("/zeros/touching-zero-is-an-extremum", test_touching_zero_is_an_extremum);
    return g_test_run();
}
