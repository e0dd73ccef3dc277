/* The settings by which a scene chooses its focus, moves and is solved. */
#include "lecture/lecture-read.h"
#include "lecture/lecture-write.h"
#include "scene/exercise.h"
#include "scene/focus.h"
#include "scene/scene-motion.h"
#include "scene/settings.h"
#include "support.h"

static Scene with(const char *settings, const char *name, const char *text)
{
    Scene scene = scene_of(settings);
    g_autoptr(GError) error = NULL;
    settings_parse(&scene, name, text, NULL, &error);
    g_assert_no_error(error);
    return scene;
}

static void assert_value(const Scene *scene, const char *name, const char *expected)
{
    g_autofree char *value = settings_format(scene, name);
    g_assert_cmpstr(value, ==, expected);
}

static void test_forms(void)
{
    static const char *const cases[][3] = {
        {"panel", "Radial,curve", "radial, curve"},
        {"readout", "joins error", "error, joins"},
        {"readout", "NONE", "none"},
        {"circle", "off", "no"},
        {"controls", "handle, alpha", "alpha, handle"},
        {"spotlight", "peaks, P₁, radial, error", "P1, peaks, error, radial"},
        {"motion", "Alpha  from pi/2 to 180°", "alpha from 90 to 180"},
        {"solution", "degree 5 AND ends Tangent", "degree 5 and ends tangent"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        const Scene scene = with("", cases[i][0], cases[i][1]);
        assert_value(&scene, cases[i][0], cases[i][2]);
    }
}

static void test_refusals_name_the_cause(void)
{
    static const char *const cases[][3] = {
        {"panel", "curve, curve", "curve, curve"},
        {"panel", "curve, phi, radial, curvature", "two or three"},
        {"readout", "error, speed", "error, speed"},
        {"controls", "alpha, colour", "colour"},
        {"spotlight", "P10", "P10"},
        {"motion", "wobble", "wobble"},
        {"motion", "segments from 0 to 8", "from 1 to 1024"},
        {"motion", "layers from none to hull", "layers"},
        {"solution", "degree 12", "from 2 to 9"},
        {"solution", "motion level", "motion"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        const Scene before = scene_default();
        Scene scene = before;
        g_autoptr(GError) error = NULL;
        g_assert_false(settings_parse(&scene, cases[i][0], cases[i][1], NULL, &error));
        assert_contains(error->message, cases[i][2]);
        g_assert_true(scene_equal(&scene, &before));
    }
}

static void test_the_middle_of_a_motion(void)
{
    static const char *const cases[][4] = {
        {"", "handle from 0.55 to 0.554", "handle", "0.552"},
        {"", "segments from 1 to 9", "segments", "5"},
        {"", "zoom from 1 to 100", "zoom", "10"},
        {"", "gain from 400 to 4", "gain", "40"},
        {"", "probe from 0 to 3", "probe", "1.5"},
        {"method=rational", "weights from 1 0.2 1 to 1 2 1", "weights", "1 1.1 1"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        const Scene saved = with(cases[i][0], "motion", cases[i][1]);
        Scene scene = saved;
        g_assert_true(scene_move_to(&scene, 0.5, NULL));
        assert_value(&scene, cases[i][2], cases[i][3]);
        g_assert_cmpfloat_with_epsilon(scene_motion_fraction(&scene), 0.5, 1e-12);
        g_assert_true(scene_is_along(&scene, &saved));
        scene.arc.radius = 2;
        g_assert_false(scene_is_along(&scene, &saved));
    }
}

/* Chebyshev's zeros: u = 2t − 1 is cos((2k + 1)π/12). */
static void test_levelling_ends_at_chebyshev(void)
{
    Scene scene = with("method=zeros alpha=90 segments=1", "zeros", "0.1 0.2 0.4");
    g_assert_true(settings_parse(&scene, "motion", "level", NULL, NULL));
    g_assert_true(scene_move_to(&scene, 1, NULL));
    for (int k = 0; k < 3; k++)
        g_assert_cmpfloat_with_epsilon(scene.arc.zeros.t[k], (1 - cos((2 * k + 1) * G_PI / 12)) / 2,
                                       1e-6);
}

static void test_a_solution_brings_its_method(void)
{
    Scene scene = with("method=midpoint", "solution", "degree 5 and ends free");
    g_assert_true(scene_apply_solution(&scene, NULL));
    assert_value(&scene, "method", "best");
    assert_value(&scene, "ends", "free");
}

/* A release took any of these for a note of the lecturer's own. */
static void test_a_released_files_own_keys_are_kept(void)
{
    static const char *const lines[] = {
        "readout=the third paragraph", "circle=Anna and Ben",      "controls=remote",
        "spotlight=left aisle",        "motion=walk to the board", "solution=see sheet 4"};
    for (size_t i = 0; i < G_N_ELEMENTS(lines); i++) {
        char *text = g_strdup_printf("[Lecture]\nformat=1\n\n[Scene 1]\nalpha=90\n%s\n", lines[i]);
        g_autoptr(GBytes) bytes = g_bytes_new_take(text, strlen(text));
        g_autoptr(GPtrArray) warnings = g_ptr_array_new_with_free_func(g_free);
        g_autoptr(Lecture) lecture = lecture_parse(bytes, "old", warnings, NULL);
        g_assert_nonnull(lecture);
        g_assert_cmpuint(warnings->len, ==, 1);
        const Scene expected = scene_of("alpha=90");
        g_assert_true(scene_equal(&lecture_slide(lecture, 0)->scene, &expected));
        g_autofree char *written = lecture_serialise(lecture);
        assert_contains(written, lines[i]);
    }
}

static void test_turned_points_stay_in_range(void)
{
    Scene scene = with("method=free alpha=180 segments=1 points=1,0;1e6,1e6;-1,0", "motion",
                       "alpha from 180 to 90");
    g_assert_true(scene_move_to(&scene, 1, NULL));
    g_assert_cmpfloat(scene.arc.free.points[1].x, ==, ARC_MAX_COORDINATE);
}

static void test_a_panel_set_under_a_lifted_focus_stays(void)
{
    const Scene staged = with("controls=none", "panel", "curve, radial");
    Scene scene = scene_unfocused(&staged);
    g_assert_true(settings_parse(&scene, "panel", "phi", NULL, NULL));
    scene = scene_refocused(&scene);
    assert_value(&scene, "panel", "phi");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/staging-settings/forms", test_forms);
    g_test_add_func("/staging-settings/refusals-name-the-cause", test_refusals_name_the_cause);
    g_test_add_func("/staging-settings/the-middle-of-a-motion", test_the_middle_of_a_motion);
    g_test_add_func("/staging-settings/levelling-ends-at-chebyshev",
                    test_levelling_ends_at_chebyshev);
    g_test_add_func("/staging-settings/a-solution-brings-its-method",
                    test_a_solution_brings_its_method);
    g_test_add_func("/staging-settings/a-released-files-own-keys-are-kept",
                    test_a_released_files_own_keys_are_kept);
    g_test_add_func("/staging-settings/turned-points-stay-in-range",
                    test_turned_points_stay_in_range);
    g_test_add_func("/staging-settings/a-panel-set-under-a-lifted-focus",
                    test_a_panel_set_under_a_lifted_focus_stays);
    return g_test_run();
}
