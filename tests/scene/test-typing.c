/* Points and distances, as people type and paste them. */
#include "lecture/lecture-read.h"
#include "lecture/lecture-write.h"
#include "scene/settings.h"
#include "support.h"

static void assert_reads(Scene scene, const char *name, const char *text, const char *expected)
{
    g_autoptr(GError) error = NULL;
    settings_parse(&scene, name, text, NULL, &error);
    g_assert_no_error(error);
    g_autofree char *written = settings_format(&scene, name);
    g_assert_cmpstr(written, ==, expected);
}

static void assert_refused(Scene scene, const char *name, const char *text, const char *why)
{
    g_autoptr(GError) error = NULL;
    if (settings_parse(&scene, name, text, NULL, &error))
        g_error("%s is taken", text);
    assert_contains(error->message, why);
}

static void test_forms_of_points(void)
{
    static const char *const forms[] = {
        "1,0 1,1 0,1",
        "1,0, 1,1, 0,1",
        "1,0; 1,1; 0,1;",
        "1 0, 1 1, 0 1",
        "1\t0\r\n1\t1\r\n0\t1\r\n",
        "1, 0\n1, 1\n0, 1",
        "(1, 0), (1, 1), (0, 1)",
        "(1,0)(1,1)(0,1)",
        "(1; 0) (1; 1) (0; 1)",
        "[(1, 0), (1, 1), (0, 1),]",
        "{{1, 0}, {1, 1}, {0, 1}}",
        "[[1,0],[1,1],[0,1]]",
        "[\n  [\n    1,\n    0\n  ],\n  [\n    1,\n    1\n  ],\n  [\n    0,\n    1\n  ]\n]",
        "\"points\": [[1, 0], [1, 1], [0, 1]],",
        "[{\"points\": [[1, 0], [1, 1], [0, 1]], \"weights\": [1, 1, 1]}, {\"points\": []}]",
    };
    for (size_t i = 0; i < G_N_ELEMENTS(forms); i++)
        assert_reads(scene_default(), "points", forms[i], "1 0; 1 1; 0 1");
}

static void test_commas_in_points(void)
{
    static const char *const cases[][2] = {
        {"1,0 0,0; 1,0 0,5", "1 0; 1 0.5"},
        {"1,5 2; 0.551 914; 3, 4", "1.5 2; 0.551 914; 3 4"},
        {"(1, 0,5), (0,5 1)", "1 0.5; 0.5 1"},
        {"1 0,5, 0,5 1", "1 0.5; 0.5 1"},
        {"1,0 0,1", "1 0; 0 1"},
        {"1,0 1,0.55 0.55,1 0,1", "1 0; 1 0.55; 0.55 1; 0 1"},
        {"1,0 1,-2 -1,-2 -1,0", "1 0; 1 -2; -1 -2; -1 0"},
        {"(1,0) (1,2) (-1,2) (-1,0)", "1 0; 1 2; -1 2; -1 0"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++)
        assert_reads(scene_default(), "points", cases[i][0], cases[i][1]);
    assert_refused(scene_default(), "points", "1,0 0,0 1,0 0,5",
                   "write “1 0; 0 0; 1 0; 0 5”, or “1.0 0.0; 1.0 0.5” if");
}

static void test_bad_points(void)
{
    static const char *const texts[] = {
        "1,0",
        "1,0,5 0,5,1",
        "1,0 1,1 0",
        "1, 0, 1, 1",
        "1,0 0,0; 1,0",
        "(1,0,5), (0, 1)",
        "(1, 0), (1, 1), 0",
        "(1, 0), (1, 1), (0",
        "[[1, 0], [1, 1]",
        "[[1, 0], [1, 1e7]]",
        "[[1, 0], [1, null]]",
        "(())",
        "()",
        "{\"curves\": []}",
        "{\"curves\": [{\"points\": [[1, 0], [0, 1]]",
        "{\"radius\": 0, \"curves\": [{\"points\": [[1, 0], [0, 1]]}]}",
        "{\"points\": [[1, 0], [0, 1]], \"weights\": [1]}",
        "{\"points\": [[1, 0], [0, 1]], \"weights\": [1, -1]}",
    };
    for (size_t i = 0; i < G_N_ELEMENTS(texts); i++)
        assert_refused(scene_default(), "points", texts[i], "such as “1 0; 1 1; 0 1”");
}

/* Its keys are sorted, so the drawing's come before the report's own. */
static void test_whole_report(void)
{
    static const char report[] =
        "{\"alpha\": -90, \"centre\": [10, 20], \"curves\": [{\"points\": [[10, 21], [12, 21], "
        "[12, 20]], \"weights\": [1, 0.5, 1]}], \"drawing\": {\"element\": \"a\\\"}\", \"start\": "
        "5}, \"radius\": 2, \"ratio\": 0.5, \"rotation\": 0, \"start\": 90}";
    Scene scene = scene_default();
    g_assert_true(settings_parse(&scene, "points", report, NULL, NULL));
    g_autofree char *text = lecture_serialise_scene(&scene);
    assert_contains(text, "points=1 0; 1 1; 0 1\nweights=1 0.5 1\n");
}

static void test_distances(void)
{
    const Scene metric = scene_of("radius=40mm");
    assert_reads(metric, "grid", "1um", "0.001");
    assert_reads(metric, "grid", "7 µm", "0.007");
    assert_reads(metric, "grid", "1/64in", "0.396875");
    assert_reads(metric, "target", "0,01cm smooth", "0.1 smooth");
    assert_reads(metric, "target", "0.1%", "0.04");
    assert_reads(scene_of("radius=1in path=M9,0C9,5,5,9,0,9"), "grid", "0.75pt", "1");
    assert_refused(metric, "grid", "-1mm", "Invalid grid");
    assert_refused(metric, "grid", "nonemm", "Invalid grid");
    assert_refused(scene_default(), "grid", "1um", "“grid” is in µm, but the radius has no unit");
    assert_refused(scene_default(), "target", "1mm smooth", "the radius has no unit");
}

static void test_in_a_lecture(void)
{
    g_autoptr(Lecture) lecture = lecture_parse_text(
        "[Scene 1]\ngrid=1um\ntarget=0.01mm\npoints=1,0 1,1 0,1 ; mine\nradius=2cm\n"
        "[Scene 2]\ngrid=1um\npath=drawing 1\n[Drawing 1]\nunit=0.5mm\npath=M9 0C9 5 5 9 0 9\n");
    g_autofree char *text = lecture_serialise(lecture);
    assert_contains(text, "points=1 0; 1 1; 0 1 # mine\nradius=2cm\ngrid=0.0001\ntarget=0.001\n");
    assert_contains(text, "path=drawing 1\ngrid=0.002\n");

    g_autoptr(GError) error = NULL;
    g_assert_null(lecture_parse_unlimited(
        "[Scene 1]\ngrid=1um\npath=drawing 1\n[Drawing 1]\nunit=font\npath=M0 0H1", "", &error));
    assert_contains(error->message, "line 2, [Scene 1]: “grid” is in µm, but a font’s units");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/typing/forms-of-points", test_forms_of_points);
    g_test_add_func("/typing/commas-in-points", test_commas_in_points);
    g_test_add_func("/typing/bad-points", test_bad_points);
    g_test_add_func("/typing/whole-report", test_whole_report);
    g_test_add_func("/typing/distances", test_distances);
    g_test_add_func("/typing/in-a-lecture", test_in_a_lecture);
    return g_test_run();
}
