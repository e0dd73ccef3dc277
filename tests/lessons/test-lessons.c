/* The built-in lessons: their form, and every figure that they quote. */
#include <locale.h>
#include <string.h>

#include "claims.h"
#include "lecture/lecture-load.h"
#include "scene/exercise.h"
#include "support.h"

enum { MIN_SCENES = 4, MAX_SCENES = 14 };

/* In characters: what fits the menu, and three lines when presenting at 1024×768. */
enum { MAX_LESSON_TITLE = 45, MAX_SCENE_TITLE = 50, MAX_CAPTION = 230, MAX_ANSWER = 110 };

typedef struct {
    const char *file;
    void (*claims)(Quote *lesson);
} Lesson;

static const Lesson lessons[] = {
    {"01-bezier.arcscope", claims_bezier},
    {"02-no-polynomial.arcscope", claims_no_polynomial},
    {"03-pulling-in.arcscope", claims_pulling_in},
    {"04-equioscillation.arcscope", claims_equioscillation},
    {"05-three-constants.arcscope", claims_three_constants},
    {"06-convergence.arcscope", claims_convergence},
    {"07-proof.arcscope", claims_proof},
    {"08-joins.arcscope", claims_joins},
    {"09-shaping.arcscope", claims_shaping},
    {"10-weights.arcscope", claims_weights},
    {"11-cone.arcscope", claims_cone},
    {"12-in-the-wild.arcscope", claims_in_the_wild},
};

static Lecture *load(const Lesson *lesson)
{
    g_autoptr(GPtrArray) warnings = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GError) error = NULL;
    Lecture *lecture =
        lecture_load(g_test_get_filename(G_TEST_DIST, lesson->file, NULL), warnings, &error);
    g_assert_no_error(error);
    g_assert_cmpstr(warnings->len > 0 ? warnings->pdata[0] : NULL, ==, NULL);
    g_assert_cmpint(lecture_length(lecture), >=, MIN_SCENES);
    g_assert_cmpint(lecture_length(lecture), <=, MAX_SCENES);
    return lecture;
}

/* xgettext takes the rest of the line as it stands, so that must be what the reader gives too. */
static void check_text(const char *file, const char *key, const char *text, long limit)
{
    g_autofree char *line = g_strdup_printf("\n%s=%s\n", key, text);
    g_assert_nonnull(strstr(file, line));
    g_assert_cmpint(g_utf8_strlen(text, -1), >, 0);
    g_assert_cmpint(g_utf8_strlen(text, -1), <=, limit);
}

static void test_form(const void *data)
{
    const Lesson *lesson = data;
    g_autoptr(Lecture) lecture = load(lesson);
    g_autofree char *file = NULL;
    g_assert_true(g_file_get_contents(g_test_get_filename(G_TEST_DIST, lesson->file, NULL), &file,
                                      NULL, NULL));
    check_text(file, "title", lecture->title, MAX_LESSON_TITLE);
    for (int i = 0; i < lecture_length(lecture); i++) {
        const Slide *slide = lecture_slide(lecture, i);
        check_text(file, "title", slide->title, MAX_SCENE_TITLE);
        check_text(file, "caption", slide->caption, MAX_CAPTION);
        g_assert_cmpint(g_str_has_prefix(slide->title, "Try it"), ==,
                        i == lecture_length(lecture) - 1);
    }
}

/* Axes that are not in view may be of any size. */
static bool is_on_scale(const Study *study)
{
    const bool magnifies = study_shows(study, PANEL_CURVE) && study->scene.layers & LAYER_ERROR;
    return study->solution.subject != NULL &&
           !((magnifies || study_shows(study, PANEL_RADIAL)) &&
             study_is_off_scale(study, QUANTITY_RADIAL)) &&
           !(study_shows(study, PANEL_PHI) && study_is_off_scale(study, QUANTITY_PHI)) &&
           !(study_shows(study, PANEL_CURVATURE) && study_is_off_scale(study, QUANTITY_CURVATURE));
}

/* It offers only some controls and holds its scales. It starts unmet, and its solution meets the
 * target with those controls. */
static void test_exercise(const void *data)
{
    const Lesson *lesson = data;
    g_autoptr(Lecture) lecture = load(lesson);
    const Slide *slide = lecture_slide(lecture, lecture_length(lecture) - 1);
    g_autofree char *file = read_file(g_test_get_filename(G_TEST_DIST, lesson->file, NULL));
    check_text(file, "answer", slide->answer, MAX_ANSWER);
    g_auto(Study) study = {0};
    study_update(&study, &slide->scene);
    g_assert_true(scene_limits_controls(&slide->scene) && !scene_has_motion(&slide->scene));
    g_assert_true(slide->scene.locked_radial > 0);
    g_assert_true(study_target(&study) > 0 && !study_meets_target(&study));

    Scene solved = slide->scene;
    g_assert_true(scene_apply_solution(&solved, NULL));
    g_assert_true(exercise_allows(&slide->scene, &solved));
    study_update(&study, &solved);
    g_assert_true(study_meets_target(&study));
    g_assert_true(is_on_scale(&study));
}

/* Each scene is on its scales, all along its motion, and starts somewhere on that motion. */
static void test_scales(const void *data)
{
    g_autoptr(Lecture) lecture = load(data);
    for (int i = 0; i < lecture_length(lecture); i++) {
        const Quote quote = {.scene = lecture_slide(lecture, i)->scene};
        g_auto(Study) study = {0};
        study_update(&study, &quote.scene);
        const bool moves = scene_has_motion(&quote.scene);
        if (!is_on_scale(&study) || (moves && !all_along(&quote, is_on_scale)))
            g_test_fail_printf("scene %d is off its scale", i + 1);
        if (moves && isnan(scene_motion_fraction(&quote.scene)))
            g_test_fail_printf("scene %d is not on the path of its motion", i + 1);
    }
}

/* Making a quote also checks that its scene is in reach. */
static void test_figures(const void *data)
{
    const Lesson *lesson = data;
    g_autoptr(Lecture) lecture = load(lesson);
    Quote quotes[1 + MAX_SCENES] = {0};
    const int length = lecture_length(lecture);
    const Scene plain = scene_default();
    quotes[0] = quote_of("The title", lecture->title, "", &plain);
    for (int i = 0; i < length; i++) {
        const Slide *slide = lecture_slide(lecture, i);
        g_autofree char *place = g_strdup_printf("Scene %d", i + 1);
        g_autofree char *words = g_strjoin("\n", slide->caption, slide->answer, NULL);
        quotes[i + 1] = quote_of(place, slide->title, words, &slide->scene);
    }
    lesson->claims(quotes);
    g_assert_true(quotes[length].answer_tried);
    for (int i = 0; i <= length; i++)
        quote_finish(&quotes[i]);
}

static void test_none_left_out(void)
{
    g_autoptr(GDir) folder = g_dir_open(g_test_get_dir(G_TEST_DIST), 0, NULL);
    g_assert_nonnull(folder);
    size_t count = 0;
    for (const char *name = g_dir_read_name(folder); name != NULL; name = g_dir_read_name(folder))
        count += g_str_has_suffix(name, ".arcscope");
    g_assert_cmpuint(count, ==, G_N_ELEMENTS(lessons));
}

static void test_finding(void)
{
    const char *text = "Nine of P₁’s often weighted 2.50×10⁻⁴, 0.19E-3, ±1/55, 2.7%, G², −6 "
                       "and a sixty-fourth, at ¾.";
    const double values[] = {9, 2.5e-4, 0.19e-3, 1.0 / 55, 0.027, 2, -6, 1.0 / 64};
    Figure figure = {0};
    for (size_t i = 0; i < G_N_ELEMENTS(values); i++) {
        g_assert_true(figure_find(text, figure.end, &figure));
        g_assert_true(same(figure.value, values[i]));
    }
    g_assert_true(figure_find(text, figure.end, &figure));
    g_assert_true(isnan(figure.value));
    g_assert_false(figure_find(text, figure.end, &figure));
}

static void test_digits(void)
{
    const Figure decimal = figure_in("2.50×10⁻⁴");
    g_assert_true(figure_rounds(&decimal, 2.496e-4));
    g_assert_false(figure_rounds(&decimal, 2.506e-4));
    g_assert_true(figure_cuts(&decimal, 2.506e-4));
    g_assert_false(figure_cuts(&decimal, 2.496e-4));
    const Figure fraction = figure_in("a fifteenth");
    g_assert_true(figure_rounds(&fraction, 1 / 14.6));
    g_assert_false(figure_rounds(&fraction, 1 / 15.6));
}

int main(int argc, char **argv)
{
    setlocale(LC_CTYPE, "C.UTF-8"); /* so that a failure can quote its symbols */
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/lessons/checker/finding", test_finding);
    g_test_add_func("/lessons/checker/digits", test_digits);
    g_test_add_func("/lessons/none-left-out", test_none_left_out);
    for (size_t i = 0; i < G_N_ELEMENTS(lessons); i++) {
        g_autofree char *form = g_strconcat("/lessons/form/", lessons[i].file, NULL);
        g_autofree char *figures = g_strconcat("/lessons/figures/", lessons[i].file, NULL);
        g_autofree char *exercise = g_strconcat("/lessons/exercise/", lessons[i].file, NULL);
        g_autofree char *scales = g_strconcat("/lessons/scales/", lessons[i].file, NULL);
        g_test_add_data_func(scales, &lessons[i], test_scales);
        g_test_add_data_func(exercise, &lessons[i], test_exercise);
        g_test_add_data_func(form, &lessons[i], test_form);
        g_test_add_data_func(figures, &lessons[i], test_figures);
    }
    return g_test_run();
}
