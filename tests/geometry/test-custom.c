/* The cubic with a free handle: always drawn, and precise where the last bit of L counts. */
#include "geometry/measure/handle.h"

#include "support.h"

static bool has_nan(const Sample *sample)
{
    return !isfinite(point_length(sample->position) + point_length(sample->tangent) +
                     point_length(sample->foot) + point_length(sample->normal) + sample->phi +
                     sample->e + sample->true_curvature + sample->speed + sample->drift) ||
           isnan(sample->curvature) || isnan(sample->curvature_error);
}

static void check_drawn(Arc arc)
{
    const Approximation approximation = solved(arc);
    const Analysis analysis = symmetric_analysis(&approximation);
    const CubicCoefficients coefficients = handle_coefficients(&approximation.arc);
    assert_that(isfinite(analysis.max_phi + analysis.max_radial + analysis.mean_radial +
                         analysis.worst_t + analysis.joins.corner));
    assert_that(analysis.curvature_error.low <= analysis.curvature_error.high);
    assert_that(isfinite(coefficients.a + coefficients.b) && !isnan(coefficients.K));
    assert_near(handle_max_radial(&arc, arc.handle), analysis.max_radial, 0);

    const Bezier curve = approximation_unit_segment(&approximation, 0);
    const double rounding = 1e-13 * MAX(1, arc.ratio) * (1 + fabs(arc.handle));
    for (int i = 0; i <= 32; i++) {
        const Sample sample = symmetric_sample(&approximation, 0, i / 32.0);
        assert_that(!has_nan(&sample));
        assert_near(point_distance(sample.position, bezier_point(&curve, i / 32.0)), 0, rounding);
        assert_near(
            point_distance(point_along(sample.foot, sample.normal, sample.e), sample.position), 0,
            rounding);
        assert_that(fabs(sample.e) <= analysis.max_radial * (1 + 1e-11));
    }
}

static void test_always_drawn(void)
{
    static const double handles[] = {-1e6, -4,  -4.0 / 3, -1, -1e-300, 0, 1e-160, 1e-105, 1e-20,
                                     1e-9, 0.5, 2.0 / 3,  1,  4.0 / 3, 2, 50,     1e6};
    static const double angles[] = {0.001, 1, 90, -180, 270, 359.999999, 360};
    static const double ratios[] = {1, 0.05, 3};
    for (guint i = 0; i < G_N_ELEMENTS(handles); i++) {
        for (guint j = 0; j < G_N_ELEMENTS(angles); j++) {
            for (guint k = 0; k < G_N_ELEMENTS(ratios); k++) {
                Arc arc = custom_arc(handles[i], angles[j], 1);
                arc.ratio = ratios[k];
                check_drawn(arc);
                arc.segments = 30;
                check_drawn(arc);
            }
        }
    }
}

static void test_cusps(void)
{
    const Approximation pointed = solved(custom_arc(2, 90, 1));
    const Sample tip = symmetric_sample(&pointed, 0, 0.5);
    assert_that(tip.speed == 0 && point_length(tip.tangent) == 0 && isinf(tip.curvature));
    assert_that(tip.curvature * symmetric_sample(&pointed, 0, 0.499).curvature > 0);
    assert_near(symmetric_analysis(&pointed).max_curvature_error, INFINITY, 0);

    /* At the ends κ = 2(1 − cos θ − L sin θ)/3L². */
    assert_relative(analysed(custom_arc(1e-20, 90, 1)).max_curvature_error, 2e40 / 3, 1e-12);
}

static void test_straight(void)
{
    const Approximation chord = solved(custom_arc(0, 90, 1));
    for (int i = 0; i <= 4; i++) {
        assert_near(symmetric_sample(&chord, 0, i / 4.0).curvature, 0, 0);
        assert_near(symmetric_sample(&chord, 0, i / 4.0).curvature_error, -1, 0);
    }
    const Analysis analysis = symmetric_analysis(&chord);
    assert_that(analysis.curvature_error.low == -1 && analysis.curvature_error.high == -1);
    assert_near(analysis.max_radial, 1 - G_SQRT2 / 2, 1e-15);
    assert_near(analysed(custom_arc(0, -270, 4)).curvature_error.low, 1, 0);

    /* One segment for a full turn runs up and down the tangent. */
    const Analysis shuttle = analysed(custom_arc(1, 360, 1));
    assert_near(shuttle.max_curvature_error, 1, 0);
    assert_near(shuttle.first.curvature_extrema.count, 0, 0);

    /* The ellipse's own curvature is largest at the end of its major axis: a/b². */
    Arc arc = custom_arc(0, 360, 4);
    arc.ratio = 0.5;
    const Approximation rhombus = solved(arc);
    assert_near(symmetric_sample(&rhombus, 0, 0).curvature, 0, 0);
    assert_relative(symmetric_analysis(&rhombus).max_curvature_error, 4, 1e-14);
}

static void test_through_the_centre(void)
{
    const Approximation approximation = solved(custom_arc(0, 180, 1));
    assert_near(symmetric_sample(&approximation, 0, 0.5).e, -1, 1e-15);
    /* The radius is |3u − u³|/2, whose mean is 5/8. */
    assert_relative(symmetric_analysis(&approximation).mean_radial, 3.0 / 8, 1e-13);
}

static void test_drift_is_unwrapped(void)
{
    static const double handles[] = {-9, -2, -0.5, 0.01, 0.4, 3, 9};
    static const double angles[] = {10, 100, 180, 300, 360};
    for (guint i = 0; i < G_N_ELEMENTS(handles); i++) {
        for (guint j = 0; j < G_N_ELEMENTS(angles); j++) {
            const int segments = angles[j] <= 180 ? 2 : 1;
            const Approximation approximation =
                solved(custom_arc(handles[i], angles[j] * segments, segments));
            double swept = 0;
            Point before = {1, 0};
            for (int step = 0; step <= 400 * segments; step++) {
                const Sample sample = sample_along(&approximation, step / 400.0);
                swept +=
                    atan2(point_cross(before, sample.position), point_dot(before, sample.position));
                before = sample.position;
                assert_near(sample.drift, swept * 180 / G_PI - angles[j] * step / 400, 1e-9);
            }
        }
    }
}

static void test_no_handle_is_midpoint(void)
{
    const Approximation custom = solved(custom_arc(NAN, 0.01, 3));
    const Approximation midpoint = solved(arc_of(METHOD_MIDPOINT, 0.01, 3));
    for (int i = 0; i < 4; i++)
        assert_same_point(custom.unit.points[i], midpoint.unit.points[i]);
    assert_near(custom.handle, midpoint.handle, 0);
    assert_near(symmetric_analysis(&custom).max_radial, symmetric_analysis(&midpoint).max_radial,
                0);
}

/* Equations (8) and (9) of Dokken et al. at 100 digits, for the doubles nearest to L₁. */
static void test_last_bit_of_the_handle(void)
{
    static const struct {
        double alpha;
        int segments;
        double handle;
        double a;
        double b;
    } cases[] = {
        {0.001, 1024, 5.681410325502375e-09, 9.408335592919609e-34, 1.4112503389379414e-33},
        {0.001, 1, 5.817764173351353e-06, -1.3290103731694855e-27, -1.993537642597102e-27},
        {0.1, 3, 0.00019392547381124676, 1.0039986303914056e-23, -1.523193401618762e-23},
        {1, 1, 0.005817801094268755, 7.360933042829692e-15, -1.1041405356682757e-14},
        {360, 7, 0.3043246325201999, 0.00013624135654876672, -0.00020436203482313952},
        {180, 1, 1.3333333333333333, 0.26666666666666655, -0.4000000000000002},
    };
    for (guint i = 0; i < G_N_ELEMENTS(cases); i++) {
        const Approximation approximation =
            solved(custom_arc(cases[i].handle, cases[i].alpha, cases[i].segments));
        const CubicCoefficients coefficients = handle_coefficients(&approximation.arc);
        assert_relative(coefficients.a, cases[i].a, 1e-13);
        assert_relative(coefficients.b, cases[i].b, 1e-13);
        assert_relative(coefficients.K, cases[i].b / cases[i].a, 1e-13);
    }
}

static void test_valley(void)
{
    const Arc arc = arc_default();
    const double best = handle_of_method(&arc, METHOD_MINIMAX);
    assert_relative(handle_max_radial(&arc, best), 1.960765e-4, 1e-6);
    assert_that(handle_max_radial(&arc, best + 1e-12) > handle_max_radial(&arc, best));
    assert_that(handle_max_radial(&arc, best - 1e-12) > handle_max_radial(&arc, best));
    assert_relative(handle_max_radial(&arc, 0.55), 1.2116715740016217e-3, 1e-12);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/custom/always-drawn", test_always_drawn);
    g_test_add_func("/custom/cusps", test_cusps);
    g_test_add_func("/custom/straight", test_straight);
    g_test_add_func("/custom/through-the-centre", test_through_the_centre);
    g_test_add_func("/custom/drift-is-unwrapped", test_drift_is_unwrapped);
    g_test_add_func("/custom/no-handle-is-midpoint", test_no_handle_is_midpoint);
    g_test_add_func("/custom/last-bit-of-the-handle", test_last_bit_of_the_handle);
    g_test_add_func("/custom/valley", test_valley);
    return g_test_run();
}
