/* What the valley and the chart of L name, leave out and add. */
#include "render/chart/chart.h"
#include "render/figure/panel.h"
#include "support.h"

enum { WIDTH = 1100, HEIGHT = 700 };

/* The texts of the last chart, one to a line. */
static GString *transcript;

/* The tops of its last fill and its last line of long dashes, as parts of its frame's height. */
static double fill_top;
static double dashes_top;

/* The linker's --wrap sends the panels' calls here. */
double __real_canvas_text(Canvas *canvas, Point anchor, Align align, Font font, const char *text);
double __wrap_canvas_text(Canvas *canvas, Point anchor, Align align, Font font, const char *text);
void __real_canvas_fill(Canvas *canvas, const Polyline *outline, Colour colour);
void __wrap_canvas_fill(Canvas *canvas, const Polyline *outline, Colour colour);
void __real_canvas_line(Canvas *canvas, Point from, Point to, Pen pen);
void __wrap_canvas_line(Canvas *canvas, Point from, Point to, Pen pen);

static double height_in_frame(const Canvas *canvas, Point point)
{
    const Rect frame = chart_frame(canvas->theme, canvas->area, true);
    return (frame.bottom - point.y) / rect_height(frame);
}

void __wrap_canvas_fill(Canvas *canvas, const Polyline *outline, Colour colour)
{
    fill_top = height_in_frame(canvas, outline->vertices[0].at);
    __real_canvas_fill(canvas, outline, colour);
}

void __wrap_canvas_line(Canvas *canvas, Point from, Point to, Pen pen)
{
    /* The sample in the key is level. */
    if (pen.dash == DASH_LONG && to.y != from.y)
        dashes_top = height_in_frame(canvas, to);
    __real_canvas_line(canvas, from, to, pen);
}

double __wrap_canvas_text(Canvas *canvas, Point anchor, Align align, Font font, const char *text)
{
    g_string_append_printf(transcript, "%s\n", text);
    return __real_canvas_text(canvas, anchor, align, font, text);
}

static Scene quarter(const char *settings)
{
    return scene_of(phrase("alpha=90 segments=1 page=handle %s", settings).text);
}

static const char *texts_of(PanelId panel, Scene scene)
{
    const Theme theme = theme_new(&(Appearance){.text_scale = 1, .density = 1}, WIDTH, HEIGHT);
    g_auto(Study) study = {0};
    study_update(&study, &scene);
    cairo_surface_t *image = cairo_image_surface_create(CAIRO_FORMAT_RGB24, WIDTH, HEIGHT);
    cairo_t *cr = cairo_create(image);
    Canvas canvas;
    canvas_begin(&canvas, cr, &theme, (Rect){0, 0, WIDTH, HEIGHT});
    g_string_truncate(transcript, 0);
    fill_top = NAN;
    dashes_top = NAN;
    panel_draw(panel, &canvas, &study);
    canvas_end(&canvas);
    cairo_destroy(cr);
    cairo_surface_destroy(image);
    return transcript->str;
}

static void test_exercise_hides_floor(void)
{
    assert_contains(texts_of(PANEL_VALLEY, quarter("method=custom handle=0.55")), "Minimax");
    const Scene exercise = quarter("method=custom handle=0.55 controls=handle target=0.0004");
    assert_lacks(texts_of(PANEL_VALLEY, exercise), "Minimax");
    assert_contains(texts_of(PANEL_VALLEY, scene_unfocused(&exercise)), "Minimax");
}

static void test_band_reaches_target(void)
{
    const Scene exercise = quarter("method=custom handle=0.55 controls=handle target=0.0006");
    assert_contains(texts_of(PANEL_VALLEY, exercise), "\n3.0\nL\n");
    g_assert_cmpfloat_with_epsilon(fill_top, 0.6 / 3.0, 1e-12);
}

static void test_valley_names_what_is_asked_for(void)
{
    const char *texts =
        texts_of(PANEL_VALLEY, quarter("method=midpoint compare=balanced controls=none"));
    assert_contains(texts, "Midpoint");
    assert_contains(texts, "Balanced");
    assert_lacks(texts, "Minimax");
    assert_lacks(texts, "Osculating");
}

static void test_straight_line_replaces_rivals(void)
{
    const Scene scene = quarter("controls=none");
    const char *texts = texts_of(PANEL_LENGTH, scene);
    assert_contains(texts, "Equioscillating");
    assert_contains(texts, "in proportion to θ");
    assert_lacks(texts, "Osculating");
    assert_lacks(texts, "Midpoint");
    /* A third of a whole turn, on an axis that ends at 4. */
    g_assert_cmpfloat_with_epsilon(dashes_top, 2 * G_PI / 3 / 4, 1e-12);

    texts = texts_of(PANEL_LENGTH, scene_unfocused(&scene));
    assert_contains(texts, "Osculating");
    assert_contains(texts, "Midpoint");
    assert_lacks(texts, "in proportion to θ");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_autoptr(GString) texts = g_string_new(NULL);
    transcript = texts;
    g_test_add_func("/handle-charts/exercise-hides-floor", test_exercise_hides_floor);
    g_test_add_func("/handle-charts/band", test_band_reaches_target);
    g_test_add_func("/handle-charts/valley-names", test_valley_names_what_is_asked_for);
    g_test_add_func("/handle-charts/straight-line", test_straight_line_replaces_rivals);
    return g_test_run();
}
