/* What the subcommands print. */
#include <string.h>

#include "geometry/measure/subject.h"
#include "geometry/methods/method.h"
#include "program.h"

#define assert_near(root, path, expected, within)                                                  \
    g_assert_cmpfloat_with_epsilon(number_at(root, path), expected, within)
#define assert_exactly(root, path, expected) g_assert_cmpfloat(number_at(root, path), ==, expected)
#define assert_json_null(root, path) g_assert_true(JSON_NODE_HOLDS_NULL(node_at(root, path)))

/* Dokken et al., Theorem 1: the semicircle has L = 4/3 and a peak φ of 1/27. */
static void test_report(void)
{
    g_autoptr(JsonNode) report =
        program_json("report --method MIDPOINT --alpha=pi --segments 1 --radius 3 --samples 4");
    g_assert_cmpstr(json_node_get_string(node_at(report, "method")), ==, "midpoint");
    assert_exactly(report, "alpha", 180);
    assert_exactly(report, "segments", 1);
    assert_near(report, "curves.0.points.1.1", 4, 1e-14);
    assert_exactly(report, "curves.0.weights.3", 1);
    assert_near(report, "max_phi", 1.0 / 27, 1e-15);
    assert_near(report, "max_radial", sqrt(28.0 / 27) - 1, 1e-15);
    assert_near(report, "deviation", 3 * (sqrt(28.0 / 27) - 1), 1e-14);
    assert_near(report, "mean_radial", 0.009458219976454331, 1e-8);
    assert_near(report, "max_curvature_error", 0.25, 1e-12);
    assert_near(report, "extrema.0", (3 - sqrt(3)) / 6, 1e-12);
    assert_near(report, "zeros.0", 0.5, 1e-12);
    assert_json_null(report, "joins");
    g_assert_cmpint(length_at(report, "samples"), ==, 5);
    assert_exactly(report, "samples.2.t", 0.5);
    assert_near(report, "samples.2.y", 3, 1e-14);
    assert_near(report, "samples.2.curvature", 8.0 / 9, 1e-14);
    assert_near(report, "samples.2.curvature_error", -1.0 / 9, 1e-14);
}

static void test_doubles_read_back(void)
{
    const Scene scene = scene_of("method=best degree=9 alpha=0.001 radius=1e12 start=13.3");
    g_autoptr(Subject) subject = solve_subject(&scene.arc);
    g_autoptr(JsonNode) report =
        program_json("report --method best --degree 9 --alpha 0.001 --radius 1e12 --start 13.3");
    assert_exactly(report, "max_radial", subject->analysis.max_radial);
    assert_exactly(report, "curves.3.points.5.1", subject_placed_segment(subject, 3).points[5].y);

    /* These two are written with an exponent but no decimal point. */
    g_autoptr(JsonNode) vast =
        program_json("report --method custom --handle 1e6 --radius 1e12 --alpha 90 --segments 1");
    assert_exactly(vast, "curves.0.points.1.1", 1e18);
    g_autoptr(JsonNode) tiny = program_json("table --tolerance 1e-100");
    assert_exactly(tiny, "tolerance", 1e-100);
}

static void test_cusp(void)
{
    g_autoptr(JsonNode) report = program_json("report --method custom --handle 2 --samples 2 "
                                              "--alpha 90 --segments 1");
    assert_json_null(report, "max_curvature_error");
    assert_json_null(report, "samples.1.curvature");
}

static void assert_ends_at(const char *arguments, int segments, double degrees, double radius)
{
    g_autoptr(JsonNode) report = program_json(arguments);
    g_assert_cmpint(length_at(report, "curves"), ==, segments);
    assert_near(report, "curves.-1.points.-1.0", radius * cos(degrees * G_PI / 180),
                radius * 1e-15);
    assert_near(report, "curves.-1.points.-1.1", radius * sin(degrees * G_PI / 180),
                radius * 1e-15);
}

static void test_awkward_arcs(void)
{
    assert_ends_at("report --alpha 90.0000000001 --segments 1", 1, 90.0000000001, 1);
    assert_ends_at("report --alpha 13.3 --segments 1", 1, 13.3, 1);
    assert_ends_at("report --alpha 180 --segments 2", 2, 180, 1);
    assert_ends_at("report --alpha 3π/4", 4, 135, 1);
    assert_ends_at("report --alpha 90° --start −30", 4, 60, 1);
    assert_ends_at("report --alpha 0.0192 --radius 195631 --segments 1", 1, 0.0192, 195631);

    g_autoptr(JsonNode) full = program_json("report --alpha 360.000000001 --segments 7 --start 11");
    assert_exactly(full, "alpha", 360);
    g_assert_true(
        json_node_equal(node_at(full, "curves.0.points.0"), node_at(full, "curves.-1.points.-1")));

    assert_ends_at("report --alpha -135", 4, -135, 1);
    g_autoptr(JsonNode) clockwise = program_json("report --alpha -135 --samples 2");
    assert_near(clockwise, "samples.1.curvature", -1, 1e-3);
}

static void test_report_text(void)
{
    g_autofree char *text = program_output("report --samples 2");
    assert_contains(text, "Equioscillating");
    assert_contains(text, "Maximum |φ|");
    assert_contains(text, "1.961×10⁻⁴");
    assert_contains(text, "0.55191497");
    g_autofree char *exact = program_output("report --method rational");
    assert_contains(exact, "exact");
    assert_contains(exact, "denominator");
}

static void test_methods(void)
{
    g_autoptr(JsonNode) methods = program_json("methods");
    g_autofree char *text = program_output("methods");
    g_assert_cmpint(length_at(methods, ""), ==, METHOD_COUNT);
    for (MethodId id = 0; id < METHOD_COUNT; id++) {
        g_autofree char *path = g_strdup_printf("%u.id", id);
        g_assert_cmpstr(json_node_get_string(node_at(methods, path)), ==, method_get(id)->id);
        assert_contains(text, method_get(id)->summary);
    }
    assert_exactly(methods, "8.reach", 180);
}

/* Table 1 of Dokken et al.: E₁ is `scaled` and E₂ is `equioscillating`. */
static void test_table(void)
{
    g_autoptr(JsonNode) table = program_json("table --segments 100");
    assert_exactly(table, "methods.5.errors.2.segments", 4);
    assert_near(table, "methods.5.errors.2.max_radial", 0.14e-3, 0.01e-3);
    assert_near(table, "methods.5.errors.5.max_radial", 0.52e-9, 0.01e-9);
    assert_near(table, "methods.3.errors.3.max_radial", 0.30e-5, 0.01e-5);
    assert_exactly(table, "methods.3.errors.6.segments", 100);
    assert_json_null(table, "methods.8.errors.1.max_radial");
    assert_exactly(table, "methods.8.errors.2.mean_radial", 0);
    assert_json_null(table, "methods.0.fit");

    g_autofree char *text = program_output("table --method best --degree 2 --ends curvature");
    assert_contains(text, "1.363×10⁻⁴");
    assert_contains(text, "Mean |e|");
}

static void test_tolerance(void)
{
    g_autoptr(JsonNode) table = program_json("table --radius 38.1 --tolerance 0.001");
    g_autoptr(JsonNode) report = program_json("report --radius 38.1 --tolerance 0.001");
    g_autoptr(JsonNode) fewer = program_json("report --radius 38.1 --segments 5");
    assert_exactly(table, "methods.3.fit.segments", 6);
    assert_exactly(report, "segments", 6);
    assert_near(report, "deviation", number_at(table, "methods.3.fit.deviation"), 1e-18);
    g_assert_cmpfloat(number_at(report, "deviation"), <, 0.001);
    g_assert_cmpfloat(number_at(fewer, "deviation"), >, 0.001);

    g_autoptr(JsonNode) strict = program_json("table --tolerance 1e-25");
    assert_json_null(strict, "methods.1.fit.segments");
    assert_exactly(strict, "methods.8.fit.segments", 3);
    g_autofree char *text = program_output("table --tolerance 1e-25");
    assert_contains(text, "1024 are not enough");
}

static void test_german(void)
{
    static const char *const machine_formats[] = {
        "methods --json",      "report --json --samples 3", "table --json --tolerance 0.5",
        "path --format svg",   "path --format postscript",  "path --format tikz",
        "path --format cairo", "path --format csv",         "path --format csv --samples 3",
    };
    if (!have_german())
        return;
    for (size_t i = 0; i < G_N_ELEMENTS(machine_formats); i++) {
        g_autofree char *arguments =
            g_strconcat(machine_formats[i], i > 0 ? " --alpha 22,5° --radius 38.1" : "", NULL);
        g_autofree char *plain = program_output(arguments);
        g_autoptr(Run) german = run_shell("LC_ALL=" GERMAN " \"$ARCSCOPE\" %s", arguments);
        g_assert_cmpstr(german->out, ==, plain);
    }
    g_autofree char *text = output_of("LC_ALL=" GERMAN " \"$ARCSCOPE\" report");
    assert_contains(text, "1,961×10⁻⁴");
}

static void test_coverage(void)
{
    g_autofree char *stub = program_output("report --method custom --handle 0 --segments 1");
    assert_contains(stub, "does not cover the arc");
    assert_lacks(stub, "exact");
    g_autofree char *json = program_output("report --method custom --handle 0 --segments 1 --json");
    assert_contains(json, "\"covers\": false");
    assert_program_fails("report --method custom --handle 0.5523 --tolerance 1e-6", 2,
                         "at best, with 4 segments");
    g_autofree char *table = program_output("table --handle 0.5523 --tolerance 1e-6");
    assert_contains(table, "none; 4 is closest");
}

static bool reaches(const char *arguments)
{
    g_autoptr(JsonNode) report = program_json(arguments);
    return json_node_get_boolean(node_at(report, "reached"));
}

static void test_motion_and_solution(void)
{
    g_autoptr(JsonNode) moved = program_json("report --motion 'alpha from 40 to 200' --at 0.25");
    assert_exactly(moved, "alpha", 80);
    assert_json_null(moved, "reached");
    assert_program_fails("report --at 0.5", 2, "needs a scene with a motion");
    assert_program_fails("report --motion 'alpha from 40 to 200' --at 1.5", 2, "from 0 to 1");
    assert_program_fails("report --solved", 2, "needs a scene with a solution");

    write_file("task.arcscope", "[Lecture]\nformat=1\n[Scene 1]\nmethod=osculating\n"
                                "controls=segments\ntarget=0.0001\nsolution=segments 12\n");
    g_assert_false(reaches("report task.arcscope"));
    g_assert_true(reaches("report task.arcscope --solved"));
    g_assert_true(reaches("report task.arcscope --segments 20"));
    g_assert_false(reaches("report task.arcscope --method rational"));
    g_assert_true(reaches("report task.arcscope --method rational --controls all"));
}

int main(int argc, char **argv)
{
    program_init(&argc, &argv);
    g_test_add_func("/results/report", test_report);
    g_test_add_func("/results/doubles-read-back", test_doubles_read_back);
    g_test_add_func("/results/cusp", test_cusp);
    g_test_add_func("/results/awkward-arcs", test_awkward_arcs);
    g_test_add_func("/results/report-text", test_report_text);
    g_test_add_func("/results/methods", test_methods);
    g_test_add_func("/results/table", test_table);
    g_test_add_func("/results/tolerance", test_tolerance);
    g_test_add_func("/results/german", test_german);
    g_test_add_func("/results/coverage", test_coverage);
    add_test_in_folder("/results/motion-and-solution", test_motion_and_solution);
    return g_test_run();
}
