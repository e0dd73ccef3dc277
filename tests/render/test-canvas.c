/* What reaches cairo is finite and near, and drawing straight into pixels gives cairo's picture.
 * The linker sends the project's calls of cairo's path functions through the checks here. */
#include "render/canvas/canvas.h"
#include "render/figure/figure.h"
#include "scenes.h"
#include "support.h"

enum { WIDTH = 1280, HEIGHT = 720 };

static unsigned long points_checked;

static void check_point(double x, double y)
{
    points_checked++;
    if (!(fabs(x) < 4 * WIDTH && fabs(y) < 4 * WIDTH))
        g_error("cairo was given the point (%g, %g)", x, y);
}

#define CHECKED(function)                                                                          \
    void __real_##function(cairo_t *cr, double x, double y);                                       \
    void __wrap_##function(cairo_t *cr, double x, double y);                                       \
    void __wrap_##function(cairo_t *cr, double x, double y)                                        \
    {                                                                                              \
        check_point(x, y);                                                                         \
        __real_##function(cr, x, y);                                                               \
    }

CHECKED(cairo_move_to)
CHECKED(cairo_line_to)

static void draw_on(cairo_surface_t *surface, const Scene *scene, double width, double height)
{
    cairo_t *cr = cairo_create(surface);
    figure_draw(cr, &(Figure){.scene = scene, .width = width, .height = height});
    g_assert_cmpint(cairo_status(cr), ==, CAIRO_STATUS_SUCCESS);
    cairo_destroy(cr);
}

static void test_any_scene_is_drawn_safely(void)
{
    static const int sizes[][2] = {{WIDTH, HEIGHT}, {64, 64}, {WIDTH, 64}, {64, HEIGHT}};
    g_autoptr(GRand) random = g_rand_new_with_seed(5);
    cairo_surface_t *image = cairo_image_surface_create(CAIRO_FORMAT_ARGB32, WIDTH, HEIGHT);
    for (int i = 0; i < (g_test_thorough() ? 20000 : 300); i++) {
        const Scene scene = scene_at_random(random);
        const int *size = sizes[i % 4 == 0 ? i / 4 % G_N_ELEMENTS(sizes) : 0];
        cairo_surface_t *vectors = cairo_recording_surface_create(CAIRO_CONTENT_COLOR, NULL);
        draw_on(vectors, &scene, size[0], size[1]);
        draw_on(image, &scene, size[0], size[1]);
        cairo_surface_destroy(vectors);
    }
    g_assert_cmpuint(points_checked, >, 100000);
    cairo_surface_destroy(image);
}

/* The band of the error must not follow each of a thousand loops. */
static void test_loops_cost_few_lines(void)
{
    const Scene scene =
        scene_of("method=custom alpha=9.5 segments=1024 handle=-0.5 ratio=0.6 span=segment");
    cairo_surface_t *vectors = cairo_recording_surface_create(CAIRO_CONTENT_COLOR, NULL);
    points_checked = 0;
    draw_on(vectors, &scene, WIDTH, HEIGHT);
    g_assert_cmpuint(points_checked, <, 40000);
    cairo_surface_destroy(vectors);
}

static void draw_doodle(cairo_surface_t *surface, double width)
{
    const Theme theme = theme_new(&(Appearance){.text_scale = 1}, WIDTH, HEIGHT);
    cairo_t *cr = cairo_create(surface);
    Canvas canvas;
    g_auto(Polyline) line = {0};
    for (int i = 0; i <= 600; i++)
        polyline_add(&line, (Point){150 + 170 * cos(i * 0.031), 150 + 120 * sin(i * 0.047)});
    polyline_add(&line, (Point){1e12, 3e11});
    polyline_add(&line, (Point){NAN, 0});
    canvas_begin(&canvas, cr, &theme, (Rect){0, 0, 300, 300});
    canvas_rect(&canvas, canvas.area, 0xffffff);
    canvas_fill(&canvas, &line, 0xe0e0e0);
    canvas_stroke(&canvas, &line, (Pen){0, width, DASH_NONE});
    canvas_dot(&canvas, (Point){20.3, 20.6}, 3 * width, 0);
    canvas_end(&canvas);
    cairo_destroy(cr);
}

static void test_pixels_match_cairo(void)
{
    static const double widths[] = {1.5, 2.5, 4, 9};
    for (size_t i = 0; i < G_N_ELEMENTS(widths); i++) {
        cairo_surface_t *ours = cairo_image_surface_create(CAIRO_FORMAT_RGB24, 300, 300);
        cairo_surface_t *theirs = cairo_image_surface_create(CAIRO_FORMAT_RGB24, 300, 300);
        cairo_surface_t *vectors = cairo_recording_surface_create(CAIRO_CONTENT_COLOR, NULL);
        cairo_t *cr = cairo_create(theirs);
        draw_doodle(ours, widths[i]);
        draw_doodle(vectors, widths[i]);
        cairo_set_source_surface(cr, vectors, 0, 0);
        cairo_paint(cr);
        cairo_surface_flush(theirs);

        const guint32 *a = (const void *)cairo_image_surface_get_data(ours);
        const guint32 *b = (const void *)cairo_image_surface_get_data(theirs);
        double difference = 0;
        double ink = 0;
        for (int p = 0; p < 300 * 300; p++) {
            difference += abs((int)(a[p] & 0xff) - (int)(b[p] & 0xff));
            ink += (b[p] & 0xff) < 0xe0 ? 255 - (b[p] & 0xff) : 0;
        }
        /* As a distance: how far the line's two edges would have to move to make the difference. */
        const double shift = difference / ink * widths[i] / 2;
        g_test_message("width %g: edges within %.3f px", widths[i], shift);
        g_assert_cmpfloat(shift, <, 0.1);
        cairo_destroy(cr);
        cairo_surface_destroy(vectors);
        cairo_surface_destroy(theirs);
        cairo_surface_destroy(ours);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/canvas/any-scene-is-drawn-safely", test_any_scene_is_drawn_safely);
    g_test_add_func("/canvas/pixels-match-cairo", test_pixels_match_cairo);
    g_test_add_func("/canvas/loops-cost-few-lines", test_loops_cost_few_lines);
    return g_test_run();
}
