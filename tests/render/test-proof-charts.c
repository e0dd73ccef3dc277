/* What the charts of φ's coefficients and of the slopes draw and name. */
#include "render/chart/chart.h"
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

static const Rect area = {0, 0, WIDTH, HEIGHT};

static Theme plain_theme(void)
{
    return theme_new(&(Appearance){.text_scale = 1, .density = 1}, WIDTH, HEIGHT);
}

/* On a clear ground. The caller destroys it. */
static cairo_surface_t *picture_of(PanelId panel, const Study *study)
{
    const Theme theme = plain_theme();
    cairo_surface_t *image = cairo_image_surface_create(CAIRO_FORMAT_ARGB32, WIDTH, HEIGHT);
    cairo_t *cr = cairo_create(image);
    Canvas canvas;
    canvas_begin(&canvas, cr, &theme, area);
    g_string_truncate(transcript, 0);
    panel_draw(panel, &canvas, study);
    canvas_end(&canvas);
    cairo_destroy(cr);
    cairo_surface_flush(image);
    return image;
}

static const char *texts_of(PanelId panel, const char *settings)
{
    const Scene scene = scene_of(settings);
    g_auto(Study) study = {0};
    study_update(&study, &scene);
    cairo_surface_destroy(picture_of(panel, &study));
    return transcript->str;
}

/* As 0xAARRGGBB, at a place given in the units of the coefficients chart's axes. */
static guint32 pixel_of_coefficients(const char *settings, double t, double value)
{
    const Scene scene = scene_of(settings);
    g_auto(Study) study = {0};
    study_update(&study, &scene);
    const Theme theme = plain_theme();
    const double peak = scales_coefficient_range(&study.scales);
    const Chart chart = {chart_frame(&theme, area, true), {0, 1, false}, {-peak, peak, false}};
    const Point at = chart_point(&chart, t, value);
    cairo_surface_t *image = picture_of(PANEL_COEFFICIENTS, &study);
    const guint32 *pixels = (const void *)cairo_image_surface_get_data(image);
    const guint32 pixel = pixels[(int)at.y * WIDTH + (int)at.x];
    cairo_surface_destroy(image);
    return pixel;
}

/* A semicircle with L = 1 has a = −1/5 and b = −11/10, by (8) and (9) of Dokken et al. */
#define SEMICIRCLE "method=custom handle=1 alpha=180 segments=1"

static void test_phi_at_polygons_scale(void)
{
    const double t = 0.45;
    const double phi = -0.2 * (bernstein_basis(6, 2, t) + bernstein_basis(6, 4, t)) -
                       1.1 * bernstein_basis(6, 3, t);
    g_assert_cmphex(pixel_of_coefficients(SEMICIRCLE, t, phi) & 0xffffff, ==,
                    plain_theme().curve & 0xffffff);
}

static bool is_shaded(double t, double value)
{
    return pixel_of_coefficients(SEMICIRCLE " layers=hull", t, value) !=
           pixel_of_coefficients(SEMICIRCLE " layers=none", t, value);
}

/* The hull is the triangle of the ends and b. At t = ¼ it reaches from 0 down to −0.55. */
static void test_hull(void)
{
    g_assert_false(is_shaded(0.25, 0.03));
    g_assert_true(is_shaded(0.25, -0.03));
    g_assert_true(is_shaded(0.25, -0.52));
    g_assert_false(is_shaded(0.25, -0.58));
}

static void test_formula(void)
{
    const char *formula = "φ(t) = 15(1−t)⁴t² a + 20(1−t)³t³ b + 15(1−t)²t⁴ a";
    assert_contains(texts_of(PANEL_COEFFICIENTS, SEMICIRCLE " layers=formula"), formula);
    assert_lacks(texts_of(PANEL_COEFFICIENTS, SEMICIRCLE), formula);
    assert_lacks(texts_of(PANEL_COEFFICIENTS, "method=quartic layers=formula"), formula);
}

static void test_middle_weights(void)
{
    assert_contains(texts_of(PANEL_COEFFICIENTS, SEMICIRCLE " spotlight=middle"),
                    "1/64\n6/64\n15/64\n20/64\n15/64\n6/64\n1/64\n");
    assert_lacks(texts_of(PANEL_COEFFICIENTS, SEMICIRCLE), "/64");
}

/* 1.961×10⁻⁴ over 3.040×10⁻⁶. */
static void test_doubling(void)
{
    assert_contains(texts_of(PANEL_SLOPES, "segments=4 controls=none"), "÷64.5\n4 → 8\n");
    assert_lacks(texts_of(PANEL_SLOPES, "segments=4"), "÷");
    assert_lacks(texts_of(PANEL_SLOPES, "segments=33 controls=none"), "÷");
}

static void test_slopes_keep_to_scene(void)
{
    const char *texts = texts_of(PANEL_SLOPES, "compare=osculating controls=none");
    assert_contains(texts, "Osculating\n");
    assert_contains(texts, "Equioscillating\n");
    assert_lacks(texts, "8.00");
    assert_contains(texts_of(PANEL_SLOPES, "compare=osculating"), "8.00");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_autoptr(GString) texts = g_string_new(NULL);
    transcript = texts;
    g_test_add_func("/proof-charts/phi-at-polygons-scale", test_phi_at_polygons_scale);
    g_test_add_func("/proof-charts/hull", test_hull);
    g_test_add_func("/proof-charts/formula", test_formula);
    g_test_add_func("/proof-charts/middle-weights", test_middle_weights);
    g_test_add_func("/proof-charts/doubling", test_doubling);
    g_test_add_func("/proof-charts/slopes-keep-to-scene", test_slopes_keep_to_scene);
    return g_test_run();
}
