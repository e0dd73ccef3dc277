/* A drawing's side panel, units, the numbers in the fields, and the help's examples. */
#include <pango/pango.h>

#include "driver.h"
#include "import/path-data.h"
#include "interaction/help-topics.h"
#include "render/pages/outline-map.h"
#include "support.h"

/* A straight piece, and then a quarter circle. */
#define CORNER "M0,0H20C25.523,0,30,4.477,30,10"

static Point middle_of(const Driver *driver, int segment)
{
    const Press press = driver_press(driver, PANEL_OUTLINE);
    const OutlineMap map = outline_map_new(&driver->study->scene.source, press.theme, press.area);
    const Bezier curve = outline_map_segment(&map, segment);
    return bezier_point(&curve, 0.5);
}

static void test_a_selection_never_changes_the_layout(void)
{
    g_autoptr(Driver) driver = driver_new("path=" CORNER);
    const Layout before = interaction_layout(driver->interaction);
    interaction_press(driver->interaction, PANEL_OUTLINE, middle_of(driver, 0), BUTTON_MAIN);
    g_assert_cmpint(driver->study->solution.kind, ==, CURVE_NONE);
    const Layout during = interaction_layout(driver->interaction);
    for (PanelId panel = 0; panel <= PANEL_READOUT; panel++) {
        g_assert_true(during.shown[panel] == before.shown[panel]);
        g_assert_true(rect_equal(during.areas[panel], before.areas[panel]));
    }
    interaction_release(driver->interaction);
    driver_keys(driver, "Escape");
    g_assert_cmpint(driver->study->solution.kind, ==, CURVE_OF_DRAWING);
}

static void test_no_method_is_named_for_the_original(void)
{
    g_autoptr(Driver) driver = driver_new("path=" CORNER " segments=2");
    g_assert_cmpstr(controls_describe(driver->study).method, ==, "As drawn");
    g_assert_cmpstr(control_text(driver->study, CONTROL_SEGMENTS).text, ==, "1");
    /* Each of these asks for what the scene holds already, and must still show the replacement. */
    driver_command(driver, "method", "equioscillating");
    g_assert_cmpstr(controls_describe(driver->study).method, ==, "Equioscillating");
    driver_command(driver, "version", "original");
    driver_keys(driver, "n");
    g_assert_cmpint(driver->study->solution.kind, ==, CURVE_REPLACEMENT);
    g_assert_cmpint(study_segments(driver->study), ==, 2);
}

static void test_closing_a_drawing_returns_to_the_scene_before(void)
{
    g_autoptr(Driver) driver = driver_new("method=quartic alpha=135 segments=3 page=handle");
    const Scene before = driver->study->scene;
    for (int i = 0; i < 2; i++) {
        g_autoptr(Drawing) drawing = path_data_read(CORNER, NULL);
        interaction_open_drawing(driver->interaction, drawing);
        driver_keys(driver, "m n");
    }
    driver_command(driver, "close-drawing", NULL);
    g_assert_true(scene_equal(&driver->study->scene, &before));
}

static void test_closing_a_lesson_returns_to_the_scene_before(void)
{
    g_autoptr(Driver) driver = driver_new("radius=12.5mm path=" CORNER);
    const Scene before = driver->study->scene;
    document_open_lesson(driver->interaction, 0);
    document_open_lesson(driver->interaction, 6);
    document_go(driver->interaction, document_length(driver->interaction) - 1);
    document_open(driver->interaction, NULL, (Provenance){0}, 0);
    g_assert_true(scene_equal(&driver->study->scene, &before));
    driver_keys(driver, "ctrl+z");
    g_assert_cmpfloat(study_target(driver->study), >, 0);

    /* A lecture that was begun from the view leaves that view. */
    driver_keys(driver, "ctrl+n");
    document_open(driver->interaction, NULL, (Provenance){0}, 0);
    g_assert_cmpfloat(study_target(driver->study), >, 0);
}

static void test_escape_ends_a_presentation_at_once(void)
{
    g_autoptr(Driver) driver = driver_new("");
    driver_keys(driver, "F5 p Escape");
    g_assert_false(interaction_screen(driver->interaction).presenting);
}

static void test_units(void)
{
    g_autoptr(Driver) driver = driver_new("page=tolerance");
    const Scene *scene = &driver->study->scene;
    interaction_slide(driver->interaction, CONTROL_TOLERANCE_UNIT, UNIT_MM, 0);
    g_assert_cmpint(scene->unit, ==, UNIT_MM);
    interaction_slide(driver->interaction, CONTROL_TOLERANCE_UNIT, UNIT_UM, 0);
    g_assert_true(interaction_type(driver->interaction, CONTROL_RADIUS, "12.5"));
    g_assert_true(interaction_type(driver->interaction, CONTROL_TOLERANCE, "1"));
    g_assert_cmpfloat_with_epsilon(study_tolerance(driver->study), 0.001, 1e-18);
    /* Four segments stray by 2.45 µm, and five by 0.64. */
    g_assert_cmpint(study_segments(driver->study), ==, 5);

    g_assert_true(interaction_type(driver->interaction, CONTROL_RADIUS, "2in"));
    g_assert_cmpint(scene->unit, ==, UNIT_IN);
    g_assert_cmpstr(control_text(driver->study, CONTROL_RADIUS).text, ==, "2");
    interaction_slide(driver->interaction, CONTROL_UNIT, UNIT_NONE, 0);
    g_assert_cmpstr(driver->study->solution.problem.text, ==, "");
}

static void test_fields_are_for_people(void)
{
    static const char *const cases[][2] = {
        {"alpha=-135", "−135°"},
        {"alpha=1rad", "57.2958°"},
        {"alpha=359.99999", "359.99999°"},
        {"path=M10,0A10,10,0,0,0,6.611883,-7.502200", "−48.61°"}};
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(Driver) driver = driver_new(cases[i][0]);
        g_assert_cmpstr(control_text(driver->study, CONTROL_ALPHA).text, ==, cases[i][1]);
    }
    /* What a field shows, it takes. */
    g_autoptr(Driver) driver = driver_new("method=rational alpha=90 segments=1");
    g_assert_true(interaction_type(driver->interaction, CONTROL_WEIGHTS, "1 −0.5 1"));
    g_assert_true(interaction_type(driver->interaction, CONTROL_CENTRE, "−1 −2"));
    g_assert_cmpstr(control_text(driver->study, CONTROL_CENTRE).text, ==, "−1 −2");
}

static void test_side_panels_share_a_narrow_window(void)
{
    g_autoptr(Driver) driver = driver_new_on_lecture(plain_lecture(), 1);
    driver_keys(driver, "F9 F8");
    Screen screen = interaction_screen(driver->interaction);
    g_assert_true(screen.lists_scenes && screen.shows_options);
    driver_keys(driver, "F8");
    driver_resize(driver, 400, 300);
    driver_keys(driver, "F8");
    screen = interaction_screen(driver->interaction);
    g_assert_true(!screen.lists_scenes && screen.shows_options);
}

static void test_help_examples_can_be_shown(void)
{
    for (int i = 0; i < help_topics_count(); i++) {
        const HelpTopic *topic = help_topics_at(i);
        g_assert_true(pango_parse_markup(topic->body, -1, 0, NULL, NULL, NULL, NULL));
        if (topic->settings == NULL)
            continue;
        const Scene scene = help_topic_scene(topic);
        g_auto(Study) study = {0};
        study_update(&study, &scene);
        g_assert_cmpstr(study.solution.problem.text, ==, "");
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/explaining/a-selection-never-changes-the-layout",
                    test_a_selection_never_changes_the_layout);
    g_test_add_func("/explaining/no-method-is-named-for-the-original",
                    test_no_method_is_named_for_the_original);
    g_test_add_func("/explaining/closing-a-drawing-returns-to-the-scene-before",
                    test_closing_a_drawing_returns_to_the_scene_before);
    g_test_add_func("/explaining/closing-a-lesson",
                    test_closing_a_lesson_returns_to_the_scene_before);
    g_test_add_func("/explaining/escape-ends-a-presentation",
                    test_escape_ends_a_presentation_at_once);
    g_test_add_func("/explaining/units", test_units);
    g_test_add_func("/explaining/fields-are-for-people", test_fields_are_for_people);
    g_test_add_func("/explaining/side-panels-share-a-narrow-window",
                    test_side_panels_share_a_narrow_window);
    g_test_add_func("/explaining/help-examples-can-be-shown", test_help_examples_can_be_shown);
    return g_test_run();
}
