/* Times frames drawn into 1920×1080 pixels, each for a new α. Prints "name milliseconds" lines. */
#include <stdio.h>
#include <stdlib.h>

#include "geometry/methods/method.h"
#include "render/figure/figure.h"
#include "support.h"
#include "timing.h"

enum { WIDTH = 1920, HEIGHT = 1080, WARM_UP = 20, FRAMES = 300, SOLVES = 20 };

typedef struct {
    const char *name;
    const char *settings;
} Case;

static const Case cases[] = {
    {"n4", ""},
    {"n64", "segments=64"},
    {"n1024", "segments=1024"},
    {"zoom", "look=worst zoom=1e9"},
    {"convergence", "page=convergence"},
    {"handle", "page=handle"},
    {"n32", "segments=32"},
    {"ellipse", "ratio=0.5"},
    {"ellipse-convergence", "ratio=0.5 page=convergence"},
};

/* The matplotlib script takes the same angles. */
static double alpha_of(int frame)
{
    return 360 - 0.2 * frame;
}

static double time_frames(cairo_t *cr, const Case *which)
{
    Scene scene = scene_of(which->settings);
    double times[WARM_UP + FRAMES];
    for (int frame = 0; frame < WARM_UP + FRAMES; frame++) {
        const double start = milliseconds_on(CLOCK_MONOTONIC);
        scene.arc.alpha = alpha_of(frame);
        figure_draw(cr, &(Figure){.scene = &scene, .width = WIDTH, .height = HEIGHT});
        times[frame] = milliseconds_on(CLOCK_MONOTONIC) - start;
    }
    return median(times + WARM_UP, FRAMES);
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
    return slowest;
}

/* A case's name, given as the argument, runs that one alone, for a profiler. */
int main(int argc, char **argv)
{
    cairo_surface_t *image = cairo_image_surface_create(CAIRO_FORMAT_RGB24, WIDTH, HEIGHT);
    cairo_t *cr = cairo_create(image);
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        if (argc < 2 || g_str_equal(argv[1], cases[i].name))
            printf("%s %.4f\n", cases[i].name, time_frames(cr, &cases[i]));
    }
    printf("solve %.4f\n", time_slowest_method());
    cairo_destroy(cr);
    cairo_surface_destroy(image);
    return 0;
}
