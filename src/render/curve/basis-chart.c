#include "render/curve/basis-chart.h"

#include <glib/gi18n.h>

#include "render/chart/chart.h"

static Chart basis_chart(const CurveContext *view)
{
    const double em = view->theme->em;
    const Rect strip = view->viewport.basis;
    const Rect frame = {strip.left + 1.1 * em, strip.top + 1.5 * em, strip.right - 1.1 * em,
                        fmax(strip.bottom - 0.2 * em, strip.top + 1.5 * em + 1)};
    return (Chart){frame, {0, 1, false}, {0, 1.08, false}};
}

static void draw_title(const CurveContext *view, const Chart *chart)
{
    const Theme *theme = view->theme;
    const char *title =
        view->study->subject->rational ? _("Rational basis") : _("Bernstein weights");
    const Font font = {theme->construction, theme->small.size, true};
    canvas_text(view->canvas, (Point){chart->frame.left, chart->frame.top - 0.7 * theme->em},
                ALIGN_LEFT, label_fit(theme, font, title, 0.4 * rect_width(chart->frame)), title);
}

void basis_chart_draw(const CurveContext *view)
{
    enum { STEPS = 60 };
    const Theme *theme = view->theme;
    const Chart chart = basis_chart(view);
    const Bezier *curve = &view->study->subject->contour.segments[study_focus_segment(view->study)];
    g_auto(Polyline) lines = {0};
    for (int index = 0; index <= curve->degree; index++) {
        polyline_lift(&lines);
        for (int i = 0; i <= STEPS; i++) {
            const double t = (double)i / STEPS;
            polyline_add(&lines, chart_point(&chart, t, bezier_basis(curve, index, t)));
        }
    }
    draw_title(view, &chart);
    chart_grid(view->canvas, &chart, &(Ticks){0}, &(Ticks){0});
    canvas_stroke(view->canvas, &lines, theme_pen(theme, theme->construction, 1.5));
}

void basis_chart_draw_probe(const CurveContext *view, double t)
{
    const Theme *theme = view->theme;
    const Chart chart = basis_chart(view);
    const Bezier *curve = &view->study->subject->contour.segments[study_focus_segment(view->study)];
    canvas_rule(view->canvas, chart_point(&chart, t, 0), chart_point(&chart, t, chart.y.high),
                theme_pen(theme, theme->ink, 1));
    Phrase sum = {0};
    for (int i = 0; i <= curve->degree; i++) {
        const double part = bezier_basis(curve, i, t);
        const Numeral value = notation_fixed(part, 2);
        canvas_dot(view->canvas, chart_point(&chart, t, part), 3.2 * theme->line, theme->ink);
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

void basis_discs_draw(const CurveContext *view, int segment, double t)
{
    const Theme *theme = view->theme;
    const Bezier curve = curve_on_canvas(&view->viewport, view->study->subject, segment);
    for (int i = 0; i <= curve.degree; i++) {
        /* The disc's area is the point's part in the curve's point. */
        canvas_ring(
            view->canvas, curve.points[i], 1.1 * theme->em * sqrt(bezier_basis(&curve, i, t)),
            theme_tint(theme, theme->construction), theme_pen(theme, theme->construction, 1.4));
        canvas_dot(view->canvas, curve.points[i], 2 * theme->line, theme->construction);
    }
}
