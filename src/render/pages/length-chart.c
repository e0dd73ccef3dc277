#include "render/pages/length-chart.h"

#include <glib/gi18n.h>

#include "geometry/measure/handle.h"
#include "geometry/methods/method.h"
#include "render/canvas/trace.h"
#include "render/chart/chart.h"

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

/* The name shrinks to keep clear of the lines, which rise at the right, and is cut only at the
 * frame. */
static void draw_key(Canvas *canvas, Rect frame, Point start, Pen pen, Font font, const char *name)
{
    const Theme *theme = canvas->theme;
    const Font shrunk = label_shrink(theme, font, name, 0.65 * rect_width(frame) - 2 * font.size);
    const Fitted fitted = label_fit(theme, shrunk, name, frame.right - start.x - 2 * font.size);
    if (start.y + font.size / 2 < frame.bottom)
        label_key(canvas, start, pen, fitted.font, fitted.text.text);
}

void length_draw(Canvas *canvas, const Study *study)
{
    static const MethodId methods[] = {METHOD_OSCULATING, METHOD_MIDPOINT, METHOD_EQUIOSCILLATING};
    const Theme *theme = canvas->theme;
    const double handle = study_handle(study);
    const Chart chart = {chart_frame(theme, canvas->area, true),
                         {0, ARC_FULL_TURN, false},
                         {handle < 0 ? -round_number_up(fmax(1, -handle)) : 0,
                          round_number_up(fmax(6, 1.1 * handle)), false}};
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

    const MethodId present = study->solution.arc.method;
    const bool named = method_get(present)->has_handle && !method_get(present)->tuned;
    const Pen pens[] = {{theme->truth, 1.4 * theme->line, DASH_DOTS},
                        {theme->truth, 1.2 * theme->line, DASH_SHORT},
                        {theme->truth, 1.2 * theme->line, DASH_NONE}};
    const Pen bold = theme_pen(theme, theme->curve, 2.2);
    const Font font = font_legible(
        theme, (Font){theme->dim, fmin(theme->small.size, rect_height(chart.frame) / 7), false});
    Point key = {chart.frame.left + 0.5 * theme->em, chart.frame.top + font.size};
    canvas_clip(canvas, chart.frame);
    for (size_t i = 0; i <= G_N_ELEMENTS(methods); i++) {
        const bool last = i == G_N_ELEMENTS(methods);
        if (last ? !named : methods[i] == present)
            continue;
        const char *name = _(method_get(last ? present : methods[i])->name);
        draw_length(canvas, &chart, last ? present : methods[i], last ? bold : pens[i]);
        draw_key(canvas, chart.frame, key, last ? bold : pens[i], font, name);
        key.y += 1.25 * font.size;
    }
    canvas_clip(canvas, canvas->area);
    if (!isnan(handle))
        canvas_dot(canvas, chart_point(&chart, arc_span(&study->solution.arc), handle),
                   5.5 * theme->line, theme->curve);
}
