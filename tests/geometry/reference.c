#include "reference.h"

void reference_each(const char *name, guint count, void (*check)(JsonObject *expected))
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

static double reference_number(JsonObject *options, const char *name)
{
    return g_ascii_strtod(json_object_get_string_member(options, name), NULL);
}

static void check_points(const Subject *subject, JsonArray *points, double within)
{
    const Bezier curve = subject_placed_segment(subject, 0);
    assert_near(curve.degree + 1, json_array_get_length(points), 0);
    for (int i = 0; i <= curve.degree; i++) {
        JsonArray *point = json_array_get_array_element(points, i);
        assert_near(curve.points[i].x, json_array_get_double_element(point, 0), within);
        assert_near(curve.points[i].y, json_array_get_double_element(point, 1), within);
    }
}

void reference_check(const Subject *subject, JsonObject *expected, Tolerances within)
{
    const Analysis analysis = subject->analysis;
    check_points(subject, json_object_get_array_member(expected, "first_segment"), within.points);

    const double tolerance = within.errors;
    const double radial = json_object_get_double_member(expected, "max_radial");
    const double bend = json_object_get_double_member(expected, "max_curvature_error");
    assert_relative(analysis.max_phi, json_object_get_double_member(expected, "max_phi"),
                    tolerance);
    assert_relative(analysis.max_radial, radial, tolerance);
    assert_relative(analysis.max_curvature_error, bend, tolerance);
    assert_relative(analysis.mean_radial, json_object_get_double_member(expected, "mean_radial"),
                    within.mean);

    JsonArray *extrema = json_object_get_array_member(expected, "extrema");
    assert_near(analysis.first.extrema.count, json_array_get_length(extrema), 0);
    for (int i = 0; i < analysis.first.extrema.count; i++)
        assert_near(analysis.first.extrema.t[i], json_array_get_double_element(extrema, i),
                    within.extrema);

    JsonArray *errors = json_object_get_array_member(expected, "e_at_eighths");
    JsonArray *bends = json_object_get_array_member(expected, "curvature_error_at_eighths");
    for (guint i = 0; i < json_array_get_length(errors); i++) {
        const Sample sample = subject_sample(subject, 0, i / 8.0);
        assert_near(sample.e, json_array_get_double_element(errors, i), tolerance * radial);
        assert_near(sample.curvature_error, json_array_get_double_element(bends, i),
                    tolerance * bend);
    }
}

Arc reference_arc(JsonObject *options)
{
    static const char *const ends[] = {"free", "position", "tangent", "curvature"};
    Arc arc = arc_of(METHOD_COUNT, reference_number(options, "alpha"),
                     (int)json_object_get_int_member(options, "segments"));
    for (MethodId id = 0; id < METHOD_COUNT; id++)
        if (g_str_equal(method_get(id)->id, json_object_get_string_member(options, "method")))
            arc.method = id;
    g_assert_cmpint(arc.method, <, METHOD_COUNT);

    if (arc.method == METHOD_CUSTOM)
        arc.handle = reference_number(options, "handle");
    arc.degree = (int)json_object_get_int_member_with_default(options, "degree", arc.degree);
    if (arc.method == METHOD_BEST) {
        for (Ends kind = 0; kind < ENDS_COUNT; kind++)
            if (g_str_equal(ends[kind], json_object_get_string_member(options, "ends")))
                arc.ends = kind;
    }
    return arc;
}
