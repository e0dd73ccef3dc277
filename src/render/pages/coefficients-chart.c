#include "render/pages/coefficients-chart.h"

#include <glib/gi18n.h>

#include "geometry/measure/handle.h"
#include "render/canvas/trace.h"
#include "render/chart/chart.h"
#include "study/snap.h"

enum { A_INDEX = 2, B_INDEX = 3 };

/* The most of the axis that the magnified φ fills. */
static const double phi_fill = 0.7;

typedef struct {
    const Study *study;
    Chart chart;
    double gain; /* of φ, which is far smaller than its coefficients */
} Coefficients;

static Coefficients coefficients_new(const Study *study, const Theme *theme, Rect area)
{
    const double peak = scales_coefficient_range(&study->scales);
    return (Coefficients){study,
                          {chart_frame(theme, area, true), {0, 1, false}, {-peak, peak, false}},
                          study->scales.phi_peak > 0
                              ? fmax(1, round_step_down(phi_fill * peak / study->scales.phi_peak))
                              : 1};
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
    return chart_point(&view->chart, t,
                       view->gain * subject_sample(view->study->solution.subject, 0, t).phi);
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

    const Landmarks *marks = subject_landmarks(subject, 0);
    for (int i = 0; i < marks->extrema.count; i++) {
        const double t = marks->extrema.t[i];
        canvas_dot(canvas, point_of_phi(t, view), 3.2 * theme->line,
                   subject_sample(subject, 0, t).phi > 0 ? theme->outside : theme->inside);
    }
    for (int i = 0; i < marks->zeros.count; i++)
        canvas_diamond(canvas, point_of_phi(marks->zeros.t[i], view), 3.6 * theme->line,
                       theme->ink);
}

static void name_coefficient(Canvas *canvas, Point at, Point away, const char *name, double value)
{
    const Theme *theme = canvas->theme;
    label_beside(canvas, at, away, 0.7 * theme->em, font_coloured(theme->small, theme->ink),
                 phrase("%s = %s", name, notation_scientific(value, 4).text).text);
}

static void draw_polygon(Canvas *canvas, const Coefficients *view)
{
    const Theme *theme = canvas->theme;
    const Bernstein phi = phi_of(view->study);
    const bool cubic = !isnan(study_handle(view->study));
    g_auto(Polyline) polygon = {0};
    for (int i = 0; i <= phi.degree; i++)
        polyline_add(&polygon, point_of_coefficient(&view->chart, &phi, i));
    canvas_stroke(canvas, &polygon,
                  theme_pen(theme, theme_fade(theme, theme->construction, 0.6), 1));
    draw_phi(canvas, view);

    for (int i = 0; i <= phi.degree; i++) {
        const Point at = point_of_coefficient(&view->chart, &phi, i);
        if (cubic && i == B_INDEX &&
            study_offers_grip(view->study, (Grip){.kind = GRIP_COEFFICIENT}))
            ring_draw(canvas, at, 5 * theme->line, theme->construction);
        else
            canvas_dot(canvas, at, 2.8 * theme->line, theme->construction);
    }
    if (cubic) {
        const double a = bernstein_coefficient(&phi, A_INDEX);
        name_coefficient(canvas, point_of_coefficient(&view->chart, &phi, A_INDEX),
                         (Point){0, a < 0 ? 1 : -1}, "a", a);
        name_coefficient(canvas, point_of_coefficient(&view->chart, &phi, B_INDEX), (Point){1, 0},
                         "b", bernstein_coefficient(&phi, B_INDEX));
    }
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
    const Phrase key = view.gain > 1 ? phrase("φ ×%s", phrase_factor(view.gain).text) : phrase("φ");
    label_try(canvas,
              (Point){chart->frame.left + 0.4 * theme->em, chart->frame.bottom - 0.7 * theme->em},
              ALIGN_LEFT, (Font){theme->curve, theme->small.size, true}, key.text);
    draw_polygon(canvas, &view);
    canvas_clip(canvas, canvas->area);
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
