/* The Bernstein weights: a chart of them under the curve, and each one's size at the probe. */
#include <glib/gi18n.h>

#include "render/chart.h"
#include "render/curve-parts.h"

static Chart shares_chart(const CurveView *view)
{
    const double em = view->theme->em;
    const Rect strip = view->viewport.shares;
    const Rect frame = {strip.left + 1.1 * em, strip.top + 1.5 * em, strip.right - 1.1 * em,
                        fmax(strip.bottom - 0.2 * em, strip.top + 1.5 * em + 1)};
    return (Chart){frame, {0, 1, false}, {0, 1.08, false}};
}

static void draw_title(const CurveView *view, const Chart *chart)
{
    const Theme *theme = view->theme;
    const char *title = _("Bernstein weights");
    const Font font = {theme->construction, theme->small.size, true};
    canvas_text(view->canvas, (Point){chart->frame.left, chart->frame.top - 0.7 * theme->em},
                ALIGN_LEFT, label_fit(theme, font, title, 0.4 * rect_width(chart->frame)), title);
}

void curve_draw_shares(const CurveView *view)
{
    enum { STEPS = 60 };
    const Theme *theme = view->theme;
    const Chart chart = shares_chart(view);
    const Bezier *curve = &view->study->subject.approximation.unit;
    g_auto(Polyline) lines = {0};
    for (int index = 0; index <= curve->degree; index++) {
        polyline_lift(&lines);
        for (int i = 0; i <= STEPS; i++) {
            const double t = (double)i / STEPS;
            polyline_add(&lines, chart_point(&chart, t, bezier_share(curve, index, t)));
        }
    }
    draw_title(view, &chart);
    chart_grid(view->canvas, &chart, &(Ticks){0}, &(Ticks){0});
    canvas_stroke(view->canvas, &lines, theme_pen(theme, theme->construction, 1.5));
}

void curve_draw_share_values(const CurveView *view, double t)
{
    const Theme *theme = view->theme;
    const Chart chart = shares_chart(view);
    const Bezier *curve = &view->study->subject.approximation.unit;
    canvas_rule(view->canvas, chart_point(&chart, t, 0), chart_point(&chart, t, chart.y.high),
                theme_pen(theme, theme->ink, 1));
    Phrase sum = {0};
    for (int i = 0; i <= curve->degree; i++) {
        const double share = bezier_share(curve, i, t);
        const Numeral value = notation_fixed(share, 2);
        canvas_dot(view->canvas, chart_point(&chart, t, share), 3.2 * theme->line, theme->ink);
        sum = curve->degree <= 3
                  ? phrase("%s   P%s %s", sum.text, notation_subscript(i).text, value.text)
                  : phrase("%s  %s", sum.text, value.text);
    }
    canvas_text(view->canvas, (Point){chart.frame.right, chart.frame.top - 0.7 * theme->em},
                ALIGN_RIGHT,
                label_fit(theme, font_coloured(theme->small, theme->ink), sum.text,
                          0.6 * rect_width(chart.frame)),
                sum.text);
}

void curve_draw_share_discs(const CurveView *view, int segment, double t)
{
    const Theme *theme = view->theme;
    const Bezier curve = curve_on_canvas(&view->viewport, &view->study->subject, segment);
    for (int i = 0; i <= curve.degree; i++) {
        /* The disc's area is the point's share. */
        canvas_ring(
            view->canvas, curve.points[i], 1.1 * theme->em * sqrt(bezier_share(&curve, i, t)),
            theme_tint(theme, theme->construction), theme_pen(theme, theme->construction, 1.4));
        canvas_dot(view->canvas, curve.points[i], 2 * theme->line, theme->construction);
    }
}
