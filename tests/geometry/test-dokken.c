/* The stable solvers against the formulas as printed, at angles where those keep their digits. */
#include "geometry/measure/handle.h"
#include "geometry/methods/dokken.h"
#include "support.h"

static void test_paper_values(void)
{
    assert_relative(dokken_L_1(G_PI / 2), 4 * (G_SQRT2 - 1) / 3, 1e-15);
    assert_relative(dokken_epsilon_2(dokken_epsilon_1(G_PI)), 1.0 / 55, 1e-15);
    assert_near(dokken_K_3(), -1.8553013976, 1e-10);
}

static void test_theorems(void)
{
    for (int degrees = 20; degrees <= 320; degrees += 5) {
        const double alpha = degrees * G_PI / 180;
        const double epsilon_1 = dokken_epsilon_1(alpha);

        const Approximation first = solved(arc_of(METHOD_MIDPOINT, degrees, 1));
        assert_relative(first.handle, dokken_L_1(alpha), 1e-14);
        assert_relative(symmetric_analysis(&first).max_phi, epsilon_1, 1e-13);

        const Approximation second = solved(arc_of(METHOD_SCALED, degrees, 1));
        assert_relative(second.unit.points[0].x, dokken_rho(epsilon_1), 1e-14);
        assert_relative(symmetric_analysis(&second).max_phi, dokken_epsilon_2(epsilon_1), 1e-13);

        assert_relative(solved(arc_of(METHOD_EQUIOSCILLATING, degrees, 1)).handle,
                        dokken_L_3(alpha), 1e-13);
    }
}

static void test_equations_7_to_9(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(1990);
    for (int round = 0; round < 300; round++) {
        const Arc arc =
            custom_arc(g_rand_double_range(random, -2, 3), g_rand_double_range(random, 1, 360), 1);
        const Approximation cubic = solved(arc);
        const double a = dokken_a(cubic.theta, arc.handle);
        const double b = dokken_b(cubic.theta, arc.handle);
        const double t = g_rand_double(random);
        assert_near(handle_coefficients(&arc).a, a, 1e-13);
        assert_near(handle_coefficients(&arc).b, b, 1e-13);
        assert_near(symmetric_sample(&cubic, 0, t).phi, dokken_phi(a, b, t), 1e-13);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/dokken/paper-values", test_paper_values);
    g_test_add_func("/dokken/theorems", test_theorems);
    g_test_add_func("/dokken/equations-7-to-9", test_equations_7_to_9);
    return g_test_run();
}
