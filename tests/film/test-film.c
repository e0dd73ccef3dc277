/* A film's frames, its colours and its limits. tests/cli/test-films.c decodes the files. */
#include <string.h>
#include <sys/wait.h>

#include "film/film-save.h"
#include "film/yuv.h"
#include "lecture/lessons.h"
#include "scene/scene-motion.h"
#include "study/motion-words.h"
#include "support.h"
#include "text/error.h"

static Scene staged(const char *keys)
{
    g_autoptr(Lecture) lecture = lecture_of((const char *const[]){keys, NULL});
    return lecture_slide(lecture, 0)->scene;
}

static Film film_of(const Scene *scene, int frames, bool loop)
{
    return (Film){{.scene = scene, .width = 320, .height = 180}, FILM_MP4, frames, 30, loop};
}

static Scene frame_of(const Film *film, int frame)
{
    const Motion motion = film_motion(film->figure.scene);
    return film_scene_at(film, &motion, frame);
}

static void test_runs_once(void)
{
    const Scene scene = staged("motion=alpha from 60 to 90");
    const Film film = film_of(&scene, 3001, false);
    for (int frame = 0; frame < film.frames; frame += 7)
        g_assert_cmpfloat_with_epsilon(frame_of(&film, frame).arc.alpha, 60 + frame / 100.0, 1e-12);
    g_assert_cmpfloat(frame_of(&film, 3000).arc.alpha, ==, 90);
}

static void test_loop_has_no_jump(void)
{
    const Scene scene = staged("motion=alpha from 60 to 90");
    const double even[] = {60, 70, 80, 90, 80, 70};
    const double odd[] = {60, 75, 90, 90, 75};
    const Film six = film_of(&scene, 6, true);
    const Film five = film_of(&scene, 5, true);
    for (int frame = 0; frame < six.frames; frame++)
        g_assert_cmpfloat_with_epsilon(frame_of(&six, frame).arc.alpha, even[frame], 1e-12);
    for (int frame = 0; frame < five.frames; frame++)
        g_assert_cmpfloat_with_epsilon(frame_of(&five, frame).arc.alpha, odd[frame], 1e-12);
}

static void test_steps_share_the_time(void)
{
    const Scene scene = staged("motion=segments from 2 to 5");
    const Film film = film_of(&scene, 12, false);
    for (int frame = 0; frame < film.frames; frame++)
        g_assert_cmpint(frame_of(&film, frame).arc.segments, ==, 2 + frame / 3);
}

static void test_steps_past_zero(void)
{
    const Scene scene = staged("motion=alpha from -90 to 90");
    const Film film = film_of(&scene, 3, false);
    g_assert_cmpfloat_with_epsilon(frame_of(&film, 1).arc.alpha, 0.18, 1e-12);
}

static void test_probe_runs(void)
{
    const Scene scene = scene_of("segments=2");
    const Film film = film_of(&scene, 5, false);
    for (int frame = 0; frame < film.frames; frame++)
        g_assert_cmpfloat(frame_of(&film, frame).probe, ==, frame / 2.0);
}

/* One study serves a whole film, and a fresh one each still. */
static void test_scales_hold_still(void)
{
    int films = 0;
    for (int lesson = 0; lesson < lessons_count(); lesson++) {
        g_autoptr(Lecture) lecture = lessons_load(lesson);
        for (int i = 0; i < lecture_length(lecture); i++) {
            const Film film = film_of(&lecture_slide(lecture, i)->scene, 7, false);
            g_auto(Study) study = {0};
            Scales first;
            for (int frame = 0; frame < film.frames; frame++) {
                const Scene scene = frame_of(&film, frame);
                figure_update_study(&(Figure){.scene = &scene}, &study);
                first = frame == 0 ? study.scales : first;
                g_assert_cmpmem(&first.bounds, sizeof(Box), &study.scales.bounds, sizeof(Box));
                g_assert_cmpfloat(first.half_range[QUANTITY_RADIAL], ==,
                                  study.scales.half_range[QUANTITY_RADIAL]);
            }
            films++;
        }
    }
    g_assert_cmpint(films, >, 90);
}

static void test_moving_numbers_keep_their_length(void)
{
    static const char *const motions[] = {"motion=alpha from 100 to 200",
                                          "motion=ratio from 1 to 0.5",
                                          "method=scaled\nmotion=rho from 1 to 0.99"};
    for (size_t i = 0; i < G_N_ELEMENTS(motions); i++) {
        const Scene scene = staged(motions[i]);
        const Film film = film_of(&scene, 13, false);
        size_t length = 0;
        for (int frame = 0; frame < film.frames; frame++) {
            const Scene moved = frame_of(&film, frame);
            g_auto(Study) study = {0};
            study_update(&study, &moved);
            length = frame == 0 ? strlen(figure_setup(&study).text) : length;
            g_assert_cmpuint(strlen(figure_setup(&study).text), ==, length);
        }
    }
}

static void test_moving_labels_keep_their_zeros(void)
{
    const Scene still = scene_default();
    const Scene weighed = staged("method=rational\nmotion=alpha from 100 to 200");
    const Scene zoomed = staged("motion=zoom from 1 to 1000");
    g_assert_cmpstr(motion_weight_numeral(&still, 0.85).text, ==, "0.85");
    g_assert_cmpstr(motion_weight_numeral(&weighed, 0.85).text, ==, "0.8500");
    g_assert_cmpstr(motion_weight_numeral(&weighed, 1).text, ==, "1");
    g_assert_cmpstr(motion_zoom_text(&still, 2.5).text, ==, "2.5");
    g_assert_cmpstr(motion_zoom_text(&zoomed, 2.5).text, ==, "2.50");
}

/* The values of BT.709's colour bars at full strength, in 8 bits. */
static void test_colours(void)
{
    static const struct {
        guint32 rgb;
        guint8 yuv[3];
    } bars[] = {{0xffffff, {235, 128, 128}}, {0xffff00, {219, 16, 138}}, {0x00ffff, {188, 154, 16}},
                {0x00ff00, {173, 42, 26}},   {0xff00ff, {78, 214, 230}}, {0xff0000, {63, 102, 240}},
                {0x0000ff, {32, 240, 118}},  {0x000000, {16, 128, 128}}};
    enum { COUNT = G_N_ELEMENTS(bars), WIDTH = 2 * COUNT };
    guint32 pixels[2 * WIDTH];
    for (int i = 0; i < 2 * WIDTH; i++)
        pixels[i] = 0xff000000 | bars[i % WIDTH / 2].rgb;
    cairo_surface_t *image = cairo_image_surface_create_for_data(
        (guint8 *)pixels, CAIRO_FORMAT_RGB24, WIDTH, 2, 4 * WIDTH);
    guint8 planes[3 * WIDTH];
    yuv_convert(image, planes);
    cairo_surface_destroy(image);
    for (int i = 0; i < 2 * WIDTH; i++)
        g_assert_cmpint(planes[i], ==, bars[i % WIDTH / 2].yuv[0]);
    for (int i = 0; i < COUNT; i++) {
        g_assert_cmpint(planes[2 * WIDTH + i], ==, bars[i].yuv[1]);
        g_assert_cmpint(planes[2 * WIDTH + COUNT + i], ==, bars[i].yuv[2]);
    }
}

static void assert_refused(const Film *film, const char *why)
{
    g_autoptr(GError) error = NULL;
    g_assert_false(film_check(film, &error));
    g_assert_error(error, INPUT_ERROR, INPUT_ERROR_INVALID);
    assert_contains(error->message, why);
}

static void test_limits(void)
{
    const Scene scene = scene_default();
    const Figure largest = {.scene = &scene, .width = 3840, .height = 2160};
    g_assert_true(film_check(&(Film){largest, FILM_MP4, 7200, 60, false}, NULL));
    assert_refused(&(Film){largest, FILM_MP4, 7201, 60, false}, "120 seconds");
    assert_refused(&(Film){largest, FILM_GIF, 60, 51, false}, "50 frames a second");
    assert_refused(&(Film){largest, FILM_PDF, 1001, 10, false}, "1000 frames");
    assert_refused(&(Film){{.scene = &scene, .width = 3842, .height = 2160}, FILM_MP4, 2, 1, false},
                   "3840×2160");
    assert_refused(&(Film){{.scene = &scene, .width = 4098, .height = 64}, FILM_MP4, 2, 1, false},
                   "4096");
    const Scene table = scene_of("panel=table");
    const Film still = film_of(&table, 10, false);
    assert_refused(&still, "Nothing would move");
}

static void cancel_at_third(int done, int all G_GNUC_UNUSED, void *cancellable)
{
    g_assert_cmpint(done, <=, 3);
    if (done == 3)
        g_cancellable_cancel(cancellable);
}

static void test_cancelled(void)
{
    if (!have_tool("ffmpeg"))
        return;
    const Scene scene = scene_default();
    for (FilmFormat format = 0; format < FILM_FORMAT_COUNT; format++) {
        write_file("film", "old");
        Film film = film_of(&scene, 100, false);
        film.format = format;
        g_autoptr(GCancellable) cancellable = g_cancellable_new();
        g_autoptr(GError) error = NULL;
        g_assert_false(film_save(&film, "film",
                                 &(Progress){cancellable, cancel_at_third, cancellable}, &error));
        g_assert_error(error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
        g_autofree char *kept = read_file("film");
        g_assert_cmpstr(kept, ==, "old");
        g_assert_cmpint(count_files("."), ==, 1);
        g_assert_cmpint(waitpid(-1, NULL, WNOHANG), ==, -1);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/film/runs-once", test_runs_once);
    g_test_add_func("/film/loop-has-no-jump", test_loop_has_no_jump);
    g_test_add_func("/film/steps-share-the-time", test_steps_share_the_time);
    g_test_add_func("/film/steps-past-zero", test_steps_past_zero);
    g_test_add_func("/film/probe-runs", test_probe_runs);
    g_test_add_func("/film/scales-hold-still", test_scales_hold_still);
    g_test_add_func("/film/moving-numbers-keep-their-length",
                    test_moving_numbers_keep_their_length);
    g_test_add_func("/film/moving-labels-keep-their-zeros", test_moving_labels_keep_their_zeros);
    g_test_add_func("/film/colours", test_colours);
    g_test_add_func("/film/limits", test_limits);
    add_test_in_folder("/film/cancelled", test_cancelled);
    return g_test_run();
}
