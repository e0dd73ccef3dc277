/* The operations on one curve, against each other and against a curve known by heart. */
#include "support.h"

static Bezier random_curve(GRand *random, bool rational)
{
    Bezier curve = {.degree = g_rand_int_range(random, 1, BEZIER_MAX_DEGREE)};
    for (int i = 0; i <= curve.degree; i++) {
        curve.points[i].x = g_rand_double_range(random, -1, 1);
        curve.points[i].y = g_rand_double_range(random, -1, 1);
        curve.weights[i] = rational ? g_rand_double_range(random, 0.3, 2) : 1;
    }
    return curve;
}

static void test_parabola(void)
{
    const Bezier curve = {2, {{0, 0}, {0.5, 0}, {1, 1}}, {1, 1, 1}};
    assert_same_point(bezier_point(&curve, 0.25), ((Point){0.25, 0.0625}));
    assert_same_point(bezier_velocity(&curve, 0.25), ((Point){1, 0.5}));
    assert_same_point(bezier_casteljau(&curve, 0.5).levels[1][1], ((Point){0.75, 0.5}));
    assert_near(bezier_share(&curve, 1, 0.25), 0.375, 0);
    const PowerBasis basis = bezier_power_basis(&curve);
    assert_same_point(basis.numerator[1], ((Point){1, 0}));
    assert_same_point(basis.numerator[2], ((Point){0, 1}));
    assert_that(basis.denominator[0] == 1 && basis.denominator[1] == 0);
}

static void test_forms_agree(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    for (int round = 0; round < 500; round++) {
        const Bezier curve = random_curve(random, round % 2);
        const double t = g_rand_double(random);
        const Point point = bezier_point(&curve, t);
        assert_that(bezier_is_rational(&curve) == round % 2);
        assert_same_point(bezier_casteljau(&curve, t).levels[curve.degree][0], point);

        const PowerBasis basis = bezier_power_basis(&curve);
        Point by_shares = {0, 0};
        Point numerator = {0, 0};
        double denominator = 0;
        for (int i = 0; i <= curve.degree; i++) {
            by_shares = point_along(by_shares, curve.points[i], bezier_share(&curve, i, t));
            numerator = point_along(numerator, basis.numerator[i], pow(t, i));
            denominator += basis.denominator[i] * pow(t, i);
        }
        assert_near(point_distance(by_shares, point), 0, 1e-14);
        assert_near(point_distance(point_scale(numerator, 1 / denominator), point), 0, 1e-11);

        const Point step =
            point_sub(bezier_point(&curve, t + 1e-6), bezier_point(&curve, t - 1e-6));
        assert_near(point_distance(point_scale(step, 5e5), bezier_velocity(&curve, t)), 0, 1e-7);
    }
}

static void test_raise(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(2);
    for (int round = 0; round < 200; round++) {
        const Bezier curve = random_curve(random, false);
        const Bezier raised = bezier_raise(&curve);
        const double t = g_rand_double(random);
        assert_that(raised.degree == curve.degree + 1 && !bezier_is_rational(&raised));
        assert_same_point(raised.points[raised.degree], curve.points[curve.degree]);
        assert_near(point_distance(bezier_point(&raised, t), bezier_point(&curve, t)), 0, 1e-15);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/bezier/parabola", test_parabola);
    g_test_add_func("/bezier/forms-agree", test_forms_agree);
    g_test_add_func("/bezier/raise", test_raise);
    return g_test_run();
}
