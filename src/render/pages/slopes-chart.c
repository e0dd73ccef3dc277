#include "render/pages/slopes-chart.h"

#include <glib/gi18n.h>

#include "geometry/measure/convergence.h"
#include "geometry/methods/method.h"
#include "render/canvas/typeset.h"
#include "render/chart/chart.h"
#include "scene/describe.h"
#include "study/listed-methods.h"

/* Closest where the lines still bend. */
static const int counts[] = {1, 2, 3, 4, 6, 8, 16, 32, 64, 256, ARC_MAX_SEGMENTS};
enum { COUNTS = G_N_ELEMENTS(counts), USUAL_COUNTS = COUNTS - 2 };

typedef struct {
    MethodId method;
    Phrase name;
    double errors[COUNTS];
    double slope;
} Line;

typedef struct {
    int count;
    Line all[METHOD_COUNT];
} Lines;

/* A scene that offers no other method is about its own, and those that it compares. */
static bool charts_all_listed(const Study *study)
{
    return study_offers(study, "method");
}

static int counts_shown(const Study *study)
{
    return study_segments(study) > counts[USUAL_COUNTS - 1] ? COUNTS : USUAL_COUNTS;
}

static Chart chart_across(const Study *study, const Theme *theme, Rect area)
{
    Rect frame = chart_frame(theme, area, true);
    frame.right =
        round(fmax(frame.left + 1, frame.right - fmin(11 * theme->em, rect_width(frame) / 3)));
    return (Chart){frame, {1, counts[counts_shown(study) - 1], true}, {0.1, 1, true}};
}

static Axis error_axis(const Study *study, const Lines *lines)
{
    Range range = {INFINITY, 0};
    for (int i = -1; i < lines->count * counts_shown(study); i++) {
        const double present =
            study->solution.subject != NULL ? study->solution.subject->analysis.max_radial : NAN;
        const double error =
            i < 0 ? present : lines->all[i % lines->count].errors[i / lines->count];
        if (error > 0)
            range = (Range){fmin(range.low, error), fmax(range.high, error)};
    }
    /* Whole pairs of decades, so that the axis seldom moves. */
    return (Axis){pow(10, 2 * floor(log10(range.low) / 2)),
                  pow(10, 2 * ceil(log10(range.high) / 2 + 0.01)), true};
}

static void draw_line(Canvas *canvas, const Chart *chart, const Line *line, int shown, Pen pen)
{
    g_auto(Polyline) path = {0};
    for (int i = 0; i < shown; i++)
        polyline_add(&path, chart_point(chart, counts[i], line->errors[i]));
    canvas_stroke(canvas, &path, pen);
}

static void draw_lines(Canvas *canvas, const Study *study, const Chart *chart, const Lines *lines)
{
    const Theme *theme = canvas->theme;
    const int shown = counts_shown(study);
    const Line *end = lines->all + lines->count;
    for (const Line *line = lines->all; line < end; line++) {
        if (line->method != study->solution.arc.method)
            draw_line(canvas, chart, line, shown, theme_pen(theme, theme->truth, 1.1));
    }
    for (const Line *line = lines->all; line < end; line++) {
        if (line->method == study->solution.arc.method)
            draw_line(canvas, chart, line, shown, theme_pen(theme, theme->curve, 2.8));
    }
    for (const Line *line = lines->all; line < end; line++) {
        const int index = study_compared_index(study, line->method);
        if (index >= 0)
            draw_line(canvas, chart, line, shown, theme_compared_pen(theme, index));
    }
}

/* Lines of one slope and family end together, and share a label, unless the scene picks them. */
typedef struct {
    double y;
    double slope;
    Family family;
    int size;
    Phrase names;
    bool present;
} Bundle;

static int bundle_order(const void *a, const void *b)
{
    const double gap = ((const Bundle *)a)->y - ((const Bundle *)b)->y;
    return (gap > 0) - (gap < 0);
}

static int bundle_lines(const Study *study, const Chart *chart, const Lines *lines, Bundle *bundles)
{
    int count = 0;
    for (const Line *line = lines->all; line < lines->all + lines->count; line++) {
        const double y = chart_point(chart, 1, line->errors[counts_shown(study) - 1]).y;
        if (isnan(y) || isnan(line->slope))
            continue;
        int i = 0;
        while (i < count &&
               (!charts_all_listed(study) || fabs(bundles[i].slope - line->slope) > 0.5 ||
                bundles[i].family != method_get(line->method)->family))
            i++;
        if (i == count)
            bundles[count++] =
                (Bundle){.slope = line->slope, .family = method_get(line->method)->family};
        bundles[i].names = phrase("%s%s%s", bundles[i].names.text, bundles[i].size > 0 ? ", " : "",
                                  line->name.text);
        bundles[i].size++;
        bundles[i].y += (y - bundles[i].y) / bundles[i].size;
        bundles[i].present |= line->method == study->solution.arc.method;
    }
    qsort(bundles, count, sizeof *bundles, bundle_order);
    return count;
}

static Fitted bundle_label(const Theme *theme, const Bundle *bundle, Font font, double room)
{
    const Numeral slope = notation_fixed(bundle->slope, 2);
    if (room < 7 * theme->em)
        return label_fit(theme, font, slope.text, room);
    const char *names =
        bundle->size > 2 ? _(method_family_name(bundle->family)) : bundle->names.text;
    /* Translators: the slope of a line on the convergence chart, then whose line it is. */
    const Phrase full = phrase(_("slope %s: %s"), slope.text, names);
    const bool worded = label_fits(theme, font, full.text, room);
    return label_fit(theme, font, worded ? full.text : phrase("%s  %s", slope.text, names).text,
                     room);
}

static void draw_bundles(Canvas *canvas, const Study *study, const Chart *chart, const Lines *lines)
{
    const Theme *theme = canvas->theme;
    Bundle bundles[METHOD_COUNT];
    const int count = bundle_lines(study, chart, lines, bundles);
    const double left = chart->frame.right + 0.6 * theme->em;
    const double room = canvas->area.right - left - 0.4 * theme->em;
    const double pitch =
        CLAMP(rect_height(chart->frame) / MAX(1, count), theme->em, 1.25 * theme->em);
    double y = -INFINITY;
    for (int i = 0; i < count; i++) {
        const Bundle *bundle = &bundles[i];
        const Font font = {bundle->present ? theme->curve : theme->ink, theme->small.size,
                           bundle->present};
        const Fitted text = bundle_label(theme, bundle, font, room);
        y = fmin(fmax(bundle->y, y + pitch), chart->frame.bottom - (count - i - 0.7) * pitch);
        label_try(canvas, (Point){left, y}, ALIGN_LEFT, text.font, text.text.text);
    }
}

/* What twice the segments do to the error, as a step under the line. */
static void draw_doubling(Canvas *canvas, const Study *study, const Chart *chart, double error)
{
    const Theme *theme = canvas->theme;
    const int count = study_segments(study);
    const double finer = convergence_error(&study->solution.arc, 2 * count);
    if (2 * count > chart->x.high || !(finer > 0) || study->solution.arc.grid > 0)
        return;
    const Point from = chart_point(chart, count, error);
    const Point to = chart_point(chart, 2 * count, finer);
    g_auto(Polyline) step = {0};
    polyline_add(&step, from);
    polyline_add(&step, (Point){from.x, to.y});
    polyline_add(&step, to);
    canvas_stroke(canvas, &step, theme_pen(theme, theme->construction, 2));

    const Font font = {theme->construction, theme->body.size, true};
    canvas_clip(canvas, chart->frame);
    label_beside(canvas, (Point){from.x, (from.y + to.y) / 2}, (Point){-1, 0}, 0.5 * theme->em,
                 font, phrase("÷%s", notation_general(error / finer, 3).text).text);
    label_beside(canvas, (Point){(from.x + to.x) / 2, to.y}, (Point){0, 1}, 0.4 * theme->em, font,
                 phrase("%d → %d", count, 2 * count).text);
    canvas_clip(canvas, canvas->area);
}

static bool is_charted(const Study *study, MethodId method)
{
    return charts_all_listed(study) || method == study->solution.arc.method ||
           study_compared_index(study, method) >= 0;
}

/* An exact method has no error to plot. */
static Lines lines_of(const Study *study)
{
    const ListedMethods listed = listed_methods_of(study);
    Lines lines = {0};
    for (int k = 0; k < listed.count; k++) {
        Arc arc = study_arc_with(study, listed.methods[k]);
        if (method_get(arc.method)->exact || !is_charted(study, arc.method))
            continue;
        Line *line = &lines.all[lines.count++];
        arc.grid = 0;
        *line = (Line){
            .method = arc.method, .name = describe_briefly(&arc), .slope = convergence_slope(&arc)};
        for (int i = 0; i < counts_shown(study); i++)
            line->errors[i] = convergence_error(&arc, counts[i]);
    }
    return lines;
}

void slopes_draw(Canvas *canvas, const Study *study)
{
    const Theme *theme = canvas->theme;
    const Lines lines = lines_of(study);
    Chart chart = chart_across(study, theme, canvas->area);
    chart.y = error_axis(study, &lines);

    Ticks across = {0};
    for (int n = 1; n <= chart.x.high; n *= 2)
        ticks_add(&across, n, notation_fixed(n, 0));
    const Ticks up = ticks_decades(chart.y, chart_y_room(theme, &chart));
    const bool marked =
        study->solution.subject != NULL && study->solution.subject->analysis.max_radial > 0;
    const double error = range_peak(study->solution.errors[QUANTITY_RADIAL]);
    const Phrase present =
        study->solution.subject == NULL
            ? (Phrase){0}
            : phrase("n = %d: %s", study_segments(study),
                     phrase_take(describe_error_of(study->solution.subject, error)).text);
    chart_heading(canvas, chart.frame.left,
                  (Heading){_("max |e| against n"),
                            study->solution.arc.grid > 0 ? _("log–log, before rounding to the grid")
                                                         : _("log–log: the slope is the order"),
                            study->solution.subject != NULL ? present.text : NULL});
    chart_grid(canvas, &chart, &across, &up);
    chart_y_labels(canvas, &chart, &up);
    chart_x_labels(canvas, &chart, &across, "n");
    draw_lines(canvas, study, &chart, &lines);
    draw_bundles(canvas, study, &chart, &lines);

    if (marked && lines.count == 1)
        draw_doubling(canvas, study, &chart, error);
    if (marked && study_segments(study) <= ARC_MAX_SEGMENTS)
        chart_marker(canvas, chart_point(&chart, study_segments(study), error));
}

bool slopes_pick(const Press *press, Scene *scene)
{
    const Chart chart = chart_across(press->study, press->theme, press->area);
    scene->arc.segments = (int)lround(chart_x_at(&chart, press->point.x));
    scene->fewest = false;
    return true;
}
