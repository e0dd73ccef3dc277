#include "render/curve/basis-chart.h"

#include <glib/gi18n.h>

#include "render/canvas/trace.h"
#include "render/canvas/typeset.h"
#include "render/chart/chart.h"
#include "render/curve/formula.h"

static const Bezier *shown_segment(const CurveContext *view)
{
    return &view->study->solution.subject->contour.segments[study_focus_segment(view->study)];
}

static Chart basis_chart(const CurveContext *view)
{
    const double em = view->theme->em;
    const Rect strip = view->viewport.basis;
    const Rect frame = {strip.left + 2.2 * em, strip.top + 1.5 * em, strip.right - 1.1 * em,
                        fmax(strip.bottom - 1.5 * em, strip.top + 1.5 * em + 1)};
    const Bezier *curve = shown_segment(view);
    const bool negative = !bezier_is_within_hull(curve);
    return (Chart){frame, {0, 1, false}, {negative ? -1.08 : 0, negative ? 2 : 1.08, false}};
}

/* In a lower strip the chart's own labels would run into the legend's. */
static bool has_room(const CurveContext *view)
{
    return view->theme->least_type == 0 ||
           rect_height(view->viewport.basis) > 3.5 * view->theme->em;
}

static Fitted title_of(const CurveContext *view, const Chart *chart)
{
    const Theme *theme = view->theme;
    const char *title =
        view->study->solution.subject->rational ? _("Rational basis") : _("Bernstein weights");
    const Font font = {theme->ink, theme->small.size, true};
    const double width = rect_width(chart->frame);
    return label_fit(theme, label_shrink(theme, font, title, 0.4 * width), title, width);
}

static double title_middle(const Theme *theme, const Chart *chart)
{
    return chart->frame.top - 0.7 * theme->em;
}

typedef struct {
    const Chart *chart;
    const Bezier *curve;
    int index;
} Basis;

static Point point_of_basis(double t, const void *data)
{
    const Basis *basis = data;
    return chart_point(basis->chart, t, bezier_basis(basis->curve, basis->index, t));
}

void basis_chart_draw(const CurveContext *view)
{
    if (!has_room(view))
        return;
    Canvas *canvas = view->canvas;
    const Theme *theme = view->theme;
    const Chart chart = basis_chart(view);
    const Bezier *curve = shown_segment(view);
    const Ticks across = ticks_plain(chart.x, 2);
    Ticks up = {0};
    for (int value = 0; value <= 1; value++)
        ticks_add(&up, value, notation_fixed(value, 0));

    const Fitted title = title_of(view, &chart);
    canvas_text(canvas, (Point){chart.frame.left, title_middle(theme, &chart)}, ALIGN_LEFT,
                title.font, title.text.text);
    chart_grid(canvas, &chart, &across, &up);
    chart_y_labels(canvas, &chart, &up);
    chart_x_labels(canvas, &chart, &across, "t");
    canvas_clip(canvas, chart.frame);
    for (int index = 0; index <= curve->degree; index++) {
        g_auto(Polyline) line = {0};
        trace(&line, &(Tracer){point_of_basis, &(Basis){&chart, curve, index}, chart.frame}, 0, 1,
              2 * curve->degree);
        canvas_stroke(canvas, &line, theme_pen(theme, theme_point_colour(theme, index), 1.8));
    }

    /* Without the circle the chart is taller, and has room for the factors themselves. */
    const bool spelled =
        !curve_shows_circle(view) && !bezier_is_rational(curve) && curve->degree <= 3;
    /* Each Bernstein polynomial peaks at its own fraction of the way. */
    for (int index = 0; index <= curve->degree; index++) {
        const Point peak =
            point_of_basis((double)index / curve->degree, &(Basis){&chart, curve, index});
        const int inward = (index == 0) - (index == curve->degree);
        const Point away = {inward, inward == 0 ? -1 : spelled ? 0.1 : 0.3};
        const Font font = {theme_point_colour(theme, index),
                           spelled ? theme->title.size : theme->small.size, true};
        const Phrase name = spelled ? formula_factor(curve->degree, index, "t")
                                    : phrase("P%s", notation_subscript(index).text);
        label_beside(canvas, peak, away,
                     (inward == 0 ? 0.2
                      : spelled   ? 7
                                  : 1.2) *
                         theme->em,
                     font, name.text);
    }
    canvas_clip(canvas, canvas->area);
}

static Phrase parts_text(const Bezier *curve, double t, bool named)
{
    Phrase text = {0};
    for (int i = 0; i <= curve->degree; i++) {
        const Numeral value = notation_fixed(bezier_basis(curve, i, t), 2);
        text = named ? phrase("%s%s%s P%s", text.text, i > 0 ? " + " : "", value.text,
                              notation_subscript(i).text)
                     : phrase("%s  %s", text.text, value.text);
    }
    return text;
}

/* The points' names give way first, and then the title. */
static void draw_parts(const CurveContext *view, const Chart *chart, double t)
{
    const Theme *theme = view->theme;
    const Bezier *curve = shown_segment(view);
    const Rect frame = chart->frame;
    const Font font = font_coloured(theme->small, theme->ink);
    const Fitted title = title_of(view, chart);
    const double y = title_middle(theme, chart);
    double room = rect_width(frame) -
                  fmax(0.4 * rect_width(frame), typeset_width(theme, title.font, title.text.text));
    Phrase text = parts_text(curve, t, curve->degree <= 3 && bezier_is_within_hull(curve));
    if (!label_fits(theme, font, text.text, room))
        text = parts_text(curve, t, false);
    if (!label_fits(theme, font, text.text, room)) {
        room = frame.right - view->canvas->area.left;
        canvas_rect(view->canvas,
                    (Rect){frame.left - 1, y - 0.6 * theme->em, frame.right, y + 0.6 * theme->em},
                    theme->paper);
    }
    const Fitted fitted = label_fit(theme, font, text.text, room);
    canvas_text(view->canvas, (Point){frame.right, y}, ALIGN_RIGHT, fitted.font, fitted.text.text);
}

void basis_chart_draw_probe(const CurveContext *view, double t)
{
    if (!has_room(view))
        return;
    const Theme *theme = view->theme;
    const Chart chart = basis_chart(view);
    const Bezier *curve = shown_segment(view);
    canvas_rule(view->canvas, chart_point(&chart, t, chart.y.low),
                chart_point(&chart, t, chart.y.high), theme_pen(theme, theme->ink, 1));
    for (int i = 0; i <= curve->degree; i++) {
        const double part = bezier_basis(curve, i, t);
        canvas_dot(view->canvas, chart_point(&chart, t, CLAMP(part, chart.y.low, chart.y.high)),
                   3.6 * theme->line, theme_point_colour(theme, i));
    }
    draw_parts(view, &chart, t);
}

void basis_discs_draw(const CurveContext *view, int segment, double t)
{
    const Theme *theme = view->theme;
    const Bezier curve = curve_on_canvas(&view->viewport, view->study->solution.subject, segment);
    const double whole = (curve_shows_circle(view) ? 1.2 : 2.2) * theme->em;
    for (int i = 0; i <= curve.degree; i++) {
        /* The disc's area is the point's part in the curve's point. */
        const double area = fmin(fabs(bezier_basis(&curve, i, t)), 4);
        canvas_dot(view->canvas, curve.points[i], whole * sqrt(area),
                   colour_at_opacity(theme_point_colour(theme, i), 1.6 * theme->tint));
    }
}
