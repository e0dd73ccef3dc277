#include "render/pages/coefficients-chart.h"

#include <glib/gi18n.h>

#include "geometry/measure/handle.h"
#include "render/canvas/trace.h"
#include "render/chart/chart.h"
#include "study/snap.h"

enum { A_INDEX = 2, B_INDEX = 3 };

/* In ems. */
static const double formula_height = 2.4;
static const double least_height_for_formula = 12;

/* Equation (7) of Dokken et al.: the terms of Bernstein's formula that are not zero. */
static const char cubic_formula[] = "φ(t) = 15(1−t)⁴t² a + 20(1−t)³t³ b + 15(1−t)²t⁴ a";

/* φ shares the axis of its coefficients. Magnified, it would leave their convex hull. */
typedef struct {
    const Study *study;
    Chart chart;
} Coefficients;

static bool shows_formula(const Study *study, const Theme *theme, Rect area)
{
    return study->scene.layers & LAYER_FORMULA && !isnan(study_handle(study)) &&
           rect_height(area) >= least_height_for_formula * theme->em &&
           label_fits(theme, theme->body, cubic_formula, rect_width(area) - theme->em);
}

static Coefficients coefficients_new(const Study *study, const Theme *theme, Rect area)
{
    if (shows_formula(study, theme, area))
        area.bottom -= formula_height * theme->em;
    const double peak = scales_coefficient_range(&study->scales);
    return (Coefficients){study,
                          {chart_frame(theme, area, true), {0, 1, false}, {-peak, peak, false}}};
}

static Bernstein phi_of(const Study *study)
{
    const WideBernstein phi = subject_phi_numerator(study->solution.subject, 0);
    return wide_bernstein_rounded(&phi);
}

/* One that runs off a held scale stays at its edge. */
static Point point_of_coefficient(const Chart *chart, const Bernstein *phi, int index)
{
    return chart_point(chart, (double)index / phi->degree,
                       CLAMP(bernstein_coefficient(phi, index), chart->y.low, chart->y.high));
}

static Point point_of_phi(double t, const void *data)
{
    const Coefficients *view = data;
    return chart_point(&view->chart, t, subject_sample(view->study->solution.subject, 0, t).phi);
}

static void draw_phi(Canvas *canvas, const Coefficients *view)
{
    const Theme *theme = canvas->theme;
    const Subject *subject = view->study->solution.subject;
    const Parameters breakpoints = quantity_breakpoints(subject, QUANTITY_PHI, 0);
    g_auto(Polyline) line = {0};
    for (int i = 1; i < breakpoints.count; i++)
        trace(&line, &(Tracer){point_of_phi, view, view->chart.frame}, breakpoints.t[i - 1],
              breakpoints.t[i], 4);
    canvas_stroke(canvas, &line, theme_pen(theme, theme->curve, 2.2));
}

/* Of the coefficients after `from`, the one that is seen highest from it, or lowest if `side` is
 * −1. That is the next corner of the hull. */
static int next_corner(const Bernstein *phi, int from, int side)
{
    int corner = phi->degree;
    double steepest = -INFINITY;
    for (int i = from + 1; i <= phi->degree; i++) {
        const double slope =
            side * (bernstein_coefficient(phi, i) - bernstein_coefficient(phi, from)) / (i - from);
        if (slope > steepest) {
            steepest = slope;
            corner = i;
        }
    }
    return corner;
}

/* As the parts above and below the chord from the first coefficient to the last. */
static void draw_hull(Canvas *canvas, const Chart *chart, const Bernstein *phi)
{
    g_auto(Polyline) parts = {0};
    for (int side = -1; side <= 1; side += 2) {
        for (int i = 0; i < phi->degree; i = next_corner(phi, i, side))
            polyline_add(&parts, point_of_coefficient(chart, phi, i));
        polyline_add(&parts, point_of_coefficient(chart, phi, phi->degree));
        polyline_lift(&parts);
    }
    canvas_fill(canvas, &parts, theme_tint(canvas->theme, canvas->theme->construction));
}

static void name_coefficient(Canvas *canvas, Point at, Point away, const char *text)
{
    const Theme *theme = canvas->theme;
    label_beside(canvas, at, away, 0.7 * theme->em, font_coloured(theme->body, theme->ink), text);
}

static void name_coefficients(Canvas *canvas, const Chart *chart, const Bernstein *phi)
{
    const double a = bernstein_coefficient(phi, A_INDEX);
    const double b = bernstein_coefficient(phi, B_INDEX);
    const Point away = {0, a < 0 ? 1 : -1};
    name_coefficient(canvas, point_of_coefficient(chart, phi, A_INDEX), away,
                     phrase("a = %s", notation_scientific(a, 4).text).text);
    name_coefficient(canvas, point_of_coefficient(chart, phi, B_INDEX), (Point){1, 0},
                     phrase("b = %s", notation_scientific(b, 4).text).text);
    name_coefficient(canvas, point_of_coefficient(chart, phi, phi->degree - A_INDEX), away, "a");
}

/* At t = ½ each Bernstein weight is its binomial coefficient over 2ⁿ. The row of them is
 * written only where all have room. */
static void draw_middle_weights(Canvas *canvas, const Coefficients *view, int degree)
{
    const Theme *theme = canvas->theme;
    const Rect frame = view->chart.frame;
    const Font font = {theme->construction, theme->body.size, true};
    chart_marker(canvas, point_of_phi(0.5, view));
    if (rect_width(frame) / degree < (1.8 + 0.35 * degree) * font.size)
        return;
    for (int i = 0; i <= degree; i++) {
        const Point at = {chart_point(&view->chart, (double)i / degree, 0).x,
                          frame.top + 0.8 * theme->em};
        const Align align = i == 0 ? ALIGN_LEFT : i == degree ? ALIGN_RIGHT : ALIGN_CENTRE;
        label_try(canvas, at, align, font,
                  phrase("%.0f/%d", bernstein_binomial(degree, i), 1 << degree).text);
    }
}

static void draw_polygon(Canvas *canvas, const Coefficients *view)
{
    const Theme *theme = canvas->theme;
    const Scene *scene = &view->study->scene;
    const Bernstein phi = phi_of(view->study);
    const bool cubic = !isnan(study_handle(view->study));
    if (scene->layers & LAYER_HULL)
        draw_hull(canvas, &view->chart, &phi);
    g_auto(Polyline) polygon = {0};
    for (int i = 0; i <= phi.degree; i++)
        polyline_add(&polygon, point_of_coefficient(&view->chart, &phi, i));
    canvas_stroke(canvas, &polygon, theme_pen(theme, theme->construction, 1.3));
    draw_phi(canvas, view);

    for (int i = 0; i <= phi.degree; i++) {
        const Point at = point_of_coefficient(&view->chart, &phi, i);
        if (cubic && i == B_INDEX &&
            study_offers_grip(view->study, (Grip){.kind = GRIP_COEFFICIENT}))
            ring_draw(canvas, at, 5 * theme->line, theme->construction);
        else
            canvas_dot(canvas, at, 3.4 * theme->line, theme->construction);
    }
    if (scene_spotlight(scene).marks & 1U << MARK_MIDDLE)
        draw_middle_weights(canvas, view, phi.degree);
    if (cubic)
        name_coefficients(canvas, &view->chart, &phi);
    label_beside(canvas, point_of_phi(0.5, view), (Point){0, -1}, 0.8 * theme->em,
                 (Font){theme->curve, theme->body.size, true}, "φ");
}

static void draw_formula(Canvas *canvas)
{
    const Theme *theme = canvas->theme;
    const Rect area = canvas->area;
    const Font font = {theme->ink, 1.3 * theme->em, false};
    canvas_text(canvas, (Point){rect_centre(area).x, area.bottom - formula_height * theme->em / 2},
                ALIGN_CENTRE,
                label_shrink(theme, font, cubic_formula, rect_width(area) - theme->em),
                cubic_formula);
}

static const char *obstacle(const Study *study)
{
    if (study->solution.subject == NULL)
        return _("No curve to measure");
    return study->solution.subject->rational ? _("With weights, φ is not a polynomial") : NULL;
}

void coefficients_draw(Canvas *canvas, const Study *study)
{
    const Theme *theme = canvas->theme;
    const Coefficients view = coefficients_new(study, theme, canvas->area);
    const Chart *chart = &view.chart;
    Heading heading = {_("φ’s coefficients"), NULL, NULL};
    if (obstacle(study) != NULL) {
        chart_heading(canvas, chart->frame.left, heading);
        label_notice(canvas, chart->frame, obstacle(study));
        return;
    }

    const Phrase ratio =
        isnan(study_handle(study))
            ? (Phrase){0}
            : phrase("K = b/a = %s",
                     notation_general(handle_coefficients(&study->solution.arc).K, 6).text);
    if (ratio.text[0] != '\0')
        heading = (Heading){ratio.text, heading.title, NULL};
    const Ticks across = ticks_plain(chart->x, chart_x_room(theme, chart, 5));
    const Ticks up = ticks_linear(chart->y, chart_y_room(theme, chart));
    chart_heading(canvas, chart->frame.left, heading);
    chart_grid(canvas, chart, &across, &up);
    chart_y_labels(canvas, chart, &up);
    chart_x_labels(canvas, chart, &across, "t");
    chart_level(canvas, chart, 0, theme_pen(theme, theme->truth, 1.1));

    canvas_clip(canvas, rect_grow(chart->frame, 0.4 * theme->em));
    draw_polygon(canvas, &view);
    canvas_clip(canvas, canvas->area);
    if (shows_formula(study, theme, canvas->area))
        draw_formula(canvas);
}

Phrase coefficients_describe(const Study *study)
{
    if (obstacle(study) != NULL)
        return phrase("%s", obstacle(study));
    if (!isnan(study_handle(study))) {
        const CubicCoefficients cubic = handle_coefficients(&study->solution.arc);
        return phrase("a = %s; b = %s; K = %s", notation_scientific(cubic.a, 4).text,
                      notation_scientific(cubic.b, 4).text, notation_general(cubic.K, 6).text);
    }
    const Bernstein phi = phi_of(study);
    Phrase text = {0};
    for (int i = 0; i <= phi.degree; i++)
        text = phrase("%s%s%s", text.text, i > 0 ? "; " : "",
                      notation_scientific(bernstein_coefficient(&phi, i), 2).text);
    return text;
}

void coefficients_rings(const Press *press, GArray *rings)
{
    if (isnan(study_handle(press->study)))
        return;
    const Coefficients view = coefficients_new(press->study, press->theme, press->area);
    const Bernstein phi = phi_of(press->study);
    rings_add(rings, (Grip){.kind = GRIP_COEFFICIENT},
              point_of_coefficient(&view.chart, &phi, B_INDEX));
}

Scene coefficients_drag(const Press *press, GripDrag *drag, DragStep step)
{
    const Study *study = press->study;
    Scene scene = study->scene;
    if (isnan(study_handle(study)))
        return scene;

    const Chart chart = coefficients_new(study, press->theme, press->area).chart;
    const double pixel = 2 * chart.y.high / rect_height(chart.frame);
    drag->value.y = (drag->begun ? drag->value.y : handle_coefficients(&study->solution.arc).b) -
                    pixel * step.by.y;
    const double handle = handle_for_b(&study->solution.arc, study_handle(study), drag->value.y);
    const double near = handle_for_b(&study->solution.arc, handle,
                                     drag->value.y + drag_snap_distance(step) / 2 * pixel);
    snap_handle(&scene, &study->solution.arc, handle, fabs(near - handle));
    return scene;
}
