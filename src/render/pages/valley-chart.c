#include "render/pages/valley-chart.h"

#include <glib/gi18n.h>

#include "geometry/measure/handle.h"
#include "geometry/methods/method.h"
#include "render/canvas/trace.h"
#include "render/canvas/typeset.h"
#include "render/chart/chart.h"
#include "study/snap.h"

/* From one name to the next, in ems of their type. */
static const double name_pitch = 1.15;

typedef struct {
    const Study *study;
    double centre; /* `midpoint`'s L; the x axis holds offsets from it */
    double floor;  /* the offset of the valley's lowest point */
    Chart chart;
} Valley;

/* A named method's place in the valley. */
typedef struct {
    MethodId method;
    double handle;
    Point at;
} Mark;

/* Doubles must have some hundreds of values across the chart. */
static bool valley_is_resolved(const Valley *valley)
{
    return valley->study->scales.valley_width > 1e-13 * valley->centre;
}

static Valley valley_new(const Study *study, const Theme *theme, Rect area)
{
    const double width = study->scales.valley_width;
    Valley valley = {study,
                     handle_of_method(&study->solution.arc, METHOD_MIDPOINT),
                     0,
                     {chart_frame(theme, area, true), {-width, width, false}, {0.1, 1, true}}};
    const double best = handle_of_method(&study->solution.arc, METHOD_MINIMAX);
    valley.floor = isnan(best) ? 0 : best - valley.centre;
    return valley;
}

static double error_at(const Valley *valley, double offset)
{
    return handle_max_radial(&valley->study->solution.arc, valley->centre + offset);
}

static Point point_of_valley(double offset, const void *data)
{
    const Valley *valley = data;
    return chart_point(&valley->chart, offset, error_at(valley, offset));
}

static void fit_errors(Valley *valley, const Theme *theme, bool has_names)
{
    const Axis across = valley->chart.x;
    const double errors[] = {error_at(valley, across.low), error_at(valley, valley->floor),
                             error_at(valley, across.high)};
    const double least = fmin(errors[1], fmin(errors[0], errors[2]));
    const double most = fmax(errors[1], fmax(errors[0], errors[2]));
    /* The room above the walls is for the methods' names. */
    const double headroom =
        has_names ? fmin(0.7, 7 * theme->em / rect_height(valley->chart.frame)) : 0;
    if (!valley->study->scene.logarithmic)
        valley->chart.y = (Axis){0, round_number_up(most * (1 + headroom)), false};
    else
        valley->chart.y =
            (Axis){round_step_down(0.7 * least),
                   round_number_up(2 * most * pow(fmin(most / least, 100), headroom)), true};
}

static Ticks error_ticks(const Theme *theme, const Chart *chart)
{
    if (!chart->y.logarithmic)
        return ticks_linear(chart->y, chart_y_room(theme, chart));
    if (chart->y.high / chart->y.low > 1000.1)
        return ticks_decades(chart->y, chart_y_room(theme, chart));
    Ticks ticks = {.exponent = (int)floor(log10(chart->y.low * 1.001))};
    for (int i = 0; i < 10; i++) {
        const double value = round_step_down(chart->y.low * pow(10, i / 3.0) * 1.2);
        if (value <= chart->y.high * 1.001 && (i == 0 || value > ticks.values[ticks.count - 1]))
            ticks_add(&ticks, value, notation_short(value / pow(10, ticks.exponent), 1));
    }
    return ticks;
}

static int mark_order(const void *a, const void *b)
{
    const double gap = ((const Mark *)a)->handle - ((const Mark *)b)->handle;
    return (gap > 0) - (gap < 0);
}

/* A scene that chooses its controls has only the methods that it asks for. In an exercise the names
 * of the others would be the answer. */
static bool names_method(const Study *study, MethodId method)
{
    return !scene_limits_controls(&study->scene) || method == study->solution.arc.method ||
           study_compared_index(study, method) >= 0;
}

static int find_marks(const Valley *valley, Mark *marks)
{
    int count = 0;
    for (MethodId method = 0; method < METHOD_COUNT; method++) {
        const double handle = handle_of_method(&valley->study->solution.arc, method);
        if (!method_get(method)->tuned && names_method(valley->study, method) &&
            fabs(handle - valley->centre) <= valley->chart.x.high)
            marks[count++] =
                (Mark){method, handle, point_of_valley(handle - valley->centre, valley)};
    }
    qsort(marks, count, sizeof *marks, mark_order);
    return count;
}

static bool is_present(const Valley *valley, const Mark *mark, MethodId snapped)
{
    return mark->method == valley->study->solution.arc.method || mark->method == snapped;
}

/* Keeps the `most` marks around the present one, and returns how many are left. */
static int keep_nearest(const Valley *valley, Mark *marks, int count, int most, MethodId snapped)
{
    if (count <= most)
        return count;
    int middle = count / 2;
    for (int i = 0; i < count; i++)
        middle = is_present(valley, &marks[i], snapped) ? i : middle;
    const int first = CLAMP(middle - most / 2, 0, count - most);
    for (int i = 0; i < most; i++)
        marks[i] = marks[first + i];
    return most;
}

static void draw_name(Canvas *canvas, const Valley *valley, const Mark *mark, Point top, Font font)
{
    const Theme *theme = canvas->theme;
    const int decimals = (int)CLAMP(ceil(-log10(valley->chart.x.high)) + 5, 4, 16);
    const char *name = _(method_get(mark->method)->name);
    const Phrase full = phrase("%s  %s", name, notation_fixed(mark->handle, decimals).text);
    const double room = valley->chart.frame.right - top.x - 0.8 * theme->em;
    const Fitted fitted = label_fit(
        theme, font, typeset_width(theme, font, full.text) < room ? full.text : name, room);
    if (fitted.text.text[0] != '\0')
        label_beside(canvas, top, (Point){1, 0}, 0.35 * theme->em, fitted.font, fitted.text.text);
}

/* Each name hangs to the right of its own post. The posts step down from left to right, so that no
 * post crosses a name. */
static void draw_posts(Canvas *canvas, const Valley *valley, Mark *marks, int count)
{
    const Theme *theme = canvas->theme;
    const Rect frame = valley->chart.frame;
    const MethodId snapped = snap_method(&valley->study->solution.arc);
    const double least_pitch = name_pitch * theme->least_type;
    if (least_pitch > 0)
        count = keep_nearest(valley, marks, count,
                             (int)fmax(0, rect_height(frame) / least_pitch - 0.3), snapped);
    /* The last name stands clear above the last mark. */
    const double room_above = count > 0 ? marks[count - 1].at.y - frame.top - 0.6 * theme->em : 0;
    const double wanted = CLAMP(room_above / (count + 0.2), 0.95 * theme->em, 1.4 * theme->em);
    const double pitch = fmax(least_pitch, fmin(wanted, rect_height(frame) / (count + 1)));
    for (int i = 0; i < count; i++) {
        const bool present = is_present(valley, &marks[i], snapped);
        const Colour colour = present ? theme->curve : theme->ink;
        const Point top = {marks[i].at.x, frame.top + (i + 0.7) * pitch};
        canvas_line(canvas, top, marks[i].at, theme_pen(theme, theme_fade(theme, colour, 0.55), 1));
        canvas_dot(canvas, marks[i].at, 3.6 * theme->line, theme->ink);
        draw_name(canvas, valley, &marks[i], top,
                  (Font){colour, fmin(theme->small.size, pitch / name_pitch), present});
    }
}

static void draw_marks(Canvas *canvas, const Valley *valley)
{
    const Theme *theme = canvas->theme;
    Mark marks[METHOD_COUNT];
    const int count = find_marks(valley, marks);
    if (count > 1 && marks[count - 1].at.x - marks[0].at.x < 0.6 * theme->em) {
        /* Seen from far off they are one point. */
        const Point floor = marks[count / 2].at;
        canvas_dot(canvas, floor, 3.6 * theme->line, theme->ink);
        label_beside(canvas, floor, (Point){1, 0}, 0.7 * theme->em,
                     font_coloured(theme->small, theme->ink), _("the named methods"));
        return;
    }
    draw_posts(canvas, valley, marks, count);
}

static void draw_valley(Canvas *canvas, const Valley *valley, const Ticks *across, const Ticks *up)
{
    const Theme *theme = canvas->theme;
    const Chart *chart = &valley->chart;
    const Tracer tracer = {point_of_valley, valley, chart->frame};
    const double floor = CLAMP(valley->floor, chart->x.low, chart->x.high);
    g_auto(Polyline) line = {0};
    trace(&line, &tracer, chart->x.low, floor, 4);
    trace(&line, &tracer, floor, chart->x.high, 4);
    g_auto(Polyline) ground = {0};
    polyline_extend(&ground, &line, (Point){0, 0});
    polyline_add(&ground, (Point){chart->frame.right, chart->frame.bottom});
    polyline_add(&ground, (Point){chart->frame.left, chart->frame.bottom});

    canvas_clip(canvas, chart->frame);
    canvas_fill_unblended(canvas, &ground, colour_at_opacity(theme->curve, 0.5 * theme->tint));
    canvas_clip(canvas, canvas->area);
    chart_grid(canvas, chart, across, up);
    canvas_clip(canvas, chart->frame);
    canvas_stroke(canvas, &line, theme_pen(theme, theme->curve, 2.2));
    draw_marks(canvas, valley);
    canvas_clip(canvas, canvas->area);
}

/* The same band as in the plot of e. */
static void draw_target(Canvas *canvas, const Chart *chart, double target)
{
    const Theme *theme = canvas->theme;
    const Rect frame = chart->frame;
    const double top = CLAMP(chart_point(chart, 0, target).y, frame.top, frame.bottom);
    g_auto(Polyline) band = {0};
    for (int corner = 0; corner < 4; corner++)
        polyline_add(&band, (Point){corner % 3 == 0 ? frame.left : frame.right,
                                    corner < 2 ? top : frame.bottom});
    canvas_fill(canvas, &band, colour_at_opacity(theme->construction, 0.5 * theme->tint));
    chart_level(canvas, chart, target, theme_pen(theme, theme->construction, 1.5));
}

void valley_draw(Canvas *canvas, const Study *study)
{
    const Theme *theme = canvas->theme;
    Valley valley = valley_new(study, theme, canvas->area);
    const Chart *chart = &valley.chart;
    Heading heading = {
        study->scene.logarithmic ? _("max |e| against L, log scale") : _("max |e| against L"),
        theme->interactive && study_offers(study, "handle") ? _("drag to choose L") : NULL, NULL};
    if (!valley_is_resolved(&valley)) {
        chart_heading(canvas, chart->frame.left, (Heading){.title = heading.title});
        const Phrase too_many = phrase(_("A method has at most %d segments"), ARC_MAX_SEGMENTS);
        label_notice(canvas, chart->frame,
                     study_segments(study) > ARC_MAX_SEGMENTS ? too_many.text
                     : study->scales.valley_width > 0
                         ? _("At this small angle the valley is narrower than the last digit of L")
                         : _("No named cubic spans a whole turn"));
        return;
    }
    Mark marks[METHOD_COUNT];
    fit_errors(&valley, theme, find_marks(&valley, marks) > 0);

    /* Round values of L itself while they are short; past that, offsets from `midpoint`'s. */
    const Ticks across = ticks_about(chart->x, chart_x_room(theme, chart, 5.5), valley.centre,
                                     (Numeral){"L₁"}, 1e-5);
    const Phrase origin = phrase("L₁ = %s", notation_general(valley.centre, 9).text);
    heading.figure = across.exponent == 0 ? NULL : origin.text;
    const Ticks up = error_ticks(theme, chart);
    chart_heading(canvas, chart->frame.left, heading);
    chart_y_labels(canvas, chart, &up);
    chart_x_labels(canvas, chart, &across, "L");
    draw_valley(canvas, &valley, &across, &up);
    if (study_target(study) > 0)
        draw_target(canvas, chart, study_target(study));

    const double offset = study_handle(study) - valley.centre;
    if (fabs(offset) <= chart->x.high)
        chart_marker(canvas,
                     chart_point(chart, offset, study->solution.subject->analysis.max_radial));
}

bool valley_pick(const Press *press, Scene *scene)
{
    const Valley valley = valley_new(press->study, press->theme, press->area);
    if (!valley_is_resolved(&valley))
        return false;
    const double unit = 2 * valley.chart.x.high / rect_width(valley.chart.frame);
    snap_handle(scene, &press->study->solution.arc,
                valley.centre + chart_x_at(&valley.chart, press->point.x), 3 * unit);
    return true;
}

double valley_wall(const Study *study)
{
    const Arc *arc = &study->solution.arc;
    return handle_max_radial(arc,
                             handle_of_method(arc, METHOD_MIDPOINT) + study->scales.valley_width);
}
