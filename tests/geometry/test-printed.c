/* The figures that the sources print, and each method's defining rule. */
#include "geometry/measure/convergence.h"
#include "geometry/measure/handle.h"

#include "support.h"

/* The table cuts or rounds to two digits. */
static void assert_prints_as(double value, double printed)
{
    const double unit = pow(10, floor(log10(printed)) - 1);
    assert_that(value >= printed - unit / 2 && value < printed + unit);
}

static void test_dokken_table_1(void)
{
    static const double printed[][3] = {
        {0.14e-3, 0.19e-3, 0.14e-2},
        {0.21e-5, 0.30e-5, 0.21e-4},
        {0.33e-7, 0.47e-7, 0.32e-6},
        {0.52e-9, 0.74e-9, 0.49e-8},
    };
    static const double true_third_column[] = {1.963e-3, 2.919e-5, 4.498e-7, 7.003e-9};
    for (int row = 0; row < 4; row++) {
        const int n = 4 << row;
        assert_prints_as(analysed(arc_of(METHOD_SCALED, 360, n)).max_radial, printed[row][0]);
        assert_prints_as(analysed(arc_of(METHOD_EQUIOSCILLATING, 360, n)).max_radial,
                         printed[row][1]);
        const double third = analysed(arc_of(METHOD_OSCULATING, 360, n)).max_radial;
        assert_relative(third, true_third_column[row], 3e-4);
        assert_prints_as(third / G_SQRT2, printed[row][2]);
    }
}

static void test_dokken_theorems(void)
{
    assert_relative(analysed(arc_of(METHOD_SCALED, 180, 1)).max_phi, 1.0 / 55, 1e-15);
    static const double angles[] = {0.001, 1, 13.3, 90, 180, 260};
    for (guint i = 0; i < G_N_ELEMENTS(angles); i++) {
        const Approximation first = solved(arc_of(METHOD_MIDPOINT, angles[i], 1));
        const double size = pow(sin(first.theta / 4), 6) / pow(cos(first.theta / 4), 2);
        assert_relative(first.handle, 4 * tan(first.theta / 4) / 3, 1e-15);
        assert_relative(symmetric_analysis(&first).max_phi, 4 * size / 27, 1e-14);
        assert_near(symmetric_analysis(&first).phi.low, 0, 0);
        assert_relative(handle_coefficients(&first.arc).a, 16 * size / 15, 1e-14);
        assert_relative(handle_coefficients(&first.arc).b, -8 * size / 5, 1e-14);
        assert_near(handle_coefficients(&first.arc).K, -1.5, 0);

        const Approximation third = solved(arc_of(METHOD_EQUIOSCILLATING, angles[i], 1));
        assert_near(handle_coefficients(&third.arc).K, -1.8553013976, 1e-10);
        assert_relative(symmetric_analysis(&third).phi.low, -symmetric_analysis(&third).phi.high,
                        1e-13);

        const Approximation osculating = solved(arc_of(METHOD_OSCULATING, angles[i], 1));
        assert_near(handle_coefficients(&osculating.arc).a, 0, 0);
        assert_near(handle_coefficients(&osculating.arc).K, -INFINITY, 0);
    }
}

static void test_mortensen(void)
{
    assert_near(solved(arc_of(METHOD_MINIMAX, 90, 1)).handle, 0.551915024494, 5e-13);
    for (int alpha = 1; alpha <= 336; alpha += 5) {
        const Range radial = analysed(arc_of(METHOD_MINIMAX, alpha, 1)).radial;
        assert_relative(radial.low, -radial.high, 1e-13);
    }
}

static void test_lancaster(void)
{
    const Approximation quarter = solved(arc_of(METHOD_BALANCED, 360, 4));
    assert_near(quarter.handle, 0.551784, 1e-6);
    assert_near(quarter.handle, 0.55178474, 5e-9);
    assert_relative(handle_coefficients(&quarter.arc).K, -2, 1e-15);
    assert_near(solved(arc_of(METHOD_BALANCED, 360, 5)).handle, 0.433072, 3e-6);
    assert_near(solved(arc_of(METHOD_BALANCED, 360, 6)).handle, 0.3572045, 3e-6);
    assert_near(solved(arc_of(METHOD_BALANCED, 360, 8)).handle, 0.2652031, 3e-6);
}

static void test_rababah(void)
{
    Arc arc = arc_of(METHOD_QUARTIC, 311.85349631381146, 1);
    arc.start = -arc.alpha / 2;
    const Approximation approximation = solved(arc);
    const Bezier curve = approximation_segment(&approximation, 0);
    assert_near(curve.points[0].x, -0.9165842681395256, 1e-14);
    assert_near(curve.points[0].y, -0.4094945413544973, 1e-14);
    assert_near(curve.points[1].x, 0.0038986502630632704, 1e-14);
    assert_near(curve.points[1].y, -2.164585487675063, 1e-14);
    assert_near(curve.points[2].x, 2.9773929563972596, 1e-14);
    assert_near(curve.points[2].y, 0, 0);

    const Analysis analysis = symmetric_analysis(&approximation);
    assert_relative(analysis.phi.high, 1.0 / 128, 1e-13);
    assert_relative(analysis.phi.low, -1.0 / 128, 1e-13);
    assert_near(analysis.first.zeros.count, 8, 0);
    for (int i = 0; i < 8; i++)
        assert_near(analysis.first.zeros.t[i], (1 - cos((2 * i + 1) * G_PI / 16)) / 2, 1e-15);
    assert_relative(analysed(arc_of(METHOD_QUARTIC, 90, 1)).max_radial, 2.536864e-7, 1e-6);
}

/* Equal peaks of alternating sign prove a shape the least. The quartic at 1° is among them. */
static void test_best_equioscillates(void)
{
    static const double angles[] = {0.001, 1, 179};
    for (int index = PLAIN_VARIANTS; index < VARIANT_COUNT; index++) {
        for (guint i = 0; i < G_N_ELEMENTS(angles); i++) {
            const Arc arc = variant(index, angles[i], i == 0 ? ARC_MAX_SEGMENTS : 1);
            const Approximation approximation = solved(arc);
            const Analysis analysis = symmetric_analysis(&approximation);
            const int free_zeros = 2 * (arc.degree - (int)arc.ends);
            assert_near(analysis.first.zeros.count, free_zeros, 0);
            assert_near(analysis.first.extrema.count, free_zeros + (arc.ends == ENDS_FREE ? -1 : 1),
                        0);
            assert_that(analysis.max_phi > 0);

            double peak = arc.ends % 2 == 0 && arc.ends != ENDS_FREE ? 1 : -1;
            for (int j = 0; j < analysis.first.extrema.count; j++) {
                assert_relative(
                    symmetric_sample(&approximation, 0, analysis.first.extrema.t[j]).phi,
                    peak * analysis.max_phi, 1e-12);
                peak = -peak;
            }
            const Sample end = symmetric_sample(&approximation, 0, 1);
            assert_relative(end.phi, arc.ends == ENDS_FREE ? analysis.max_phi : 0, 1e-12);
            assert_that((end.curvature_error == 0) == (arc.ends == ENDS_CURVATURE));
        }
    }
}

static void test_rational_is_exact(void)
{
    const Approximation quarter = solved(arc_of(METHOD_RATIONAL, 90, 1));
    assert_same_point(quarter.unit.points[1], ((Point){1, 1}));
    assert_near(quarter.unit.weights[1], G_SQRT2 / 2, 0);

    for (int alpha = 1; alpha < 180; alpha += 2) {
        Arc arc = arc_of(METHOD_RATIONAL, alpha, 1);
        arc.ratio = alpha % 3 == 0 ? 0.25 : 1;
        const Approximation approximation = solved(arc);
        const Analysis analysis = symmetric_analysis(&approximation);
        assert_that(analysis.exact && analysis.order == 0 && isnan(convergence_slope(&arc)));
        assert_near(analysis.max_phi + analysis.max_radial + analysis.mean_radial, 0, 0);
        assert_near(analysis.max_curvature_error + symmetric_max_radial(&approximation), 0, 0);
        for (int i = 0; i <= 16; i++) {
            const Sample sample = symmetric_sample(&approximation, 0, i / 16.0);
            assert_near(point_length(bezier_point(&approximation.unit, i / 16.0)), 1, 1e-15);
            assert_that(sample.phi == 0 && sample.e == 0 && sample.curvature_error == 0);
            assert_near(sample.curvature, sample.true_curvature, 0);
        }
    }
}

static void test_orders(void)
{
    for (int index = 0; index < VARIANT_COUNT; index++) {
        const Arc arc = variant(index, index % 2 ? 360 : 0.001, 4);
        const Approximation approximation = solved(arc);
        if (arc.method == METHOD_RATIONAL)
            continue;
        assert_near(symmetric_analysis(&approximation).order, 2 * approximation.unit.degree, 0);
        assert_near(convergence_slope(&arc), method_order(&arc), 1e-4);
    }
    assert_near(analysed(custom_arc(0.55, 360, 4)).order, 0, 0);
}

static void test_method_table(void)
{
    for (MethodId id = 0; id < METHOD_COUNT; id++) {
        const Method *method = method_get(id);
        const Arc arc = arc_of(id, 360, 4);
        assert_that(*method->id && *method->name && *method->formula && *method->source);
        assert_that(g_utf8_strlen(method->summary, -1) <= 80);
        assert_that(method->has_handle == !isnan(solved(arc).handle));
        assert_that(method->has_handle ? handle_of_method(&arc, id) == solved(arc).unit.points[1].y
                                       : isnan(handle_of_method(&arc, id)));
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/printed/dokken-table-1", test_dokken_table_1);
    g_test_add_func("/printed/dokken-theorems", test_dokken_theorems);
    g_test_add_func("/printed/mortensen", test_mortensen);
    g_test_add_func("/printed/lancaster", test_lancaster);
    g_test_add_func("/printed/rababah", test_rababah);
    g_test_add_func("/printed/best-equioscillates", test_best_equioscillates);
    g_test_add_func("/printed/rational-is-exact", test_rational_is_exact);
    g_test_add_func("/printed/orders", test_orders);
    g_test_add_func("/printed/method-table", test_method_table);
    return g_test_run();
}
