/* Against the 120-digit values of reference/generate.py and reference/powers.py. */
#include <json-glib/json-glib.h>

#include "support.h"

static double option_number(JsonObject *options, const char *name)
{
    return g_ascii_strtod(json_object_get_string_member(options, name), NULL);
}

static Arc arc_from(JsonObject *options)
{
    static const char *const ends[] = {"free", "position", "tangent", "curvature"};
    Arc arc = arc_of(METHOD_COUNT, option_number(options, "alpha"),
                     (int)json_object_get_int_member(options, "segments"));
    for (MethodId id = 0; id < METHOD_COUNT; id++)
        if (g_str_equal(method_get(id)->id, json_object_get_string_member(options, "method")))
            arc.method = id;
    g_assert_cmpint(arc.method, <, METHOD_COUNT);

    if (arc.method == METHOD_CUSTOM)
        arc.handle = option_number(options, "handle");
    if (arc.method == METHOD_BEST) {
        arc.degree = (int)json_object_get_int_member(options, "degree");
        for (Ends kind = 0; kind < ENDS_COUNT; kind++)
            if (g_str_equal(ends[kind], json_object_get_string_member(options, "ends")))
                arc.ends = kind;
    }
    return arc;
}

static void check_points(const Approximation *approximation, JsonArray *points)
{
    const Bezier curve = approximation_segment(approximation, 0);
    assert_near(curve.degree + 1, json_array_get_length(points), 0);
    for (int i = 0; i <= curve.degree; i++) {
        JsonArray *point = json_array_get_array_element(points, i);
        assert_near(curve.points[i].x, json_array_get_double_element(point, 0), 1e-14);
        assert_near(curve.points[i].y, json_array_get_double_element(point, 1), 1e-14);
    }
}

static void check_case(JsonObject *expected)
{
    const Arc arc = arc_from(json_object_get_object_member(expected, "options"));
    const Approximation approximation = solved(arc);
    const Analysis analysis = analysis_of(&approximation);
    check_points(&approximation, json_object_get_array_member(expected, "first_segment"));

    /* The reference takes a handle as a decimal, which a double misses in its last bit. */
    const double tolerance = 1e-11;
    const double radial = json_object_get_double_member(expected, "max_radial");
    const double bend = json_object_get_double_member(expected, "max_curvature_error");
    assert_relative(analysis.max_phi, json_object_get_double_member(expected, "max_phi"),
                    tolerance);
    assert_relative(analysis.max_radial, radial, tolerance);
    assert_relative(analysis.max_curvature_error, bend, tolerance);
    assert_relative(analysis.mean_radial, json_object_get_double_member(expected, "mean_radial"),
                    tolerance);

    JsonArray *extrema = json_object_get_array_member(expected, "extrema");
    assert_near(analysis.extrema.count, json_array_get_length(extrema), 0);
    for (int i = 0; i < analysis.extrema.count; i++)
        assert_near(analysis.extrema.t[i], json_array_get_double_element(extrema, i), 1e-12);

    JsonArray *errors = json_object_get_array_member(expected, "e_at_eighths");
    JsonArray *bends = json_object_get_array_member(expected, "curvature_error_at_eighths");
    for (int i = 0; i <= 4; i++) {
        const Sample sample = sample_at(&approximation, 0, i / 8.0);
        assert_near(sample.e, json_array_get_double_element(errors, i), tolerance * radial);
        assert_near(sample.curvature_error, json_array_get_double_element(bends, i),
                    tolerance * bend);
    }
}

static void check_powers(JsonObject *expected)
{
    const Arc arc = arc_from(json_object_get_object_member(expected, "options"));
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

static void check_file(const char *name, guint count, void (*check)(JsonObject *expected))
{
    g_autoptr(JsonParser) parser = json_parser_new();
    g_autoptr(GError) error = NULL;
    json_parser_load_from_file(parser, g_test_get_filename(G_TEST_DIST, "reference", name, NULL),
                               &error);
    g_assert_no_error(error);

    JsonArray *cases = json_node_get_array(json_parser_get_root(parser));
    g_assert_cmpuint(json_array_get_length(cases), ==, count);
    for (guint i = 0; i < json_array_get_length(cases); i++)
        check(json_array_get_object_element(cases, i));
}

static void test_values(void)
{
    check_file("values.json", 106, check_case);
}

static void test_powers(void)
{
    check_file("powers.json", 115, check_powers);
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
