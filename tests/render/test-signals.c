/* The lines and labels of the plots against t. */
#include "render/chart/label.h"
#include "render/figure/panel.h"
#include "render/pages/signal-plot.h"
#include "scene/settings.h"
#include "support.h"

enum { WIDTH = 1100, HEIGHT = 280 };

static const Rect area = {0, 0, WIDTH, HEIGHT};

static const PanelId panels[] = {[QUANTITY_PHI] = PANEL_PHI,
                                 [QUANTITY_RADIAL] = PANEL_RADIAL,
                                 [QUANTITY_CURVATURE] = PANEL_CURVATURE,
                                 [QUANTITY_DRIFT] = PANEL_DRIFT,
                                 [QUANTITY_SPEED] = PANEL_SPEED};

typedef struct {
    double x; /* of its mark */
    Phrase text;
} Label;

/* Those that found room in the last plot, from left to right. */
static Label labels[MAX_PARAMETERS];
static int label_count;

/* The linker's --wrap sends the panels' calls here. */
bool __real_label_beside(Canvas *canvas, Point point, Point direction, double distance, Font font,
                         const char *text);
bool __wrap_label_beside(Canvas *canvas, Point point, Point direction, double distance, Font font,
                         const char *text);

bool __wrap_label_beside(Canvas *canvas, Point point, Point direction, double distance, Font font,
                         const char *text)
{
    if (!__real_label_beside(canvas, point, direction, distance, font, text))
        return false;
    int place = label_count++;
    for (; place > 0 && labels[place - 1].x > point.x; place--)
        labels[place] = labels[place - 1];
    labels[place] = (Label){point.x, phrase("%s", text)};
    return true;
}

static Theme plain_theme(void)
{
    return theme_new(&(Appearance){.text_scale = 1, .density = 1}, 1920, 1080);
}

static cairo_surface_t *paint(const Study *study, Quantity quantity)
{
    const Theme theme = plain_theme();
    cairo_surface_t *image = cairo_image_surface_create(CAIRO_FORMAT_RGB24, WIDTH, HEIGHT);
    cairo_t *cr = cairo_create(image);
    Canvas canvas;
    canvas_begin(&canvas, cr, &theme, area);
    canvas_rect(&canvas, area, theme.paper);
    label_count = 0;
    panel_draw(panels[quantity], &canvas, study);
    canvas_end(&canvas);
    cairo_destroy(cr);
    cairo_surface_flush(image);
    return image;
}

static void read_labels(Scene scene, Quantity quantity)
{
    scene.layers |= LAYER_LABELS;
    g_auto(Study) study = {0};
    study_update(&study, &scene);
    cairo_surface_destroy(paint(&study, quantity));
}

static void assert_labels(const char *settings, Quantity quantity, const char *expected)
{
    read_labels(scene_of(phrase("alpha=90 segments=1 %s", settings).text), quantity);
    g_autoptr(GString) all = g_string_new(NULL);
    for (int i = 0; i < label_count; i++)
        g_string_append_printf(all, "%s%s", i > 0 ? " | " : "", labels[i].text.text);
    g_assert_cmpstr(all->str, ==, expected);
}

static Scene free_scene(const char *settings, const char *points)
{
    Scene scene = scene_of(phrase("method=free %s", settings).text);
    g_assert_true(settings_parse(&scene, "points", points, lasting_pool(), NULL));
    return scene;
}

static void test_multiplicities(void)
{
    assert_labels("method=custom handle=0.538", QUANTITY_PHI, "×2 | −0.015094 | ×2");
    assert_labels("method=custom handle=0.538", QUANTITY_RADIAL, "×2 | −0.0075756 | ×2");
    /* Just past the osculating handle, a simple zero has left each end. */
    assert_labels("method=custom handle=0.54859", QUANTITY_PHI,
                  "×2 | t=3.9422×10⁻⁴ | −0.003915 | t=0.99961 | ×2");
    assert_labels("method=osculating", QUANTITY_RADIAL, "×3 | −0.0019627 | ×3");
    assert_labels("method=midpoint", QUANTITY_RADIAL,
                  "×2 | 2.725×10⁻⁴ | t=0.5 (×2) | 2.725×10⁻⁴ | ×2");
}

static void test_multiplicities_on_a_log_scale(void)
{
    const Scene scene = scene_of("alpha=90 segments=1 method=ahn-kim-shin scale=log");
    g_auto(Study) study = {0};
    study_update(&study, &scene);
    cairo_surface_destroy(paint(&study, QUANTITY_RADIAL));
    g_assert_cmpint(label_count, ==, 3);
    g_assert_cmpstr(labels[0].text.text, ==, "×3");
    g_assert_cmpstr(labels[1].text.text, ==, "×2");
    g_assert_cmpstr(labels[2].text.text, ==, "×3");
}

/* κ is 2.09174 at the ends, and has peaks of 2.09203 a few pixels inside them. */
static void test_peak_beside_an_end(void)
{
    read_labels(free_scene("alpha=90 segments=1", "1 0; 1.2 0.5; 0.5 1.2; 0 1"),
                QUANTITY_CURVATURE);
    g_assert_cmpint(label_count, ==, 5);
    g_assert_cmpstr(labels[0].text.text, ==, "2.09203");
    g_assert_cmpstr(labels[4].text.text, ==, "2.09203");
}

static void test_symmetric_ends_read_alike(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(41);
    for (int round = 0; round < 200; round++) {
        const double x = g_rand_double_range(random, 0.95, 1.25);
        const double y = g_rand_double_range(random, 0.45, 0.6);
        const Phrase points = phrase("1 0; %.3f %.3f; %.3f %.3f; 0 1", x, y, y, x);
        read_labels(free_scene("alpha=90 segments=1", points.text), QUANTITY_CURVATURE);
        g_assert_cmpint(label_count, >=, 2);
        if (!g_str_equal(labels[0].text.text, labels[label_count - 1].text.text))
            g_test_fail_printf("%s: the ends read %s and %s", points.text, labels[0].text.text,
                               labels[label_count - 1].text.text);
    }
}

/* Whether the curve's colour lies within two pixels to either side of a point. */
static bool has_stroke(cairo_surface_t *image, Point at)
{
    const Colour curve = plain_theme().curve;
    const guint32 *pixels = (const void *)cairo_image_surface_get_data(image);
    bool found = false;
    for (int x = (int)at.x - 2; x <= (int)at.x + 2; x++)
        found = found || (pixels[(int)at.y * WIDTH + x] & 0xffffff) == curve;
    return found;
}

/* Halfway between the heights at which a segment starts and ends, only a join has a stroke. */
static void check_jumps(const Study *study, Quantity quantity)
{
    const Theme theme = plain_theme();
    const SignalPlot plot = signal_plot_new(study, &theme, area, quantity);
    const double start =
        signal_plot_point(&plot, 0, quantity_read(study->solution.subject, quantity, 0, 0)).y;
    const double end =
        signal_plot_point(&plot, 1, quantity_read(study->solution.subject, quantity, 0, 1)).y;
    g_assert_cmpfloat(fabs(end - start), >, 2 * theme.em);

    cairo_surface_t *image = paint(study, quantity);
    for (int joint = 0; joint <= plot.count; joint++) {
        const Point at = {chart_point(&plot.chart, joint, 0).x, (start + end) / 2};
        if (has_stroke(image, at) != (joint > 0 && joint < plot.count))
            g_test_fail_printf("quantity %d is wrong at t = %d of %d", quantity, joint, plot.count);
    }
    cairo_surface_destroy(image);
}

static void test_jumps_only_at_joins(void)
{
    for (int segments = 1; segments <= 5; segments++) {
        const Scene scene = free_scene(phrase("alpha=%d segments=%d", 60 * segments, segments).text,
                                       "1.05 0; 1.05 0.25; 0.85 0.62; 0.48 0.84");
        g_auto(Study) study = {0};
        study_update(&study, &scene);
        check_jumps(&study, QUANTITY_PHI);
        check_jumps(&study, QUANTITY_RADIAL);
        check_jumps(&study, QUANTITY_CURVATURE);
    }
}

static void test_one_drawn_segment_has_no_jump(void)
{
    Scene scene = scene_default();
    g_assert_true(settings_parse(&scene, "path", "M100 0C100 40 70 90 0 90", lasting_pool(), NULL));
    g_assert_true(settings_parse(&scene, "kind", "circle", lasting_pool(), NULL));
    g_assert_true(settings_parse(&scene, "run", "1-1", lasting_pool(), NULL));
    g_auto(Study) study = {0};
    study_update(&study, &scene);
    check_jumps(&study, QUANTITY_PHI);
    check_jumps(&study, QUANTITY_RADIAL);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/signals/multiplicities", test_multiplicities);
    g_test_add_func("/signals/multiplicities-on-a-log-scale", test_multiplicities_on_a_log_scale);
    g_test_add_func("/signals/peak-beside-an-end", test_peak_beside_an_end);
    g_test_add_func("/signals/symmetric-ends-read-alike", test_symmetric_ends_read_alike);
    g_test_add_func("/signals/jumps-only-at-joins", test_jumps_only_at_joins);
    g_test_add_func("/signals/one-drawn-segment-has-no-jump", test_one_drawn_segment_has_no_jump);
    return g_test_run();
}
