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
static void draw_key(Canvas *canvas, Rect frame, int row, Pen pen, const char *name)
{
    const Theme *theme = canvas->theme;
    const Font font = font_legible(
        theme, (Font){theme->dim, fmin(theme->small.size, rect_height(frame) / 7), false});
    const Point start = {frame.left + 0.5 * theme->em, frame.top + (1 + 1.25 * row) * font.size};
    const Font shrunk = label_shrink(theme, font, name, 0.65 * rect_width(frame) - 2 * font.size);
    const Fitted fitted = label_fit(theme, shrunk, name, frame.right - start.x - 2 * font.size);
    if (start.y + font.size / 2 < frame.bottom)
        label_key(canvas, start, pen, fitted.font, fitted.text.text);
}

static void draw_method(Canvas *canvas, const Chart *chart, int row, MethodId method, Pen pen)
{
    draw_length(canvas, chart, method, pen);
    draw_key(canvas, chart->frame, row, pen, _(method_get(method)->name));
}

/* Returns how many rows of the key they take. */
static int draw_rivals(Canvas *canvas, const Chart *chart, MethodId present)
{
    static const MethodId methods[] = {METHOD_OSCULATING, METHOD_MIDPOINT, METHOD_EQUIOSCILLATING};
    const Theme *theme = canvas->theme;
    const Pen pens[] = {{theme->truth, 1.4 * theme->line, DASH_DOTS},
                        {theme->truth, 1.2 * theme->line, DASH_SHORT},
                        {theme->truth, 1.2 * theme->line, DASH_NONE}};
    int rows = 0;
    for (size_t i = 0; i < G_N_ELEMENTS(methods); i++)
        if (methods[i] != present)
            draw_method(canvas, chart, rows++, methods[i], pens[i]);
    return rows;
}

/* On a short segment every method's L is a third of the arc's length. */
static double proportional_length(double degrees)
{
    return degrees * G_PI / 180 / 3;
}

/* Returns how many rows of the key it takes. */
static int draw_proportion(Canvas *canvas, const Chart *chart)
{
    const Theme *theme = canvas->theme;
    const Pen pen = {theme->ink, 1.4 * theme->line, DASH_LONG};
    canvas_line(canvas, chart_point(chart, 0, 0),
                chart_point(chart, ARC_FULL_TURN, proportional_length(ARC_FULL_TURN)), pen);
    /* Translators: names a straight line in the chart of L against θ. */
    draw_key(canvas, chart->frame, 0, pen, _("in proportion to θ"));
    return 1;
}

void length_draw(Canvas *canvas, const Study *study)
{
    const Theme *theme = canvas->theme;
    const double handle = study_handle(study);
    /* A scene that chooses its controls is about its own method. That is held against a straight
     * line, on a range that shows them part. */
    const bool alone = scene_limits_controls(&study->scene);
    const Chart chart = {chart_frame(theme, canvas->area, true),
                         {0, ARC_FULL_TURN, false},
                         {handle < 0 ? -round_number_up(fmax(1, -handle)) : 0,
                          round_number_up(fmax(alone ? 4 : 6, 1.1 * handle)), false}};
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
    canvas_clip(canvas, chart.frame);
    const int rows = alone ? draw_proportion(canvas, &chart) : draw_rivals(canvas, &chart, present);
    if (method_get(present)->has_handle && !method_get(present)->tuned)
        draw_method(canvas, &chart, rows, present, theme_pen(theme, theme->curve, 2.2));
    canvas_clip(canvas, canvas->area);
    if (!isnan(handle))
        canvas_dot(canvas, chart_point(&chart, arc_span(&study->solution.arc), handle),
                   5.5 * theme->line, theme->curve);
}
