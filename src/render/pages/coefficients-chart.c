#include "render/pages/coefficients-chart.h"

#include "geometry/measure/handle.h"
#include "render/chart/chart.h"
#include <glib/gi18n.h>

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
    if (isnan(study_handle(study))) {
        chart_heading(canvas, frame.left, (Heading){_("φ’s coefficients"), NULL, NULL});
        label_notice(canvas, frame, _("Only a cubic with a handle L has a, b and K"));
        return;
    }
    const CubicCoefficients cubic = handle_coefficients(&study->arc);
    const double values[] = {0, 0, cubic.a, cubic.b, cubic.a, 0, 0};
    const double peak = round_number_up(1.25 * fmax(1e-300, fmax(fabs(cubic.a), fabs(cubic.b))));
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
        polyline_add(
            &phi, chart_point(&chart, i / 64.0, subject_sample(study->subject, 0, i / 64.0).phi));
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
