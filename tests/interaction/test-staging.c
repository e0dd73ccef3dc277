/* A scene's focus, its motion and its exercise, as a viewer and a writer meet them. */
#include "driver.h"
#include "interaction/offers.h"
#include "interaction/staging-choices.h"
#include "lecture/lessons.h"
#include "render/figure/symbol-colours.h"
#include "render/pages/readout.h"
#include "scene/settings.h"
#include "study/camera.h"
#include "study/motion-words.h"
#include "support.h"

#define QUARTER "method=custom\nalpha=90\nsegments=1\n"

enum { MOVING = 1, EXERCISE, COUNTING, PLAIN };

static Driver *driver_on(int scene)
{
    static const char *const scenes[] = {
        QUARTER "handle=0.55\npanel=curve, radial\nreadout=none\ncontrols=none\nspotlight=peaks\n"
                "motion=handle from 0.55 to 0.554",
        QUARTER "handle=0.56\ncontrols=handle\nlock=0.005\ntarget=0.0003\nsolution=handle 0.552",
        "method=midpoint\nsegments=2\nmotion=segments from 2 to 6", QUARTER "handle=0.5", NULL};
    return driver_new_on_lecture(lecture_of(scenes), scene);
}

static int count_rings(const Driver *driver, PanelId panel)
{
    const Press press = driver_press(driver, panel);
    g_autoptr(GArray) rings = panel_rings(panel, &press);
    return (int)rings->len;
}

static int count_offers(const Driver *driver)
{
    int count = 0;
    for (int row = 0; row < OFFER_COUNT; row++)
        count += offer_is_shown(driver->study, row);
    return count;
}

static void assert_saved(const Driver *driver, const char *setting, const char *expected)
{
    g_autofree char *value = settings_format(&document_slide(driver->interaction)->scene, setting);
    g_assert_cmpstr(value, ==, expected);
}

static void test_what_is_not_offered_steps_aside(void)
{
    g_autoptr(Driver) driver = driver_on(MOVING);
    const Scene before = driver->study->scene;
    driver_keys(driver, "a n m l g d r k s alt+2");
    interaction_slide(driver->interaction, CONTROL_ALPHA, 45, 0);
    g_assert_false(interaction_type(driver->interaction, CONTROL_SEGMENTS, "3"));
    g_assert_true(scene_equal(&driver->study->scene, &before));
    assert_contains(driver->message.text, "Show All");
    g_assert_cmpint(count_rings(driver, PANEL_CURVE) + count_rings(driver, PANEL_RADIAL), ==, 0);
    const Layout layout = interaction_layout(driver->interaction);
    for (PanelId panel = 0; panel <= PANEL_READOUT; panel++)
        g_assert_true(layout.shown[panel] == (panel == PANEL_CURVE || panel == PANEL_RADIAL));
    g_assert_cmpint(count_offers(driver), ==, 1);
}

static void test_one_key_brings_all_back(void)
{
    g_autoptr(Driver) driver = driver_on(MOVING);
    const Scene before = driver->study->scene;
    driver_keys(driver, "q");
    const Layout layout = interaction_layout(driver->interaction);
    g_assert_true(layout.shown[PANEL_CURVATURE] && layout.shown[PANEL_READOUT]);
    g_assert_cmpint(count_rings(driver, PANEL_CURVE), >=, 4);
    g_assert_false(document_has_strayed(driver->interaction));
    driver_keys(driver, "q");
    g_assert_true(scene_equal(&driver->study->scene, &before));

    driver_keys(driver, "q n ctrl+u");
    assert_saved(driver, "segments", "2");
    assert_saved(driver, "panel", "curve, radial");
}

static void test_the_options_lift_the_limits(void)
{
    g_autoptr(Driver) driver = driver_on(MOVING);
    driver_keys(driver, "F8 n F8 n");
    g_assert_cmpint(driver->study->scene.arc.segments, ==, 2);
}

static void test_space_plays_the_motion_on_still_scales(void)
{
    g_autoptr(Driver) driver = driver_on(MOVING);
    const Scales scales = driver->study->scales;
    const double gain = camera_gain(driver->study);
    driver_keys(driver, "space");
    double handle = 0;
    while (interaction_is_playing(driver->interaction)) {
        driver_wait(driver, 0.2);
        g_assert_cmpfloat(driver->study->scene.arc.handle, >, handle);
        handle = driver->study->scene.arc.handle;
        g_assert_cmpfloat(camera_gain(driver->study), ==, gain);
        g_assert_cmpmem(driver->study->scales.half_range, sizeof scales.half_range,
                        scales.half_range, sizeof scales.half_range);
        g_assert_false(document_has_strayed(driver->interaction));
    }
    g_assert_cmpfloat(handle, ==, 0.554);
    driver_keys(driver, "ctrl+z");
    g_assert_cmpfloat(driver->study->scene.arc.handle, ==, 0.55);
}

static void test_the_slider_scrubs_it(void)
{
    g_autoptr(Driver) driver = driver_on(MOVING);
    interaction_slide(driver->interaction, CONTROL_MOTION, 0.5, 0);
    g_assert_cmpstr(motion_words(driver->study).value.text, ==, "0.55200");
    driver_keys(driver, "space");
    driver_wait(driver, 0.1);
    g_assert_cmpfloat(driver->study->scene.arc.handle, >, 0.552);

    document_go(driver->interaction, COUNTING - 1);
    interaction_slide(driver->interaction, CONTROL_MOTION, 0.55, 0);
    g_assert_cmpint(driver->study->scene.arc.segments, ==, 4);
    g_assert_false(document_has_strayed(driver->interaction));
    driver_keys(driver, "A");
    g_assert_true(document_has_strayed(driver->interaction));
}

static void test_an_exercise_is_reached_only_fairly(void)
{
    g_autoptr(Driver) driver = driver_on(EXERCISE);
    g_assert_cmpint(count_rings(driver, PANEL_CURVE), ==, 2);
    driver_keys(driver, "n m");
    g_assert_false(document_has_strayed(driver->interaction));

    driver_keys(driver, "q");
    interaction_set(driver->interaction, "method", "minimax");
    driver_keys(driver, "q");
    g_assert_cmpfloat(driver->study->solution.subject->analysis.max_radial, <, 0.0003);
    g_assert_false(study_meets_target(driver->study));
    assert_contains(readout_text(driver->study).text, "only with the scene’s own controls");

    /* The other method has shown where to go, so only a fresh start counts. */
    g_assert_true(interaction_type(driver->interaction, CONTROL_HANDLE, "0.5519"));
    g_assert_false(study_meets_target(driver->study));
    driver_keys(driver, "ctrl+r");
    g_assert_false(interaction_type(driver->interaction, CONTROL_HANDLE, "auto"));
    g_assert_true(interaction_type(driver->interaction, CONTROL_HANDLE, "0.5519"));
    g_assert_true(study_meets_target(driver->study));
}

static void test_remez_does_not_solve_an_exercise(void)
{
    g_autoptr(Driver) driver = driver_new_on_lesson("shaping.arcscope", LAST_SCENE);
    driver_keys(driver, "q r r r q");
    g_assert_true(scene_meets_target(&driver->study->scene, driver->study->solution.subject));
    g_assert_false(study_meets_target(driver->study));
}

static void test_no_slider_snaps_to_the_answer(void)
{
    g_autoptr(Driver) cone = driver_new_on_lesson("cone.arcscope", LAST_SCENE);
    interaction_slide(cone->interaction, CONTROL_CONIC, 0.36, 0);
    g_assert_cmpfloat(cone->study->scene.arc.free.weights[1], ==, 0.36);
    g_autoptr(Driver) pulling = driver_new_on_lesson("pulling-in.arcscope", LAST_SCENE);
    interaction_slide(pulling->interaction, CONTROL_RHO, -0.99, 0);
    g_assert_cmpfloat_with_epsilon(pulling->study->scene.arc.rho, 1 - 0.99 * 0.12781, 1e-5);
}

static void test_the_middle_weight_can_be_typed_alone(void)
{
    g_autoptr(Driver) driver = driver_new_on_lesson("cone.arcscope", LAST_SCENE);
    g_assert_true(interaction_type(driver->interaction, CONTROL_WEIGHTS, "0.342"));
    g_assert_cmpfloat(driver->study->scene.arc.free.weights[1], ==, 0.342);
    g_assert_true(study_meets_target(driver->study));
}

static void test_more_than_enough_is_said(void)
{
    g_autoptr(Driver) driver = driver_new_on_lesson("convergence.arcscope", LAST_SCENE);
    driver_keys(driver, "n n");
    assert_contains(readout_text(driver->study).text, "reached");
    assert_lacks(readout_text(driver->study).text, "less will do");
    driver_keys(driver, "n");
    assert_contains(readout_text(driver->study).text, "reached, but less will do");
}

static void test_answer_glides_to_the_solution(void)
{
    g_autoptr(Driver) driver = driver_on(EXERCISE);
    driver_keys(driver, "Page_Down");
    driver_wait(driver, 0.9);
    g_assert_cmpfloat_with_epsilon(driver->study->scene.arc.handle, 0.556, 0.001);
    driver_wait(driver, 1);
    g_assert_cmpfloat(driver->study->scene.arc.handle, ==, 0.552);
    g_assert_true(study_meets_target(driver->study));
    g_assert_false(document_has_strayed(driver->interaction));
    g_assert_cmpint(document_index(driver->interaction), ==, EXERCISE - 1);
    driver_keys(driver, "ctrl+z");
    g_assert_cmpfloat(driver->study->scene.arc.handle, ==, 0.56);
}

static void test_every_lessons_answer_reaches_its_target(void)
{
    for (int lesson = 0; lesson < lessons_count(); lesson++) {
        g_autoptr(Driver) driver = driver_new_on_lecture(lessons_load(lesson), LAST_SCENE);
        driver_keys(driver, "q a n m d r q");
        g_assert_false(study_meets_target(driver->study));
        driver_keys(driver, "Page_Down");
        driver_wait(driver, 2);
        g_assert_true(study_meets_target(driver->study));
    }
}

static void test_a_lesson_leads_on_however_it_was_opened(void)
{
    Lecture *renamed = lessons_load(2);
    g_free(renamed->title);
    renamed->title = g_strdup("Week three");
    g_autoptr(Driver) copy = driver_new_on_lecture(renamed, LAST_SCENE);
    g_assert_cmpint(document_next_lesson(copy->interaction), ==, 3);
    g_autoptr(Driver) other = driver_on(LAST_SCENE);
    g_assert_cmpint(document_next_lesson(other->interaction), ==, -1);
}

static void test_a_writer_is_asked_before_a_view_is_lost(void)
{
    g_autoptr(Driver) driver = driver_on(COUNTING);
    driver_keys(driver, "F9 n");
    g_assert_false(document_asks_before(driver->interaction, 0));
    driver_keys(driver, "A Page_Up");
    g_assert_cmpstr(driver->request.text, ==, "leave-scene");
    g_assert_cmpint(document_index(driver->interaction), ==, COUNTING - 1);
    document_leave(driver->interaction);
    g_assert_cmpint(document_index(driver->interaction), ==, COUNTING - 2);
}

static void test_a_writer_stages_a_scene(void)
{
    g_autoptr(Driver) driver = driver_on(PLAIN);
    Interaction *interaction = driver->interaction;
    static const char *const panels[] = {"curve", "phi", "valley", "radial"};
    for (size_t i = 0; i < G_N_ELEMENTS(panels); i++)
        staging_toggle(interaction, "panel", panels[i]);
    assert_contains(driver->message.text, "at most three");
    assert_saved(driver, "panel", "curve, phi, valley");

    driver_command(driver, "motion-to-view", NULL);
    assert_contains(driver->message.text, "where the motion shall end");
    interaction_set(interaction, "handle", "0.6");
    driver_command(driver, "motion-to-view", NULL);
    assert_saved(driver, "motion", "handle from 0.5 to 0.6");
    interaction_set(interaction, "segments", "2");
    driver_command(driver, "solution-from-view", NULL);
    assert_saved(driver, "solution", "segments 2 and handle 0.6");
    assert_saved(driver, "handle", "0.5");
    g_assert_cmpfloat(driver->study->scene.arc.handle, ==, 0.5);

    g_assert_false(document_stage(interaction, "target", "close"));
    assert_contains(driver->message.text, "“close”");
    driver_keys(driver, "ctrl+z");
    assert_saved(driver, "solution", "none");

    g_assert_true(document_stage(interaction, "motion", "L from 0.5 to 0.7"));
    assert_saved(driver, "motion", "handle from 0.5 to 0.7");
    staging_toggle(interaction, "controls", "none");
    assert_saved(driver, "controls", "none");
    document_stage(interaction, "target", "0.001");
    g_assert_true(document_stage(interaction, "solution", "n 6"));
    assert_contains(driver->message.text, "do not offer");
}

static int count_coloured(const char *settings, const char *text)
{
    g_autoptr(Driver) driver = driver_new(settings);
    g_autoptr(PangoAttrList) colours =
        symbol_colours(text, driver->study, driver_press(driver, PANEL_CURVE).theme);
    GSList *attributes = pango_attr_list_get_attributes(colours);
    const int count = (int)g_slist_length(attributes);
    g_slist_free_full(attributes, (GDestroyNotify)pango_attribute_destroy);
    return count;
}

static void test_only_symbols_with_marks_are_coloured(void)
{
    g_assert_cmpint(count_coloured("", "3P₁ + P₂, L, φ, |e| and κ"), ==, 6);
    g_assert_cmpint(count_coloured("", "P₄, e.g. L’arc, i.e. the Lens"), ==, 0);
    g_assert_cmpint(count_coloured("panel=radial", "P₁, L, φ and e"), ==, 1);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/staging/what-is-not-offered-steps-aside",
                    test_what_is_not_offered_steps_aside);
    g_test_add_func("/staging/one-key-brings-all-back", test_one_key_brings_all_back);
    g_test_add_func("/staging/the-options-lift-the-limits", test_the_options_lift_the_limits);
    g_test_add_func("/staging/space-plays-the-motion-on-still-scales",
                    test_space_plays_the_motion_on_still_scales);
    g_test_add_func("/staging/the-slider-scrubs-it", test_the_slider_scrubs_it);
    g_test_add_func("/staging/an-exercise-is-reached-only-fairly",
                    test_an_exercise_is_reached_only_fairly);
    g_test_add_func("/staging/remez-does-not-solve-an-exercise",
                    test_remez_does_not_solve_an_exercise);
    g_test_add_func("/staging/no-slider-snaps-to-the-answer", test_no_slider_snaps_to_the_answer);
    g_test_add_func("/staging/the-middle-weight-can-be-typed-alone",
                    test_the_middle_weight_can_be_typed_alone);
    g_test_add_func("/staging/more-than-enough-is-said", test_more_than_enough_is_said);
    g_test_add_func("/staging/answer-glides-to-the-solution", test_answer_glides_to_the_solution);
    g_test_add_func("/staging/every-lessons-answer-reaches-its-target",
                    test_every_lessons_answer_reaches_its_target);
    g_test_add_func("/staging/a-lesson-leads-on-however-it-was-opened",
                    test_a_lesson_leads_on_however_it_was_opened);
    g_test_add_func("/staging/a-writer-is-asked-before-a-view-is-lost",
                    test_a_writer_is_asked_before_a_view_is_lost);
    g_test_add_func("/staging/a-writer-stages-a-scene", test_a_writer_stages_a_scene);
    g_test_add_func("/staging/only-symbols-with-marks-are-coloured",
                    test_only_symbols_with_marks_are_coloured);
    return g_test_run();
}
