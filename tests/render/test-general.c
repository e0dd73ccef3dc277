/* Every panel draws a curve that is no method's: unequal segments of different degrees, with
 * weights, clockwise, far from the origin and against a turned ellipse. */
#include "geometry/curve/angle.h"
#include "geometry/measure/convergence.h"
#include "geometry/measure/general-subject.h"
#include "render/curve/viewport.h"
#include "render/figure/painting.h"
#include "render/pages/signal-plot.h"
#include "support.h"

enum { WIDTH = 1100, HEIGHT = 700 };

static const Rect area = {0, 0, WIDTH, HEIGHT};

/* Each text that is drawn while this is set, on a new line unless it touches the last. */
static GString *transcript;

/* The linker's --wrap sends the panels' calls here. */
double __real_canvas_text(Canvas *canvas, Point anchor, Align align, Font font, const char *text);
double __wrap_canvas_text(Canvas *canvas, Point anchor, Align align, Font font, const char *text);

double __wrap_canvas_text(Canvas *canvas, Point anchor, Align align, Font font, const char *text)
{
    const double width = __real_canvas_text(canvas, anchor, align, font, text);
    if (transcript == NULL)
        return width;
    static Point last_end;
    if (transcript->len > 0 && align == ALIGN_LEFT && point_distance(anchor, last_end) == 0)
        g_string_truncate(transcript, transcript->len - 1);
    g_string_append_printf(transcript, "%s\n", text);
    last_end = (Point){anchor.x + width, anchor.y};
    return width;
}

static Subject *patchwork(double ratio)
{
    static const char *const pieces[] = {
        "method=midpoint start=0 alpha=-130", "method=best degree=2 start=-130 alpha=-40",
        "method=rational start=-170 alpha=-75", "method=quartic start=-245 alpha=-100"};
    const TrueArc truth = {.centre = {300, -200}, .radius = 50, .ratio = ratio, .rotation = 25};
    Contour contour = {0};
    for (size_t k = 0; k < G_N_ELEMENTS(pieces); k++) {
        const Scene scene = scene_of(phrase("%s segments=1 ratio=%g", pieces[k], ratio).text);
        g_autoptr(Subject) piece = solve_subject(&scene.arc);
        Bezier curve = piece->contour.segments[0];
        for (int i = 0; i <= curve.degree; i++)
            curve.points[i] = true_arc_place(
                &truth, angle_turn(curve.points[i], angle_direction(truth.rotation)));
        contour_append(&contour, &curve);
    }
    Subject *subject = general_subject_of_contour(&contour, truth);
    contour_clear(&contour);
    return subject;
}

static cairo_surface_t *paint(const Study *study, const Theme *theme, PanelId panel)
{
    cairo_surface_t *image = cairo_image_surface_create(CAIRO_FORMAT_RGB24, WIDTH, HEIGHT);
    cairo_t *cr = cairo_create(image);
    paintings_draw(&(Painting){panel, cr, area}, 1, study, theme);
    g_assert_cmpint(cairo_status(cr), ==, CAIRO_STATUS_SUCCESS);
    cairo_destroy(cr);
    return image;
}

static Colour colour_at(cairo_surface_t *image, Point at)
{
    g_assert_true(rect_contains(rect_grow(area, -1), at));
    return ((const guint32 *)(const void *)cairo_image_surface_get_data(
               image))[(int)at.y * WIDTH + (int)at.x] &
           0xffffff;
}

/* Where the curve's own line must pass, worked out from the control points alone. */
static Point line_at(const Study *study, const Theme *theme, PanelId panel, int segment, double t)
{
    const Bezier placed = subject_placed_segment(study->solution.subject, segment);
    const Point unit =
        point_scale(point_sub(bezier_point(&placed, t), (Point){300, -200}), 1.0 / 50);
    if (panel == PANEL_CURVE) {
        const Viewport viewport = viewport_new(study, theme, area);
        return viewport_to_canvas(&viewport, unit);
    }

    const double turn = point_cross(unit, bezier_jet(&placed, t).velocity);
    g_assert_cmpfloat(turn, <, 0);
    const Quantity quantities[] = {[PANEL_PHI] = QUANTITY_PHI,
                                   [PANEL_RADIAL] = QUANTITY_RADIAL,
                                   [PANEL_CURVATURE] = QUANTITY_CURVATURE,
                                   [PANEL_DRIFT] = QUANTITY_DRIFT,
                                   [PANEL_SPEED] = QUANTITY_SPEED};
    const double errors[] = {point_dot(unit, unit) - 1, point_length(unit) - 1,
                             50 * bezier_curvature(&placed, t) + 1};
    const Quantity quantity = quantities[panel];
    const SignalPlot plot = signal_plot_new(study, theme, area, quantity);
    return signal_plot_point(&plot, segment + t,
                             quantity_is_parametric(quantity)
                                 ? quantity_read(study->solution.subject, quantity, segment, t)
                                 : (Reading){0, errors[quantity]});
}

static void test_lines_are_in_place(void)
{
    static const PanelId panels[] = {PANEL_CURVE,     PANEL_PHI,   PANEL_RADIAL,
                                     PANEL_CURVATURE, PANEL_DRIFT, PANEL_SPEED};
    const Theme theme = theme_new(&(Appearance){.text_scale = 1.3, .density = 1}, WIDTH, HEIGHT);
    for (size_t i = 0; i < G_N_ELEMENTS(panels) + 1; i++) {
        const bool ellipse = i == G_N_ELEMENTS(panels);
        g_autoptr(Subject) subject = patchwork(ellipse ? 0.6 : 1);
        Scene scene = scene_default();
        scene.panel = ellipse ? PANEL_CURVE : panels[i];
        g_auto(Study) study = {0};
        study_show(&study, &scene, subject);

        /* The marks of zeros and extrema cover the line at a few places. */
        cairo_surface_t *image = paint(&study, &theme, scene.panel);
        for (int segment = 0; segment < 4; segment++) {
            int hits = 0;
            for (int step = 1; step < 20; step++) {
                const Colour colour =
                    colour_at(image, line_at(&study, &theme, scene.panel, segment, step / 20.0));
                hits += abs((int)(colour >> 16) - (int)(theme.curve >> 16)) < 40 &&
                        (colour & 0xff) > 0xa0;
            }
            g_assert_cmpint(hits, >=, 10);
        }
        cairo_surface_destroy(image);
    }
}

static Phrase figure(const char *name, double value, int digits)
{
    const Numeral number = (value < 0.1 ? notation_scientific : notation_general)(value, digits);
    return phrase("%s%s\n", name, number.text);
}

/* What a panel must say: a figure of this curve or its arc, wherever the panel shows one. */
static Phrase expected_text(const Study *study, PanelId panel)
{
    const Subject *subject = study->solution.subject;
    const Arc midpoint = study_arc_with(study, METHOD_MIDPOINT);
    switch (panel) {
    case PANEL_CURVE:
    case PANEL_READOUT:
        return figure("\n", subject->analysis.max_radial, 4);
    case PANEL_PHI:
        return figure("max |φ| = ", subject->analysis.max_phi, 4);
    case PANEL_RADIAL:
        return figure("max |e| = ", subject->analysis.max_radial, 4);
    case PANEL_CURVATURE:
        return figure("| = ", subject->analysis.max_curvature_error, 4);
    case PANEL_SLOPES:
        return figure("n = 4: ", subject->analysis.max_radial, 4);
    case PANEL_TABLE:
        return figure("Midpoint\n", convergence_error(&midpoint, 4), 3);
    case PANEL_VALLEY: /* 4/3 tan(345°/16) */
        return phrase("Midpoint  0.526");
    case PANEL_LENGTH:
        return phrase("L against θ");
    case PANEL_COEFFICIENTS:
        return phrase("With weights, φ is not a polynomial");
    case PANEL_DRIFT:
        return phrase(
            "max %s°",
            notation_general(range_peak(quantity_range(subject, QUANTITY_DRIFT)), 4).text);
    case PANEL_SPEED:
        return phrase("|p′(t)| / θ");
    case PANEL_FEWEST:
        return phrase("Midpoint\n%d\n", convergence_fewest(&midpoint, 0.001).segments);
    case PANEL_POINTS:
        return phrase("P₃\n%s\n",
                      notation_full(subject_placed_segment(subject, 0).points[3].x).text);
    case PANEL_CONE:
        return phrase("off the cone: not a circle");
    case PANEL_OUTLINE:
        return phrase("There are no shapes to show");
    default:
        g_assert_cmpint(panel, ==, PANEL_PRINTED);
        return phrase("1.96×10⁻⁴\n\n0.19E-3");
    }
}

static bool has_line(PanelId panel)
{
    return panel_moves_probe(panel) || panel == PANEL_SLOPES || panel == PANEL_VALLEY ||
           panel == PANEL_LENGTH || panel == PANEL_CONE;
}

/* Grids, axes and tints have other colours, and a key or a label covers few columns. */
static int columns_with(cairo_surface_t *image, Colour colour)
{
    cairo_surface_flush(image);
    int columns = 0;
    for (int x = 1; x < WIDTH - 1; x++) {
        bool found = false;
        for (int y = 1; y < HEIGHT - 1 && !found; y++)
            found = colour_at(image, (Point){x, y}) == colour;
        columns += found;
    }
    return columns;
}

static GBytes *pixels_of(cairo_surface_t *image)
{
    cairo_surface_flush(image);
    return g_bytes_new(cairo_image_surface_get_data(image),
                       (size_t)cairo_image_surface_get_stride(image) * HEIGHT);
}

static void check_panel(Canvas *canvas, const Study *study, PanelId panel)
{
    const Theme *theme = canvas->theme;
    cairo_surface_t *image = cairo_get_target(canvas->cr);
    canvas_rect(canvas, area, theme->paper);
    g_autoptr(GBytes) blank = pixels_of(image);
    g_autoptr(GString) said = g_string_new(NULL);
    transcript = said;
    panel_draw(panel, canvas, study);
    transcript = NULL;
    g_autoptr(GBytes) drawn = pixels_of(image);

    g_assert_false(g_bytes_equal(drawn, blank));
    assert_contains(said->str, expected_text(study, panel).text);
    assert_lacks(panel_describe(panel, study).text, "–");
    if (has_line(panel))
        g_assert_cmpint(
            columns_with(image, panel == PANEL_CONE ? theme->construction : theme->curve), >,
            WIDTH / 4);

    panel_draw_probe(panel, canvas, study, 2.5);
    g_autoptr(GBytes) probed = pixels_of(image);
    g_assert_cmpint(!g_bytes_equal(probed, drawn), ==, panel_follows_probe(panel));
}

static void test_every_panel(void)
{
    const Theme theme = theme_new(&(Appearance){.text_scale = 1, .density = 1}, WIDTH, HEIGHT);
    cairo_surface_t *image = cairo_image_surface_create(CAIRO_FORMAT_RGB24, WIDTH, HEIGHT);
    cairo_t *cr = cairo_create(image);
    for (int ellipse = 0; ellipse < 2; ellipse++) {
        g_autoptr(Subject) subject = patchwork(ellipse ? 0.6 : 1);
        for (PanelId panel = 0; panel <= PANEL_READOUT; panel++) {
            /* It lists the arcs of a drawing, and there is none. */
            if (panel == PANEL_ARCS)
                continue;
            g_test_message("%s, ratio %g", panel_name(panel), subject->truth.ratio);
            Scene scene = scene_of(
                "layers=error,polygon,labels,casteljau,bernstein,osculating,comb compare=midpoint");
            scene.panel = panel;
            g_auto(Study) study = {0};
            study_show(&study, &scene, subject);

            Canvas canvas;
            canvas_begin(&canvas, cr, &theme, area);
            check_panel(&canvas, &study, panel);
            canvas_end(&canvas);
            g_assert_cmpint(cairo_status(cr), ==, CAIRO_STATUS_SUCCESS);
        }
    }
    cairo_destroy(cr);
    cairo_surface_destroy(image);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/general/lines-are-in-place", test_lines_are_in_place);
    g_test_add_func("/general/every-panel", test_every_panel);
    return g_test_run();
}
