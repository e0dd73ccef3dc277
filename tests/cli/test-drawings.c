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
    add_test_in_folder("/drawings/true-size", test_true_size);
    add_test_in_folder("/drawings/places", test_places);
    add_test_in_folder("/drawings/grid", test_grid);
    return g_test_run();
}
