/* What is drawn to explain a curve: its lift, a spline's polygon, and a step of Remez's exchange.
 */
#include "render/curve/spline-polygon.h"
#include "render/figure/panel.h"
#include "render/pages/projection.h"
#include "scene/scene-motion.h"
#include "scene/settings.h"
#include "support.h"

enum { WIDTH = 900, HEIGHT = 600, MAX_DIAMONDS = 32 };

static const Rect area = {0, 0, WIDTH, HEIGHT};

/* Of the last panel that was painted. */
static Point diamonds[MAX_DIAMONDS];
static int diamond_count;
static GString *words;

/* The linker's --wrap sends the panels' calls here. */
void __wrap_canvas_diamond(Canvas *canvas, Point centre, double radius, Colour colour);
double __real_canvas_text(Canvas *canvas, Point anchor, Align align, Font font, const char *text);
double __wrap_canvas_text(Canvas *canvas, Point anchor, Align align, Font font, const char *text);

void __wrap_canvas_diamond(Canvas *canvas G_GNUC_UNUSED, Point centre, double radius G_GNUC_UNUSED,
                           Colour colour G_GNUC_UNUSED)
{
    g_assert_cmpint(diamond_count, <, MAX_DIAMONDS);
    diamonds[diamond_count++] = centre;
}

double __wrap_canvas_text(Canvas *canvas, Point anchor, Align align, Font font, const char *text)
{
    g_string_append(words, text);
    return __real_canvas_text(canvas, anchor, align, font, text);
}

static Study study_of(Scene scene)
{
    Study study = {0};
    study_update(&study, &scene);
    return study;
}

static Scene changed(Scene scene, const char *setting, const char *value)
{
    g_assert_true(settings_parse(&scene, setting, value, lasting_pool(), NULL));
    return scene;
}

static Theme plain_theme(void)
{
    return theme_new(&(Appearance){.text_scale = 1, .density = 1}, 1920, 1080);
}

static void paint(Scene scene, PanelId panel)
{
    g_auto(Study) study = study_of(scene);
    const Theme theme = plain_theme();
    cairo_surface_t *image = cairo_image_surface_create(CAIRO_FORMAT_RGB24, WIDTH, HEIGHT);
    cairo_t *cr = cairo_create(image);
    Canvas canvas;
    canvas_begin(&canvas, cr, &theme, area);
    diamond_count = 0;
    g_string_truncate(words, 0);
    panel_draw(panel, &canvas, &study);
    canvas_end(&canvas);
    cairo_destroy(cr);
    cairo_surface_destroy(image);
}

/* The spline touches the circle beside each corner, where it is the mean of the corners with the
 * weights 1 6 1, or 1 4 1, or 1 76 230 76 1. On a square that is this share of a corner. */
static void test_corners_of_a_spline(void)
{
    const double shares[] = {[2] = 6.0 / 8, [3] = 4.0 / 6, [4] = (230.0 - 2) / 384};
    for (int degree = 2; degree <= 4; degree++) {
        g_auto(Study) study = study_of(scene_of(phrase("method=spline degree=%d", degree).text));
        for (int i = 0; i < 4 + degree; i++) {
            const double angle = G_PI / 2 * (i - (degree - 1) / 2.0);
            const Point expected = point_scale((Point){cos(angle), sin(angle)}, 1 / shares[degree]);
            g_assert_cmpfloat_with_epsilon(
                point_distance(spline_polygon_corner(study.solution.subject, i), expected), 0,
                1e-12);
        }
    }
}

static void test_square_is_drawn(void)
{
    paint(scene_of("method=spline degree=4 layers=polygon"), PANEL_CURVE);
    g_assert_cmpint(diamond_count, ==, 5);
    g_assert_cmpfloat_with_epsilon(point_distance(diamonds[0], diamonds[4]), 0, 1e-6);
    g_assert_cmpfloat_with_epsilon(point_distance(diamonds[0], diamonds[2]),
                                   sqrt(2) * point_distance(diamonds[0], diamonds[1]), 1e-9);
    paint(scene_of("method=spline degree=4"), PANEL_CURVE);
    g_assert_cmpint(diamond_count, ==, 0);
}

static Scene conic(const char *weights)
{
    const Scene scene = changed(scene_of("method=free alpha=120 segments=1 panel=cone"), "points",
                                "1 0; 1 1.7320508075688767; -0.5 0.8660254037844387");
    return changed(scene, "weights", weights);
}

static void check_in_view(const Study *study, const Projection *projection)
{
    const Bezier *curve = &study->solution.subject->prototype;
    const Rect stage = rect_grow(area, 1);
    for (int side = 0; side < 4; side++) {
        const Point from = projection->corners[side];
        const Point along = point_sub(projection->corners[(side + 1) % 4], from);
        const double inward = point_cross(along, point_scale(from, -1));
        g_assert_true(rect_contains(stage, projection_apply(projection, from, 1)));
        for (int i = 0; i <= curve->degree; i++) {
            const double w = curve->weights[i];
            g_assert_true(inward * point_cross(along, point_sub(curve->points[i], from)) > 0);
            g_assert_true(rect_contains(
                stage, projection_apply(projection, point_scale(curve->points[i], w), w)));
        }
    }
}

static void test_plane_holds_the_points(void)
{
    const char *const weights[] = {"1 1 1", "1 0.2 1", "1 2 1", "1 -0.5 1"};
    for (size_t i = 0; i < G_N_ELEMENTS(weights); i++) {
        for (int turn = -180; turn < 180; turn += 25) {
            g_auto(Study) study =
                study_of(changed(conic(weights[i]), "turn", phrase("%d 25", turn).text));
            const Projection projection = projection_new(&study, area);
            check_in_view(&study, &projection);
        }
    }
}

static void test_cone_holds_still(void)
{
    Scene scene = changed(conic("1 0.2 1"), "motion", "weights from 1 0.2 1 to 1 2 1");
    g_auto(Study) start = study_of(scene);
    const Projection first = projection_new(&start, area);
    for (int step = 1; step <= 4; step++) {
        g_assert_true(scene_move_to(&scene, step / 4.0, NULL));
        g_auto(Study) study = study_of(scene);
        const Projection projection = projection_new(&study, area);
        g_assert_cmpfloat_with_epsilon(point_distance(projection.origin, first.origin), 0, 1e-9);
        g_assert_cmpfloat_with_epsilon(point_distance(projection.axes[2], first.axes[2]), 0, 1e-9);
        check_in_view(&study, &projection);
    }
}

static void test_lift_without_the_cone(void)
{
    paint(conic("1 1 1"), PANEL_CONE);
    assert_contains(words->str, "off the cone: casts a parabola");

    const Scene scene = changed(conic("1 1 1"), "circle", "no");
    g_assert_true(scene_shows(&scene, CURVE_OF_METHOD, PANEL_CONE));
    paint(scene, PANEL_CONE);
    assert_contains(words->str, "its shadow");
    assert_lacks(words->str, "cone");
}

static void test_triangle_goes_with_the_labels(void)
{
    const Scene scene = changed(conic("1 0.5 1"), "panel", "curve, cone");
    paint(scene, PANEL_CURVE);
    assert_lacks(words->str, "cos");
    paint(changed(scene, "layers", "polygon, labels"), PANEL_CURVE);
    assert_contains(words->str, "cos");
}

/* A quartic with double zeros at its ends has five peaks. */
static void test_diamonds_along_a_motion(void)
{
    Scene scene = changed(scene_of("method=zeros alpha=90 segments=1"), "zeros", "0 0 0.25 0.42");
    scene = changed(scene, "motion", "level");
    paint(scene, PANEL_PHI);
    g_assert_cmpint(diamond_count, ==, 0);

    g_auto(Study) before = study_of(scene);
    g_assert_true(scene_move_to(&scene, 1.0 / scene_motion_steps(&scene), NULL));
    paint(scene, PANEL_PHI);
    g_assert_cmpint(diamond_count, ==, 5);
    const Subject *old = before.solution.subject;
    const double *t = subject_landmarks(old, 0)->extrema.t;
    const double phi[] = {subject_sample(old, 0, t[0]).phi, subject_sample(old, 0, t[1]).phi,
                          subject_sample(old, 0, t[2]).phi};
    g_assert_cmpfloat_with_epsilon((diamonds[1].y - diamonds[0].y) /
                                       (diamonds[2].y - diamonds[0].y),
                                   (phi[1] - phi[0]) / (phi[2] - phi[0]), 1e-6);
}

/* With all weights 1 the curve has no weights to label, and would take the labels' room. */
static void test_curve_holds_still(void)
{
    const Theme theme = plain_theme();
    const Scene scene = changed(conic("1 1 1"), "motion", "weights from 1 0.5 1 to 1 1 1");
    g_auto(Study) plain = study_of(scene);
    g_auto(Study) weighted = study_of(changed(scene, "weights", "1 0.5 1"));
    g_assert_cmpfloat(viewport_new(&plain, &theme, area).scale, ==,
                      viewport_new(&weighted, &theme, area).scale);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_autoptr(GString) transcript = g_string_new(NULL);
    words = transcript;
    g_test_add_func("/scaffolding/corners-of-a-spline", test_corners_of_a_spline);
    g_test_add_func("/scaffolding/square-is-drawn", test_square_is_drawn);
    g_test_add_func("/scaffolding/plane-holds-the-points", test_plane_holds_the_points);
    g_test_add_func("/scaffolding/cone-holds-still", test_cone_holds_still);
    g_test_add_func("/scaffolding/curve-holds-still", test_curve_holds_still);
    g_test_add_func("/scaffolding/lift-without-the-cone", test_lift_without_the_cone);
    g_test_add_func("/scaffolding/triangle-goes-with-the-labels",
                    test_triangle_goes_with_the_labels);
    g_test_add_func("/scaffolding/diamonds-along-a-motion", test_diamonds_along_a_motion);
    return g_test_run();
}
