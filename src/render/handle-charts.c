/* L against the angle, and the Bézier coefficients of a cubic's φ. */
#include <glib/gi18n.h>

#include "geometry/handle.h"
#include "geometry/method.h"
#include "render/pages.h"
#include "render/trace.h"

typedef struct {
    const Chart *chart;
    Arc arc;
    MethodId method;
} LengthLine;

static Point point_of_length(double degrees, const void *data)
{
    const LengthLine *line = data;
    Arc arc = line->arc;
    arc.alpha = degrees;
    return chart_point(line->chart, degrees, handle_of_method(&arc, line->method));
}

static void draw_length(Canvas *canvas, const Chart *chart, MethodId method, Pen pen)
{
    LengthLine line = {chart, arc_default(), method};
    line.arc.method = method;
    line.arc.segments = 1;
    g_auto(Polyline) path = {0};
    trace(&path, &(Tracer){point_of_length, &line, chart->frame}, ARC_MIN_ALPHA,
          method_reach(&line.arc).span - 0.01, 6);
    canvas_stroke(canvas, &path, pen);
}

void length_draw(Canvas *canvas, const Study *study)
{
    static const MethodId methods[] = {METHOD_OSCULATING, METHOD_MIDPOINT, METHOD_EQUIOSCILLATING};
    const Theme *theme = canvas->theme;
    const double handle = study->subject.solved ? study->subject.approximation.handle : NAN;
    const Chart chart = {chart_frame(theme, canvas->area, true),
                         {0, ARC_FULL_TURN, false},
                         {handle < 0 ? -axis_round_up(fmax(1, -handle)) : 0,
                          axis_round_up(fmax(6, 1.1 * handle)), false}};
    Ticks across = {0};
    for (int degrees = 0; degrees <= 360; degrees += 90) {
        Numeral label;
        g_snprintf(label.text, sizeof label.text, "%d°", degrees);
        ticks_add(&across, degrees, label);
    }
    const Ticks up = ticks_linear(chart.y, chart_y_room(theme, &chart));
    chart_heading(canvas, chart.frame.left, (Heading){_("L against θ"), NULL, NULL});
    chart_grid(canvas, &chart, &across, &up);
    chart_y_labels(canvas, &chart, &up);
    chart_x_labels(canvas, &chart, &across, "θ");

    const MethodId present = study->arc.method;
    const bool named = method_get(present)->has_handle && present != METHOD_CUSTOM;
    const Pen pens[] = {{theme->truth, 1.4 * theme->line, DASH_DOTS},
                        {theme->truth, 1.2 * theme->line, DASH_SHORT},
                        {theme->truth, 1.2 * theme->line, DASH_NONE}};
    const Pen bold = theme_pen(theme, theme->curve, 2.2);
    const Font font = {theme->dim, fmin(theme->small.size, rect_height(chart.frame) / 7), false};
    Point key = {chart.frame.left + 0.5 * theme->em, chart.frame.top + font.size};
    canvas_clip(canvas, chart.frame);
    for (size_t i = 0; i <= G_N_ELEMENTS(methods); i++) {
        const bool last = i == G_N_ELEMENTS(methods);
        if (last ? !named : methods[i] == present)
            continue;
        const char *name = _(method_get(last ? present : methods[i])->name);
        draw_length(canvas, &chart, last ? present : methods[i], last ? bold : pens[i]);
        label_key(canvas, key, last ? bold : pens[i],
                  label_fit(theme, font, name, 0.65 * rect_width(chart.frame) - 2 * font.size),
                  name);
        key.y += 1.25 * font.size;
    }
    canvas_clip(canvas, canvas->area);
    if (!isnan(handle))
        chart_marker(canvas, chart_point(&chart, arc_span(&study->arc), handle));
}

static void draw_coefficient(Canvas *canvas, const Chart *chart, int index, const char *name,
                             double value)
{
    const Theme *theme = canvas->theme;
    const Font font = {theme->ink, theme->small.size, false};
    label_beside(canvas, chart_point(chart, index / 6.0, value),
                 index == 3 ? (Point){1, 0} : (Point){0, value < 0 ? 1 : -1}, 0.55 * theme->em,
                 font, phrase("%s = %s", name, notation_scientific(value, 4).text).text);
}

void coefficients_draw(Canvas *canvas, const Study *study)
{
    const Theme *theme = canvas->theme;
    const Rect frame = chart_frame(theme, canvas->area, true);
    if (!study->subject.solved || isnan(study->subject.approximation.handle)) {
        chart_heading(canvas, frame.left, (Heading){_("φ’s coefficients"), NULL, NULL});
        label_notice(canvas, frame, _("Only a cubic with a handle L has a, b and K"));
        return;
    }
    const CubicCoefficients cubic = handle_coefficients(&study->subject.approximation);
    const double values[] = {0, 0, cubic.a, cubic.b, cubic.a, 0, 0};
    const double peak = axis_round_up(1.25 * fmax(1e-300, fmax(fabs(cubic.a), fabs(cubic.b))));
    const Chart chart = {frame, {0, 1, false}, {-peak, peak, false}};
    const Ticks across = ticks_plain(chart.x, chart_x_room(theme, &chart, 5));
    const Ticks up = ticks_linear(chart.y, chart_y_room(theme, &chart));
    chart_heading(canvas, frame.left,
                  (Heading){phrase("K = b/a = %s", notation_general(cubic.K, 6).text).text,
                            _("φ’s coefficients"), NULL});
    chart_grid(canvas, &chart, &across, &up);
    chart_y_labels(canvas, &chart, &up);
    chart_x_labels(canvas, &chart, &across, "t");
    chart_level(canvas, &chart, 0, theme_pen(theme, theme->truth, 1.1));

    g_auto(Polyline) polygon = {0};
    g_auto(Polyline) phi = {0};
    for (int i = 0; i <= 6; i++)
        polyline_add(&polygon, chart_point(&chart, i / 6.0, values[i]));
    for (int i = 0; i <= 64; i++)
        polyline_add(&phi, chart_point(&chart, i / 64.0,
                                       sample_at(&study->subject.approximation, 0, i / 64.0).phi));
    canvas_stroke(canvas, &polygon, theme_pen(theme, theme_fade(theme, theme->curve, 0.6), 1));
    canvas_stroke(canvas, &phi, theme_pen(theme, theme->curve, 2.2));
    for (int i = 0; i < polygon.count; i++)
        canvas_ring(canvas, polygon.vertices[i].at, 3.8 * theme->line, theme->paper,
                    theme_pen(theme, theme->curve, 1.5));
    canvas_clip(canvas, rect_grow(frame, 0.2 * theme->em));
    draw_coefficient(canvas, &chart, 2, "a", cubic.a);
    draw_coefficient(canvas, &chart, 3, "b", cubic.b);
    canvas_clip(canvas, canvas->area);
}
