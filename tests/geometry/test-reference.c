/* Against the 120-digit values of reference/generate.py and reference/powers.py. */

#include "reference.h"

static void check_case(JsonObject *expected)
{
    const Arc arc = reference_arc(json_object_get_object_member(expected, "options"));
    g_autoptr(Subject) subject = solve_subject(&arc);
    note_arc(arc);
    /* The reference takes a handle as a decimal, which a double misses in its last bit. */
    reference_check(
        subject, expected,
        (Tolerances){.points = 1e-14, .errors = 1e-11, .mean = 1e-11, .extrema = 1e-12});
}

static void check_powers(JsonObject *expected)
{
    const Arc arc = reference_arc(json_object_get_object_member(expected, "options"));
    JsonArray *numerator = json_object_get_array_member(expected, "numerator");
    JsonArray *denominator = json_object_get_array_member(expected, "denominator");
    const Approximation approximation = solved(arc);
    const PowerBasis basis = approximation_power_basis(&approximation, 0);
    assert_near(approximation.unit.degree + 1, json_array_get_length(numerator), 0);
    for (guint k = 0; k < json_array_get_length(numerator); k++) {
        JsonArray *pair = json_array_get_array_element(numerator, k);
        const Point truth = {json_array_get_double_element(pair, 0),
                             json_array_get_double_element(pair, 1)};
        const double weight = k < json_array_get_length(denominator)
                                  ? json_array_get_double_element(denominator, k)
                                  : 0;
        assert_near(point_distance(basis.numerator[k], truth) / point_length(truth), 0, 1e-12);
        assert_relative(basis.denominator[k], weight, 1e-14);
    }
}

static void test_values(void)
{
    reference_each("values.json", 106, check_case);
}

static void test_powers(void)
{
    reference_each("powers.json", 115, check_powers);
}

/* Differences of the placed points are right to within the rounding of those points. */
static void test_placed_powers(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(9);
    for (int round = 0; round < 1000; round++) {
        Arc arc = random_arc(random, 12);
        arc.radius = random_size(random, 1e-6, 1e6);
        arc.ratio = random_size(random, ARC_MIN_RATIO, ARC_MAX_RATIO);
        const Approximation approximation = solved(arc);
        const int segment = g_rand_int_range(random, 0, arc.segments);
        const Bezier curve = approximation_segment(&approximation, segment);
        const PowerBasis basis = approximation_power_basis(&approximation, segment);
        const PowerBasis plain = bezier_power_basis(&curve);
        const double size = arc.radius * MAX(1, arc.ratio) + point_length(curve.points[1]);
        assert_same_point(basis.numerator[0], curve.points[0]);
        for (int k = 1; k <= curve.degree; k++) {
            assert_near(point_distance(basis.numerator[k], plain.numerator[k]), 0,
                        1e-14 * pow(3, curve.degree) * size);
            assert_near(basis.denominator[k], plain.denominator[k], 1e-15);
        }
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/reference/values", test_values);
    g_test_add_func("/reference/powers", test_powers);
    g_test_add_func("/reference/placed-powers", test_placed_powers);
    return g_test_run();
}
