/* Stepping through lectures, editing them and presenting them. */
#include "driver.h"
#include "lecture/lessons.h"
#include "render/pages/readout.h"
#include "support.h"

static void test_one_key_leads_through_the_course(void)
{
    g_autoptr(Driver) driver = driver_new_on_lesson("bezier.arcscope", 1);
    const Interaction *interaction = driver->interaction;
    for (int lesson = 0; lesson < lessons_count(); lesson++) {
        g_autoptr(Lecture) expected = lessons_load(lesson);
        for (int i = 0; i < lecture_length(expected); i++) {
            const Slide *slide = lecture_slide(expected, i);
            g_assert_cmpstr(document_slide(interaction)->title, ==, slide->title);
            g_assert_true(scene_equal(&driver->study->scene, &slide->scene));
            g_assert_true(document_withholds_answer(interaction) == (*slide->answer != '\0'));
            driver_keys(driver, *slide->answer != '\0' ? "Page_Down Page_Down" : "Page_Down");
        }
    }
    g_assert_false(driver_can(driver, "next"));
    g_assert_cmpstr(driver->request.text, ==, "");
}

static void test_unsaved_work_is_left_to_the_window(void)
{
    g_autoptr(Driver) driver = driver_new_on_lesson("bezier.arcscope", LAST_SCENE);
    driver_keys(driver, "plus ctrl+u Page_Down Page_Down");
    g_assert_cmpstr(driver->request.text, ==, "next-lesson");
    g_assert_cmpstr(document_provenance(driver->interaction).lesson, ==, "bezier.arcscope");
    g_assert_true(document_is_modified(driver->interaction));
}

static void test_typing_and_reordering_are_one_step_each(void)
{
    g_autoptr(Driver) driver = driver_new_on_lecture(plain_lecture(), 2);
    Interaction *interaction = driver->interaction;
    g_autofree char *title = g_strdup(document_slide(interaction)->title);
    document_set_words(interaction, "a", "", "");
    document_set_words(interaction, "ab", "c", "");
    document_move(interaction, 2, false);
    document_move(interaction, 4, true);
    driver_command(driver, "move-up", NULL);
    g_assert_cmpstr(lecture_slide(document_lecture(interaction), 3)->title, ==, "ab");

    driver_keys(driver, "ctrl+z");
    g_assert_cmpint(document_index(interaction), ==, 4);
    driver_keys(driver, "ctrl+z");
    g_assert_cmpstr(lecture_slide(document_lecture(interaction), 1)->title, ==, "ab");
    driver_keys(driver, "ctrl+z");
    g_assert_cmpstr(document_slide(interaction)->title, ==, title);
    g_assert_false(driver_can(driver, "undo"));
}

static void test_the_first_scene_starts_a_lecture(void)
{
    g_autoptr(Driver) driver = driver_new("alpha=45");
    driver_keys(driver, "ctrl+n");
    g_assert_true(interaction_screen(driver->interaction).lists_scenes);
    g_assert_cmpstr(driver->request.text, ==, "name-scene");
    g_assert_false(driver_can(driver, "remove-scene"));
    driver_keys(driver, "ctrl+z");
    g_assert_null(document_lecture(driver->interaction));
    g_assert_false(document_is_modified(driver->interaction));
    g_assert_false(interaction_screen(driver->interaction).lists_scenes);
}

static void test_a_changed_view_outlasts_a_reload(void)
{
    g_autoptr(Driver) driver = driver_new_on_lecture(plain_lecture(), 2);
    interaction_set(driver->interaction, "segments", "17");
    document_reload(driver->interaction, lessons_load(0));
    g_assert_cmpint(document_index(driver->interaction), ==, 1);
    g_assert_cmpint(driver->study->scene.arc.segments, ==, 17);

    driver_command(driver, "revert-scene", NULL);
    document_reload(driver->interaction, lessons_load(1));
    g_assert_false(document_has_strayed(driver->interaction));
}

static void test_a_clicker_steps_while_presenting(void)
{
    g_autoptr(Driver) driver = driver_new_on_lecture(plain_lecture(), 1);
    const Interaction *interaction = driver->interaction;
    g_assert_false(driver_keys(driver, "Right"));
    driver->focus = FOCUS_PANEL;
    driver_keys(driver, "F5 p Right Down Left");
    g_assert_cmpint(document_index(interaction), ==, 1);
    g_assert_false(document_has_strayed(interaction));

    /* The key that brings the picture back does nothing else, and the hall is told of no stray one.
     */
    driver_keys(driver, "b Right v");
    g_assert_false(interaction_screen(interaction).blank);
    g_assert_cmpint(document_index(interaction), ==, 1);
    g_assert_cmpstr(driver->message.text, ==, "");

    driver_keys(driver, "h Escape");
    g_assert_false(interaction_screen(interaction).presenting);
    g_assert_true(interaction_screen(interaction).shows_sliders);
}

static void test_target(void)
{
    g_autoptr(Driver) driver =
        driver_new("method=midpoint radius=50mm segments=5 target=1um lock=1e-4");
    const double gain = driver->study->scales.fitted_gain;
    driver_keys(driver, "n");
    assert_contains(readout_text(driver->study).text, "≤ 0.001 mm: not yet");
    driver_keys(driver, "n");
    assert_contains(readout_text(driver->study).text, "reached");
    g_assert_cmpfloat(driver->study->scales.fitted_gain, ==, gain);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/course/one-key", test_one_key_leads_through_the_course);
    g_test_add_func("/course/unsaved-work", test_unsaved_work_is_left_to_the_window);
    g_test_add_func("/course/typing-and-reordering", test_typing_and_reordering_are_one_step_each);
    g_test_add_func("/course/first-scene", test_the_first_scene_starts_a_lecture);
    g_test_add_func("/course/reload", test_a_changed_view_outlasts_a_reload);
    g_test_add_func("/course/clicker", test_a_clicker_steps_while_presenting);
    g_test_add_func("/course/target", test_target);
    return g_test_run();
}
