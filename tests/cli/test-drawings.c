/* Drawings, units and places on the command line. */
#include "program.h"

#define ROUND "M30 20C30 25.52 25.52 30 20 30S10 25.52 10 20 14.48 10 20 10 30 14.48 30 20z"

static void write_icons(void)
{
    write_file("icon.svg", "<svg width='48mm' height='48mm' viewBox='0 0 48 48'><circle id='dot' "
                           "cx='1' cy='2' r='3'/><path id='ring' d='" ROUND "'/></svg>");
    write_file("cross.svg", "<svg><path d='M0 0L1 1M0 1L1 0'/></svg>");
}

static void assert_word(JsonNode *root, const char *path, const char *word)
{
    g_assert_cmpstr(json_node_get_string(node_at(root, path)), ==, word);
}

static void assert_status(const char *arguments, int status)
{
    g_autoptr(Run) run = program_run(arguments);
    g_assert_cmpint(run->status, ==, status);
}

static void test_inspect(void)
{
    write_icons();
    g_autoptr(JsonNode) root = program_json("inspect icon.svg --json");
    assert_word(root, "unit", "mm");
    assert_word(root, "arcs.0.element", "dot");
    assert_word(root, "arcs.1.kind", "circle");
    g_assert_true(json_node_get_boolean(node_at(root, "arcs.0.exact")));
    g_assert_cmpfloat(number_at(root, "arcs.0.centre.1"), ==, 2);
    g_assert_cmpfloat(number_at(root, "arcs.0.deviation"), ==, 0);
    g_assert_cmpfloat_with_epsilon(number_at(root, "arcs.1.radii.1"), 10, 1e-12);
    /* The middle of a quarter is at (4 + 3L)/8 in x and y. */
    g_assert_cmpfloat_with_epsilon(number_at(root, "arcs.1.inside"),
                                   10 - 10 * G_SQRT2 * (4 + 3 * 0.552) / 8, 1e-12);

    g_autofree char *text = program_output("inspect icon.svg");
    g_assert_true(strstr(text, "ring") < strstr(text, "dot"));
    assert_contains(text, "rounded to 2 decimals");
    g_autofree char *none = program_output("inspect cross.svg");
    assert_contains(none, "no arcs");
}

static void test_status_for_a_build(void)
{
    write_icons();
    assert_status("inspect icon.svg cross.svg --tolerance 3um", 0);
    assert_status("inspect icon.svg cross.svg --tolerance 2um", 3);
    assert_status("inspect icon.svg --tolerance 0.02%", 3);
    assert_status("inspect icon.svg --tolerance 0.02% --fit zone", 0);
    assert_status("inspect icon.svg absent.svg --tolerance 2um", 1);
    g_autoptr(JsonNode) root = program_json("inspect icon.svg cross.svg --json");
    assert_word(root, "1.file", "cross.svg");

    assert_program_fails("inspect", 2, "needs a drawing");
    assert_program_fails("inspect icon.svg --method best", 2, "not an option");
    assert_program_fails("inspect --path 'M0 0 X'", 2, "at character 6");
    assert_program_fails("inspect --font Inter --glyph O --tolerance 1mm", 2, "units have no size");
    assert_program_fails("report --font Inter", 2, "needs --glyph");
    assert_program_fails("report icon.svg --arc 3", 2, "has 2 arcs");
    assert_program_fails("report cross.svg", 2, "no arcs");
    assert_program_fails("report cross.svg --run 1", 2, "too straight");
    assert_program_fails("report icon.svg --run 2-6", 2, "one outline");
}

static void test_our_curve_in_its_place(void)
{
    write_icons();
    g_autoptr(JsonNode) own = program_json("report icon.svg --json");
    g_assert_true(JSON_NODE_HOLDS_NULL(node_at(own, "method")));
    g_assert_cmpfloat(number_at(own, "curves.0.points.1.1"), ==, 25.52);
    g_assert_cmpfloat_with_epsilon(number_at(own, "deviation"), number_at(own, "drawing.deviation"),
                                   1e-11);

    g_autoptr(JsonNode) ours =
        program_json("report icon.svg --method midpoint --segments 8 --json");
    g_assert_cmpfloat_with_epsilon(number_at(ours, "curves.2.points.0.0"), 20, 1e-12);
    g_assert_cmpfloat_with_epsilon(number_at(ours, "max_radial"), 4.246e-6, 1e-9);

    g_autofree char *data =
        program_output("path icon.svg --method midpoint --grid 0.001 --format data");
    g_assert_true(g_str_has_prefix(data, "M 30 20 C 30 25.523 25.523 30 20 30 C"));
    g_autofree char *exact = program_output("path icon.svg --arc 1 --format data");
    g_assert_true(g_str_has_prefix(exact, "M 4 2 A 3 3 0 0 1 1 5 A"));
    g_autoptr(JsonNode) half = program_json("report icon.svg --run 8-5 --json");
    g_assert_cmpfloat_with_epsilon(number_at(half, "alpha"), 180, 1e-9);
    assert_status("export icon.svg --output figure.pdf", 0);
}

#define LENS "M0 0A5.01 5.01 0 0 1 10 0A5.01 5.01 0 0 1 0 0Z"

static void test_outlines_and_what_is_left(void)
{
    write_file("lens.svg",
               "<svg><path id='lens' d='" LENS "'/><path d='M0 0C3 5 7-5 10 0'/></svg>");
    assert_status("inspect lens.svg --tolerance 1%", 3);
    g_autoptr(JsonNode) root = program_json("inspect lens.svg --tolerance 5% --json");
    assert_word(root, "outlines.0.element", "lens");
    g_assert_true(json_node_get_boolean(node_at(root, "outlines.0.within_tolerance")));
    g_assert_cmpfloat_with_epsilon(number_at(root, "outlines.0.centre.0"), 5, 1e-12);
    g_assert_cmpfloat_with_epsilon(number_at(root, "outlines.0.roundness"), 0.306, 0.0005);
    g_assert_cmpfloat(number_at(root, "outlines.0.segments"), ==, 4);
    g_assert_cmpfloat(number_at(root, "outlines.0.max_radial"), ==,
                      number_at(root, "outlines.0.deviation") /
                          number_at(root, "outlines.0.radius"));
    g_assert_cmpfloat(number_at(root, "unmeasured"), ==, 1);
    g_autofree char *text = program_output("inspect lens.svg");
    assert_contains(text, "1 nearly round outline");
    assert_contains(text, "1 curve was not measured");

    g_autoptr(JsonNode) report = program_json("report lens.svg --run 1-4 --json");
    g_assert_cmpfloat_with_epsilon(number_at(report, "deviation"),
                                   number_at(root, "outlines.0.deviation"), 1e-9);
}

static void test_no_guessing(void)
{
    g_autoptr(JsonNode) root =
        program_json("inspect --path 'M0 0H12C16.4 0 20 3.6 20 8V20' --json");
    g_assert_true(JSON_NODE_HOLDS_NULL(node_at(root, "arcs.0.recognised")));
    assert_word(root, "arcs.0.candidates.0", "osculating");
    assert_word(root, "arcs.0.candidates.1", "midpoint");
    g_assert_cmpfloat_with_epsilon(number_at(root, "arcs.0.handle"), 0.55, 1e-12);
    g_assert_cmpfloat_with_epsilon(number_at(root, "arcs.0.best_handle"), 0.551915, 1e-6);
    g_autofree char *text = program_output("inspect --path 'M8 0C8 4.417969 4.417969 8 0 8'");
    assert_contains(
        text,
        "steps of 1/256: Midpoint, Balanced, Equioscillating and Minimax; L 0.55225, best 0.55192");
}

static void test_repair(void)
{
    g_autofree char *spliced =
        program_output("path --path 'm0 0h20c6 0 10 4 10 10v20' --grid 0.01 --format spliced");
    g_assert_cmpstr(spliced, ==, "m0 0h20C25.52 0 30 4.48 30 10v20\n");
    g_autofree char *exact = program_output("path --path 'M0 0C4 0 7.123 3.123 7.123 7.123' "
                                            "--method rational --grid 0.001 --format data");
    g_assert_cmpstr(exact, ==, "M 0 0 A 7.123 7.123 0 0 1 7.123 7.123\n");
    g_autoptr(Run) moved =
        program_run("path --path 'M0 0C4 3 8 3.2 12 .4' --method minimax --format data");
    g_assert_cmpint(moved->status, ==, 0);
    assert_contains(moved->err, "ends have moved");
    assert_program_fails("path --format spliced", 2, "replaces an arc of a drawing");
}

static void test_true_size(void)
{
    /* The circle, and a margin of 5% on each side. */
    static const char *const cases[][2] = {{"svg", "width=\"83.82mm\""},
                                           {"postscript", "\n2.834645669291339 dup scale"},
                                           {"tikz", "[x=0.1cm, y=0.1cm]"}};
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autofree char *arguments =
            g_strconcat("path --radius 38.1mm --tolerance 10um --format ", cases[i][0], NULL);
        g_autofree char *text = program_output(arguments);
        assert_contains(text, cases[i][1]);
        assert_contains(text, "38.1");
    }
    g_autoptr(JsonNode) root = program_json("report --radius 1.5in --tolerance 1µm --json");
    g_assert_cmpfloat_with_epsilon(number_at(root, "tolerance"), 0.001 / 25.4, 1e-18);
    g_assert_cmpfloat(number_at(root, "segments"), ==, 6);
    assert_program_fails("report --tolerance 10um", 2, "the radius has no unit");
    assert_program_fails("report --radius 4,000mm", 2, "Ambiguous");
    assert_program_fails("path --radius 3m --format tikz", 2, "true size");
}

static void test_places(void)
{
    g_autofree char *text = program_output("report --radius 4 --ratio 0.75 --alpha 45");
    assert_contains(text, "36.87°");
    g_autoptr(JsonNode) polar =
        program_json("report --radius 4 --ratio 0.75 --alpha 45 --angles polar --json");
    g_assert_cmpfloat_with_epsilon(number_at(polar, "curves.-1.points.3.0"), 2.4, 1e-14);
    g_assert_cmpfloat_with_epsilon(number_at(polar, "curves.-1.points.3.1"), 2.4, 1e-14);

    g_autoptr(JsonNode) upright = program_json("report --radius 4 --ratio 0.75 --json");
    g_autoptr(JsonNode) moved = program_json(
        "report --radius 4 --ratio 0.75 --rotation 90 --centre 10,20 --samples 1 --json");
    g_assert_cmpfloat(number_at(moved, "max_radial"), ==, number_at(upright, "max_radial"));
    g_assert_cmpfloat(number_at(moved, "curves.0.points.0.1"), ==, 24);
    g_assert_cmpfloat(number_at(moved, "curves.0.points.3.0"), ==, 7);
    g_assert_cmpfloat(number_at(moved, "samples.1.x"), ==, 7);
}

static void test_grid(void)
{
    g_autoptr(JsonNode) rounded = program_json("report --radius 10 --grid 0.1 --json");
    g_autoptr(JsonNode) same = program_json("report --method custom --handle 0.55 --json");
    g_assert_cmpfloat(number_at(rounded, "curves.0.points.1.1"), ==, 5.5);
    g_assert_cmpfloat_with_epsilon(number_at(rounded, "max_radial"), number_at(same, "max_radial"),
                                   1e-15);

    g_autofree char *point = program_output("report --grid 100");
    assert_contains(point, "does not cover the arc");
    assert_program_fails("report --radius 100 --grid 1 --tolerance 0.001", 2,
                         "cannot meet the tolerance");
    g_autofree char *chords = program_output("path --method chords --format data");
    g_assert_cmpstr(chords, ==, "M 1 0 L 0 1 L -1 0 L 0 -1 L 1 0 Z\n");
}

int main(int argc, char **argv)
{
    program_init(&argc, &argv);
    add_test_in_folder("/drawings/inspect", test_inspect);
    add_test_in_folder("/drawings/status-for-a-build", test_status_for_a_build);
    add_test_in_folder("/drawings/our-curve-in-its-place", test_our_curve_in_its_place);
    add_test_in_folder("/drawings/outlines-and-what-is-left", test_outlines_and_what_is_left);
    add_test_in_folder("/drawings/no-guessing", test_no_guessing);
    add_test_in_folder("/drawings/repair", test_repair);
    add_test_in_folder("/drawings/true-size", test_true_size);
    add_test_in_folder("/drawings/places", test_places);
    add_test_in_folder("/drawings/grid", test_grid);
    return g_test_run();
}
