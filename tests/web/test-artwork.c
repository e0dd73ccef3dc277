/* A page's pictures are still cairo's: librsvg draws them as it draws cairo's own SVG. */
#include <cairo-svg.h>
#include <string.h>

#include "lecture/lessons.h"
#include "render/figure/figure.h"
#include "support.h"
#include "text/phrase.h"
#include "web/artwork.h"
#include "web/html.h"
#include "web/svg-numbers.h"

enum { WIDTH = 800, HEIGHT = 400 };

static void test_paths(void)
{
    static const char *const cases[][2] = {
        {"", ""},
        {"M 1 2 L 1.5 -2.25 L 101.5 -2.25 Z M 1 2 ", "m1 2l.5-4.25 100 0z"},
        {"M 0.004 0 L 0.008 0 L 0.012 0 L 0.016 0.05", "m0 0l.01 0 0 0 .01 .05"},
        {"M 5 5 C 6 5 7 6 7 7 Z M 5 5 M 9 9 L 9 10 ", "m5 5c1 0 2 1 2 2zm0 0m4 4l0 1"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(GString) svg = g_string_new("'");
        svg_append_path(svg, cases[i][0]);
        g_assert_cmpstr(svg->str + 1, ==, cases[i][1]);
    }
}

static void paint(cairo_t *cr, Palette palette, const void *scene)
{
    figure_draw(cr,
                &(Figure){.scene = scene, .palette = palette, .width = WIDTH, .height = HEIGHT});
}

static cairo_surface_t *rendered(const char *file)
{
    g_free(output_of(phrase("rsvg-convert -b gray %s -o out.png", file).text));
    return cairo_image_surface_create_from_png("out.png");
}

/* Rounding to a hundredth shades the edges a little. Where two edges cross, as in an x, librsvg can
 * get a lone pixel plainly different; the smallest mark has several. */
static void assert_alike(const char *ours, const char *cairos)
{
    cairo_surface_t *a = rendered(ours);
    cairo_surface_t *b = rendered(cairos);
    g_assert_cmpint(cairo_image_surface_get_width(a), ==, WIDTH);
    int plain_differences = 0;
    double sum = 0;
    for (int i = 0; i < 4 * WIDTH * HEIGHT; i++) {
        const int gap =
            abs(cairo_image_surface_get_data(a)[i] - cairo_image_surface_get_data(b)[i]);
        plain_differences += gap > 40;
        sum += gap;
    }
    cairo_surface_destroy(a);
    cairo_surface_destroy(b);
    g_assert_cmpint(plain_differences, <=, 6); /* the channels of two pixels */
    g_assert_cmpfloat(sum / (3 * WIDTH * HEIGHT), <, 0.1);
}

static void check_scene(Artwork *artwork, const Scene *scene, Palette palette)
{
    g_autoptr(GPtrArray) marks =
        artwork_draw(artwork, &(Commission){WIDTH, HEIGHT, paint, scene, true}, NULL);
    g_autoptr(GString) styles = g_string_new(NULL);
    artwork_append_styles(artwork, styles);
    /* librsvg knows no media queries. */
    g_auto(GStrv) sheets = g_strsplit(styles->str, HTML_IN_THE_DARK "{", 2);
    *strrchr(sheets[1], '}') = '\0';
    g_autoptr(GString) svg = g_string_new(NULL);
    g_string_append_printf(
        svg, "<svg xmlns='http://www.w3.org/2000/svg' width='%d' height='%d'><style>%s%s</style>",
        WIDTH, HEIGHT, sheets[0], palette == PALETTE_DARK ? sheets[1] : "");
    artwork_append_definitions(artwork, svg);
    for (guint i = 0; i < marks->len; i++)
        g_string_append(svg, marks->pdata[i]);
    write_file("ours.svg", g_string_append(svg, "</svg>")->str);

    cairo_surface_t *surface = cairo_svg_surface_create("cairo.svg", WIDTH, HEIGHT);
    cairo_svg_surface_set_document_unit(surface, CAIRO_SVG_UNIT_PX);
    cairo_t *cr = cairo_create(surface);
    paint(cr, palette, scene);
    cairo_destroy(cr);
    cairo_surface_destroy(surface);
    assert_alike("ours.svg", "cairo.svg");
}

/* The scenes of a lesson share one artwork, as on its page. */
static void test_lessons(void)
{
    if (!have_tool("rsvg-convert"))
        return;
    for (int lesson = 0; lesson < lessons_count(); lesson++) {
        g_autoptr(Lecture) lecture = lessons_load(lesson);
        g_autoptr(Artwork) artwork = artwork_new();
        for (int i = 0; i < lecture_length(lecture); i++) {
            g_test_message("scene %d.%d", lesson + 1, i + 1);
            check_scene(artwork, &lecture_slide(lecture, i)->scene,
                        i % 3 == 0 ? PALETTE_LIGHT : PALETTE_DARK);
        }
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/artwork/paths", test_paths);
    add_test_in_folder("/artwork/lessons", test_lessons);
    return g_test_run();
}
