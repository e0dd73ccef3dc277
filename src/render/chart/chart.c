#include "render/chart/chart.h"

#include "render/canvas/typeset.h"

/* In ems. */
static const double heading_height = 2;
static const double left_margin = 3.9;
static const double right_margin = 1.1;
static const double label_gap = 0.5;

Rect chart_frame(const Theme *theme, Rect area, bool x_labels)
{
    const double em = theme->em;
    Rect frame = {round(area.left + left_margin * em), round(area.top + heading_height * em),
                  round(area.right - right_margin * em),
                  round(area.bottom - (x_labels ? 0.5 + CHART_FOOT : 0.5) * em)};
    frame.right = fmax(frame.right, frame.left + 1);
    frame.bottom = fmax(frame.bottom, frame.top + 1);
    return frame;
}

Point chart_point(const Chart *chart, double x, double y)
{
    const double up = axis_fraction(chart->y, y);
    return (Point){chart->frame.left + axis_fraction(chart->x, x) * rect_width(chart->frame),
                   chart->frame.bottom - CLAMP(up, -1, 2) * rect_height(chart->frame)};
}

double chart_x_at(const Chart *chart, double canvas_x)
{
    const double fraction = (canvas_x - chart->frame.left) / rect_width(chart->frame);
    return axis_value(chart->x, CLAMP(fraction, 0, 1));
}

double chart_x_room(const Theme *theme, const Chart *chart, double label_ems)
{
    return rect_width(chart->frame) / (label_ems * theme->em);
}

double chart_y_room(const Theme *theme, const Chart *chart)
{
    return rect_height(chart->frame) / (1.7 * theme->em);
}

static double heading_middle(const Canvas *canvas)
{
    return canvas->area.top + 0.5 * heading_height * canvas->theme->em;
}

void chart_heading(Canvas *canvas, double left, Heading heading)
{
    const Theme *theme = canvas->theme;
    const double y = heading_middle(canvas);
    const double right = canvas->area.right - right_margin * theme->em;
    const double gap = 0.7 * theme->em;
    const Fitted title = label_fit(theme, theme->title, heading.title, right - left);
    left += canvas_text(canvas, (Point){left, y}, ALIGN_LEFT, title.font, title.text.text) + gap;
    if (heading.figure != NULL) {
        const Font font = label_shrink(theme, theme->body, heading.figure, right - left);
        if (font.size > 0.7 * theme->em && label_fits(theme, font, heading.figure, right - left))
            label_try(canvas, (Point){right, y}, ALIGN_RIGHT, font, heading.figure);
    }
    if (heading.detail != NULL)
        label_try(canvas, (Point){left, y}, ALIGN_LEFT, font_coloured(theme->body, theme->dim),
                  heading.detail);
}

void chart_level(Canvas *canvas, const Chart *chart, double y, Pen pen)
{
    const double level = chart_point(chart, chart->x.low, y).y;
    if (level >= chart->frame.top - 0.5 && level <= chart->frame.bottom + 0.5)
        canvas_rule(canvas, (Point){chart->frame.left, level}, (Point){chart->frame.right, level},
                    pen);
}

void chart_grid(Canvas *canvas, const Chart *chart, const Ticks *x, const Ticks *y)
{
    const Pen pen = theme_pen(canvas->theme, canvas->theme->grid, 0.8);
    const Rect frame = chart->frame;
    for (int i = 0; i < y->count; i++)
        chart_level(canvas, chart, y->values[i], pen);
    for (int i = 0; i < x->count; i++) {
        const double at = chart_point(chart, x->values[i], chart->y.low).x;
        canvas_rule(canvas, (Point){at, frame.top}, (Point){at, frame.bottom}, pen);
    }
    const Point corners[] = {{frame.left, frame.top},
                             {frame.right, frame.top},
                             {frame.right, frame.bottom},
                             {frame.left, frame.bottom}};
    for (int i = 0; i < 4; i++)
        canvas_rule(canvas, corners[i], corners[(i + 1) % 4], pen);
}

/* A label that cannot shrink any more takes some of the gap before the frame. */
static bool margin_label(Canvas *canvas, const Chart *chart, double y, Font font, const char *text)
{
    const Theme *theme = canvas->theme;
    const double left = canvas->area.left + 1;
    const double usual = chart->frame.left - label_gap * theme->em;
    font = label_shrink(theme, font, text, usual - left);
    const double right = fmax(usual, left + typeset_width(theme, font, text));
    return right < chart->frame.left &&
           label_try(canvas, (Point){right, y}, ALIGN_RIGHT, font, text);
}

void chart_y_labels(Canvas *canvas, const Chart *chart, const Ticks *ticks)
{
    const Theme *theme = canvas->theme;
    /* Without their power of ten the labels would be wrong. */
    if (ticks->exponent != 0 &&
        !margin_label(canvas, chart, heading_middle(canvas) - 0.1 * theme->em,
                      font_coloured(theme->small, theme->ink),
                      phrase("×%s", notation_power_of_ten(ticks->exponent).text).text))
        return;
    for (int i = 0; i < ticks->count; i++)
        margin_label(canvas, chart, chart_point(chart, chart->x.low, ticks->values[i]).y,
                     theme->small, ticks->labels[i].text);
}

void chart_x_labels(Canvas *canvas, const Chart *chart, const Ticks *ticks, const char *name)
{
    const Theme *theme = canvas->theme;
    const double y = chart->frame.bottom + 1.05 * theme->em;
    const Font font = {theme->ink, theme->small.size, true};
    if (ticks->exponent != 0)
        label_try(canvas, (Point){chart->frame.right, y}, ALIGN_RIGHT,
                  font_coloured(theme->small, theme->ink),
                  phrase("×%s", notation_power_of_ten(ticks->exponent).text).text);
    label_try(canvas, (Point){chart->frame.left - 1.7 * theme->em, y}, ALIGN_RIGHT, font, name);
    for (int i = 0; i < ticks->count; i++) {
        const char *text = ticks->labels[i].text;
        const double last =
            canvas->area.right - typeset_width(theme, theme->small, text) / 2 - 0.2 * theme->em;
        const double x = chart_point(chart, ticks->values[i], chart->y.low).x;
        if (x < last + 0.6 * theme->em)
            label_try(canvas, (Point){fmin(x, last), y}, ALIGN_CENTRE, theme->small, text);
    }
}

void chart_marker(Canvas *canvas, Point at)
{
    const Theme *theme = canvas->theme;
    canvas_dot(canvas, at, 7.5 * theme->line, theme->paper);
    canvas_circle(canvas, at, 6 * theme->line, theme->curve, theme_pen(theme, theme->ink, 1.5));
}
