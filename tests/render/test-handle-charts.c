/* What the valley and the chart of L name, and what they leave out. */
#include "render/figure/panel.h"
#include "support.h"

enum { WIDTH = 1100, HEIGHT = 700 };

/* The texts of the last chart, one to a line. */
static GString *transcript;

/* The linker's --wrap sends the panels' calls here. */
double __real_canvas_text(Canvas *canvas, Point anchor, Align align, Font font, const char *text);
double __wrap_canvas_text(Canvas *canvas, Point anchor, Align align, Font font, const char *text);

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
    panel_draw(panel, &canvas, &study);
    canvas_end(&canvas);
    cairo_destroy(cr);
    cairo_surface_destroy(image);
    return transcript->str;
}

static void test_exercise_hides_floor(void)
{
    assert_contains(texts_of(PANEL_VALLEY, quarter("method=custom handle=0.55")), "0.551915");
    const Scene exercise = quarter("method=custom handle=0.55 target=0.0004");
    assert_lacks(texts_of(PANEL_VALLEY, exercise), "0.551915");
    assert_contains(texts_of(PANEL_VALLEY, scene_unfocused(&exercise)), "0.551915");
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
    g_test_add_func("/handle-charts/valley-names", test_valley_names_what_is_asked_for);
    g_test_add_func("/handle-charts/straight-line", test_straight_line_replaces_rivals);
    return g_test_run();
}
