/* In the smallest panels of a window, text keeps its size and its place, and what matters stays. */
#include <locale.h>

#include "geometry/methods/method.h"
#include "lecture/lessons.h"
#include "render/chart/label.h"
#include "render/figure/panel.h"
#include "render/pages/readout.h"
#include "scene/describe.h"
#include "scene/focus.h"
#include "scene/pages.h"
#include "scenes.h"
#include "study/listed-methods.h"
#include "support.h"
#include "transcript.h"

enum { WIDTH = 680, HEIGHT = 400, RANDOM_SCENES = 100 };

static Theme window_theme(double text_scale)
{
    return theme_new(&(Appearance){.interactive = true, .text_scale = text_scale, .density = 1},
                     400, 200);
}

/* Those of the probe at `t`, or of the panel itself if that is NAN. */
static GArray *texts_of(const Study *study, PanelId panel, Point size, double t)
{
    const Theme theme = window_theme(1);
    cairo_surface_t *image = cairo_image_surface_create(CAIRO_FORMAT_RGB24, WIDTH, HEIGHT);
    cairo_t *cr = cairo_create(image);
    GArray *texts = g_array_new(FALSE, FALSE, sizeof(Text));
    Canvas canvas;
    canvas_begin(&canvas, cr, &theme, (Rect){0, 0, size.x, size.y});
    transcript_record(texts);
    if (isnan(t))
        panel_draw(panel, &canvas, study);
    else
        panel_draw_probe(panel, &canvas, study, t);
    transcript_record(NULL);
    canvas_end(&canvas);
    cairo_destroy(cr);
    cairo_surface_destroy(image);
    return texts;
}

static const Text *find_text(const GArray *texts, const char *part)
{
    for (guint i = 0; i < texts->len; i++)
        if (strstr(g_array_index(texts, Text, i).text.text, part) != NULL)
            return &g_array_index(texts, Text, i);
    return NULL;
}

static const char *fault_of(const GArray *texts, guint index, Point size)
{
    const Text *text = &g_array_index(texts, Text, index);
    if (text->font.size < 10)
        return "is too small";
    if (!rect_encloses(rect_grow((Rect){0, 0, size.x, size.y}, 0.5), text->box))
        return "leaves its panel";
    if (g_regex_match_simple("\\pN[.,]?…", text->text.text, 0, 0))
        return "has a cut number";
    for (guint i = 0; i < index; i++)
        if (rect_overlaps(rect_grow(text->box, -0.01), g_array_index(texts, Text, i).box))
            return "overlaps another";
    return NULL;
}

static void check_panel(const Study *study, PanelId panel, Point size, double t)
{
    g_autoptr(GArray) texts = texts_of(study, panel, size, t);
    g_assert_true(texts->len > 0 || !isnan(t));
    for (guint i = 0; i < texts->len; i++) {
        const char *fault = fault_of(texts, i, size);
        if (fault == NULL)
            continue;
        g_autofree char *options = scene_as_options(&study->scene);
        g_test_message("%s at %g×%g: “%s” %s:%s", panel_name(panel), size.x, size.y,
                       g_array_index(texts, Text, i).text.text, fault, options);
        g_test_fail();
    }
}

/* The least that a panel gets, and what it gets in a window of 680×600. */
static const Point sizes[PANEL_READOUT + 1][2] = {
    [PANEL_CURVE] = {{170, 180}, {295, 330}},       [PANEL_PHI] = {{250, 70}, {375, 105}},
    [PANEL_RADIAL] = {{250, 70}, {375, 105}},       [PANEL_CURVATURE] = {{250, 70}, {375, 105}},
    [PANEL_SLOPES] = {{215, 170}, {375, 150}},      [PANEL_TABLE] = {{215, 170}, {375, 130}},
    [PANEL_VALLEY] = {{215, 110}, {375, 150}},      [PANEL_LENGTH] = {{115, 90}, {175, 130}},
    [PANEL_COEFFICIENTS] = {{135, 90}, {200, 130}}, [PANEL_DRIFT] = {{250, 70}, {375, 160}},
    [PANEL_SPEED] = {{250, 70}, {375, 160}},        [PANEL_FEWEST] = {{215, 170}, {375, 280}},
    [PANEL_POINTS] = {{215, 170}, {375, 280}},      [PANEL_CONE] = {{215, 170}, {375, 280}},
    [PANEL_OUTLINE] = {{130, 110}, {170, 170}},     [PANEL_ARCS] = {{130, 70}, {170, 130}},
    [PANEL_PRINTED] = {{215, 170}, {670, 330}},     [PANEL_READOUT] = {{380, 40}, {670, 24}},
};

static void check_scene(const Scene *scene)
{
    g_auto(Study) study = {0};
    study_update(&study, scene);
    for (PanelId panel = 0; panel <= PANEL_READOUT; panel++) {
        if (panel == PANEL_READOUT ? scene_readout_items(scene) == 0 : !study_shows(&study, panel))
            continue;
        for (int i = 0; i < 2; i++) {
            check_panel(&study, panel, sizes[panel][i], NAN);
            if (study.solution.subject != NULL)
                check_panel(&study, panel, sizes[panel][i], 0.3);
        }
    }
}

static void test_small_panels(void)
{
    for (int lesson = 0; lesson < lessons_count(); lesson++) {
        g_autoptr(Lecture) lecture = lessons_load(lesson);
        for (int i = 0; i < lecture_length(lecture); i++)
            check_scene(&lecture_slide(lecture, i)->scene);
    }
    g_autoptr(GRand) random = g_rand_new_with_seed(HEIGHT);
    for (int i = 0; i < RANDOM_SCENES; i++) {
        const Scene scene = scene_at_random(random);
        check_scene(&scene);
    }
}

static void test_small_panels_in_german(void)
{
    if (!speak_german())
        return;
    g_assert_cmpstr(panel_name(PANEL_TABLE), !=, panel_get(PANEL_TABLE)->name);
    test_small_panels();
    g_assert_nonnull(setlocale(LC_ALL, "C"));
}

static void test_a_magnified_gap_is_always_stated(void)
{
    const Scene scene = scene_of("ratio=0.8 segments=8");
    g_auto(Study) study = {0};
    study_update(&study, &scene);
    g_autoptr(GArray) texts = texts_of(&study, PANEL_CURVATURE, sizes[PANEL_CURVATURE][0], NAN);
    g_assert_nonnull(find_text(texts, "gap ×"));
}

static void test_floors(void)
{
    g_assert_cmpfloat(window_theme(1).em, ==, 12);
    g_assert_cmpfloat(window_theme(0.75).small.size, >=, 10);
    g_assert_cmpfloat(window_theme(2).em, >, 12);
    g_assert_cmpfloat(window_theme(2).least_type, >, 10);

    const Appearance exported = {.text_scale = 1, .density = 1};
    g_assert_cmpfloat(2 * theme_new(&exported, 200, 100).em, ==, theme_new(&exported, 400, 200).em);
}

static void test_numbers_stay_whole(void)
{
    const Theme theme = window_theme(1);
    g_autoptr(GString) cuts = g_string_new(NULL);
    Phrase last = {0};
    for (int width = 0; width < 300; width++) {
        const Phrase cut =
            label_fit(&theme, theme.body, "Gap e = 1.961×10⁻⁴ by 289\u00A0000× more", width).text;
        if (!g_str_equal(cut.text, last.text))
            g_string_append_printf(cuts, "%s\n", cut.text);
        last = cut;
    }
    assert_contains(cuts->str, "Gap…\nGap e = 1.961×10⁻⁴ …\n");
    assert_contains(cuts->str, "\nGap e = 1.961×10⁻⁴ by…\nGap e = 1.961×10⁻⁴ by 289\u00A0000× …\n");
    g_assert_cmpstr(last.text, ==, "Gap e = 1.961×10⁻⁴ by 289\u00A0000× more");
}

static bool pick_text(const Study *study, Point size, const Text *text, Point dragged, Scene *scene)
{
    const Theme theme = window_theme(1);
    const Press press = {study, &theme, {0, 0, size.x, size.y}, rect_centre(text->box), dragged};
    *scene = study->scene;
    return panel_pick(PANEL_FEWEST, &press, scene);
}

/* Returns how many rows are shown. */
static int check_rows_are_picked(const Study *study, Point size, const GArray *texts)
{
    const ListedMethods listed = listed_methods_of(study);
    int shown = 0;
    for (int row = 0; row < listed.count; row++) {
        const Arc arc = study_arc_with(study, listed.methods[row]);
        for (guint i = 0; i < texts->len; i++) {
            const Text *text = &g_array_index(texts, Text, i);
            if (!g_str_equal(text->text.text, describe_briefly(&arc).text))
                continue;
            Scene scene;
            g_assert_true(pick_text(study, size, text, (Point){0, 0}, &scene));
            g_assert_cmpint(scene.arc.method, ==, arc.method);
            shown++;
        }
    }
    return shown;
}

static void test_table_pages(void)
{
    const Point size = {500, 130};
    Scene scene = scene_default();
    scene.all_methods = true;
    g_auto(Study) study = {0};
    study_update(&study, &scene);
    const ListedMethods listed = listed_methods_of(&study);
    scene.arc.method = listed.methods[0];
    int seen = 0;
    do {
        study_update(&study, &scene);
        g_autoptr(GArray) texts = texts_of(&study, PANEL_FEWEST, size, NAN);
        g_assert_nonnull(find_text(texts, method_get(scene.arc.method)->name));
        const int shown = check_rows_are_picked(&study, size, texts);
        seen += shown;
        const Text *more = find_text(texts, phrase("%d more rows", listed.count - shown).text);
        g_assert_nonnull(more);
        g_assert_false(pick_text(&study, size, more, (Point){0, 5}, &scene));
        g_assert_true(pick_text(&study, size, more, (Point){0, 0}, &scene));
    } while (scene.arc.method != listed.methods[0] && seen <= listed.count);
    g_assert_cmpint(seen, ==, listed.count);
}

static void test_readout(void)
{
    Scene scene = scene_of("radius=38.1 grid=0.001");
    scene.target.deviation = 0.001;
    g_auto(Study) study = {0};
    study_update(&study, &scene);

    g_autoptr(GArray) low = texts_of(&study, PANEL_READOUT, (Point){330, 24}, NAN);
    g_assert_cmpint(low->len, ==, 4);
    g_assert_cmpfloat(find_text(low, "max |e|")->box.top, ==, find_text(low, "target")->box.top);

    g_autoptr(GArray) tall = texts_of(&study, PANEL_READOUT, (Point){500, 40}, NAN);
    g_assert_nonnull(find_text(tall, "target"));
    g_assert_cmpfloat(find_text(tall, "joins")->box.top, >, find_text(tall, "max |e|")->box.bottom);
}

static void test_ratios(void)
{
    g_assert_cmpstr(describe_ratio(289123).text, ==, "289\u00A0000× larger");
    g_assert_cmpstr(describe_ratio(1 / 1234.0).text, ==, "1230× smaller");
    g_assert_cmpstr(describe_ratio(999.7e6).text, ==, "1\u00A0billion× larger");
    g_assert_cmpstr(describe_ratio(2.9e13).text, ==, "29\u00A0trillion× larger");
    g_assert_cmpstr(describe_ratio(2e19).text, ==, "≈10¹⁹× larger");
    g_assert_cmpstr(describe_ratio(1.3).text, ==, "1.30× larger");
    g_assert_cmpstr(describe_ratio(1.000312).text, ==, "1.00031× larger");
    g_assert_cmpstr(describe_ratio(1 + 1e-12).text, ==, "the same");
}

static void test_rounding_is_no_movement(void)
{
    const Scene scene = scene_default();
    g_auto(Study) study = {0};
    study_update(&study, &scene);
    solution_keep_earlier(&study.solution, &scene.arc, DERIVED_BY_LOWERING, 8.476e-19);
    assert_contains(readout_text(&study).text, "the curve has not moved");
    solution_keep_earlier(&study.solution, &scene.arc, DERIVED_BY_LOWERING, 8.476e-9);
    assert_contains(readout_text(&study).text, "moved by 8.476×10⁻⁹");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/legible/magnified-gap", test_a_magnified_gap_is_always_stated);
    g_test_add_func("/legible/floors", test_floors);
    g_test_add_func("/legible/numbers-stay-whole", test_numbers_stay_whole);
    g_test_add_func("/legible/table-pages", test_table_pages);
    g_test_add_func("/legible/readout", test_readout);
    g_test_add_func("/legible/ratios", test_ratios);
    g_test_add_func("/legible/rounding-is-no-movement", test_rounding_is_no_movement);
    g_test_add_func("/legible/small-panels", test_small_panels);
    g_test_add_func("/legible/small-panels-in-german", test_small_panels_in_german);
    return g_test_run();
}
