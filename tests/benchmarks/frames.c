/* Times frames drawn into an image, each for a new α. Prints "name<tab>milliseconds" lines.
 *
 *     frames             every case
 *     frames SETTINGS    one scene, such as "segments=32", for a profiler
 *     frames FILE.svg    frames with that drawing open, and without */
#include <stdio.h>

#include "render/figure/figure.h"

#include "files/file-types.h"
#include "import/drawing-load.h"
#include "scenes.h"
#include "study/drawing-edits.h"
#include "support.h"
#include "timing.h"

/* The cases take turns, so that a slow spell of the machine falls on them all. */
enum { WIDTH = 1920, HEIGHT = 1080, ROUNDS = 5, WARM_UP = 4, FRAMES = 30 };
enum { SOLVES = 20, RANDOM_SCENES = 4000 };

/* Of degree 9, with no symmetry. */
static const char free_nonic[] =
    "method=free "
    "points=1.0,0;1.01,0.17;0.96,0.36;0.88,0.5;0.78,0.66;0.65,0.77;0.52,0.89;0.34,0.95;0.18,1.01;"
    "0.0,1";

static const char *const cases[] = {"segments=4",
                                    "segments=1 method=quartic",
                                    "segments=2",
                                    "segments=3",
                                    "segments=5",
                                    "segments=7",
                                    "segments=8",
                                    "segments=12",
                                    "segments=16",
                                    "segments=23",
                                    "segments=32",
                                    "segments=40",
                                    "segments=48",
                                    "segments=64",
                                    "segments=80",
                                    "segments=96",
                                    "segments=128",
                                    "segments=256",
                                    "segments=1024",
                                    "page=convergence",
                                    "page=handle",
                                    "page=parameter",
                                    "page=tolerance",
                                    "page=numbers",
                                    "look=worst zoom=3",
                                    "look=worst zoom=1e3",
                                    "look=worst zoom=1e9",
                                    "zoom=2",
                                    "ratio=0.5",
                                    "ratio=2",
                                    "page=weights",
                                    "method=zeros",
                                    free_nonic,
                                    "method=free weights=1,0.9,1.1,1"};

/* Two of the things that cost most, at once. These have no target. */
static const char *const combined[] = {"ratio=0.5 segments=32", "ratio=0.5 segments=1024",
                                       "ratio=0.5 page=convergence", "ratio=0.5 page=handle"};

/* The other programs take the same angles. */
static double alpha_of(int frame)
{
    return 360 - 0.2 * frame;
}

static cairo_t *image_new(int scale)
{
    cairo_surface_t *image =
        cairo_image_surface_create(CAIRO_FORMAT_RGB24, scale * WIDTH, scale * HEIGHT);
    cairo_surface_set_device_scale(image, scale, scale);
    cairo_t *cr = cairo_create(image);
    cairo_surface_destroy(image);
    return cr;
}

static double time_frame(cairo_t *cr, const Scene *scene)
{
    const double start = milliseconds_on(CLOCK_MONOTONIC);
    figure_draw(cr, &(Figure){.scene = scene, .width = WIDTH, .height = HEIGHT});
    return milliseconds_on(CLOCK_MONOTONIC) - start;
}

/* Each frame goes on to another arc. They take turns with the plain frame. */
static void time_drawing(const char *path)
{
    g_autoptr(Drawing) drawing = drawing_load(path, NULL, NULL);
    g_assert_nonnull(drawing);
    const Scene plain = scene_default();
    const Scene opened = edit_drawing(&plain, drawing);
    g_autoptr(ArcList) arcs = drawing_find_arcs(drawing, &opened.source.criteria, NULL, NULL);
    cairo_t *cr = image_new(1);
    double times[2][ROUNDS * FRAMES];
    for (int frame = 0; frame < ROUNDS * FRAMES; frame++) {
        Scene scene = plain;
        scene.arc.alpha = alpha_of(frame);
        times[0][frame] = time_frame(cr, &scene);
        scene = edit_arc(&opened, arc_list_ranked(arcs, frame % arc_list_length(arcs)));
        times[1][frame] = time_frame(cr, &scene);
    }
    printf("without\t%.4f\nwith\t%.4f\n", median(times[0], ROUNDS * FRAMES),
           median(times[1], ROUNDS * FRAMES));
    cairo_destroy(cr);
}

static void time_cases(int scale, const char *prefix, const char *const *settings, int count)
{
    cairo_t *cr = image_new(scale);
    g_autofree double *times = g_new(double, (size_t)count *ROUNDS *FRAMES);
    for (int round = 0; round < ROUNDS; round++) {
        for (int i = 0; i < count; i++) {
            Scene scene = scene_of(settings[i]);
            for (int frame = -WARM_UP; frame < FRAMES; frame++) {
                scene.arc.alpha = alpha_of(round * (WARM_UP + FRAMES) + WARM_UP + frame);
                times[(i * ROUNDS + round) * FRAMES + MAX(frame, 0)] = time_frame(cr, &scene);
            }
        }
    }
    for (int i = 0; i < count; i++)
        printf("%s%s\t%.4f\n", prefix, settings[i],
               median(times + (size_t)i * ROUNDS * FRAMES, ROUNDS * FRAMES));
    cairo_destroy(cr);
}

/* A scene that would be the slowest is timed again, lest the machine's own hiccup count. */
static void time_random_scenes(void)
{
    cairo_t *cr = image_new(1);
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    Scene slowest = scene_default();
    double longest = 0;
    for (int i = 0; i < RANDOM_SCENES; i++) {
        const Scene scene = scene_at_random(random);
        double time = time_frame(cr, &scene);
        if (time > longest)
            time = fmin(time, time_frame(cr, &scene));

        if (time > longest) {
            longest = time;
            slowest = scene;
        }
    }
    g_autofree char *options = scene_as_options(&slowest);
    printf("random%s\t%.4f\n", options, longest);
    cairo_destroy(cr);
}

static double time_solving(Arc arc)
{
    double times[SOLVES];
    for (int i = 0; i < SOLVES; i++) {
        const double start = milliseconds_on(CLOCK_MONOTONIC);

        arc.alpha = alpha_of(i);
        subject_unref(solve_subject(&arc));
        times[i] = milliseconds_on(CLOCK_MONOTONIC) - start;
    }
    return median(times, SOLVES);
}

/* The slowest of every method, degree and kind of ends. */
static double time_slowest_method(void)
{
    Arc arc = arc_default();
    double slowest = 0;
    for (arc.method = 0; arc.method < METHOD_COUNT; arc.method++) {
        for (arc.degree = ARC_MIN_DEGREE; arc.degree <= ARC_MAX_DEGREE; arc.degree++) {
            for (arc.ends = 0; arc.ends < ENDS_COUNT; arc.ends++)
                slowest = fmax(slowest, time_solving(arc));
        }
    }
    return fmax(
        fmax(slowest, time_solving(scene_of(free_nonic).arc)),
        time_solving(scene_of("method=zeros zeros=0,0.02,0.07,0.1,0.2,0.2,0.3,0.4,0.45").arc));
}

int main(int argc, char **argv)
{
    if (argc > 1 && file_type_of(argv[1]) == FILE_SVG) {
        time_drawing(argv[1]);
        return 0;
    }
    if (argc > 1) {
        time_cases(1, "frame ", (const char *const *)argv + 1, argc - 1);
        return 0;
    }
    time_cases(1, "frame ", cases, G_N_ELEMENTS(cases));
    time_cases(1, "combined ", combined, G_N_ELEMENTS(combined));
    time_cases(2, "4K ", cases, 1);
    printf("solve\t%.4f\n", time_slowest_method());
    time_random_scenes();
    return 0;
}
