#include "render/pages/signal-trace.h"

#include <glib/gi18n.h>

#include "render/canvas/trace.h"
#include "render/chart/off-scale.h"
#include "render/pages/signal-marks.h"

/* The width of one swing, in ems, under which lines give way to a band */
static const double least_swing = 0.3;

typedef enum { EDGE_SIGNAL, EDGE_UNMAGNIFIED, EDGE_IDEAL, EDGE_LOW, EDGE_HIGH } Edge;

typedef struct {
    const SignalPlot *plot;
    const Subject *subject;
    Edge edge;
    int segment;
    const Envelope *envelope;
} Signal;

static Point point_on_segment(double t, const void *data)
{
    const Signal *signal = data;
    const SignalPlot *plot = signal->plot;
    Reading reading = quantity_read(signal->subject, plot->quantity, signal->segment, t);
    if (signal->edge == EDGE_UNMAGNIFIED)
        reading.error /= plot->gain;
    return signal_plot_point(plot, signal->segment + t, reading);
}

/* The smooth edges, which run the whole length of the plot. */
static Point point_along_arc(double t, const void *data)
{
    const Signal *signal = data;
    const SignalPlot *plot = signal->plot;
    Reading reading = {0, 0};
    if (plot->absolute) {
        double local;
        const int segment = contour_locate(&signal->subject->contour, t, &local);
        reading.ideal = quantity_read(signal->subject, plot->quantity, segment, local).ideal;
    }
    if (signal->edge != EDGE_IDEAL) {
        const Range range = envelope_at(signal->envelope, t / subject_segments(signal->subject));
        reading.error = signal->edge == EDGE_LOW ? range.low : range.high;
        if (plot->chart.y.logarithmic)
            reading.error = signal->edge == EDGE_LOW ? 0 : range_peak(range);
    }
    return signal_plot_point(plot, t, reading);
}

static void trace_along(Polyline *line, Signal signal, Edge edge, bool backward)
{
    const SignalPlot *plot = signal.plot;
    const Axis time = plot->chart.x;
    const bool level = !plot->absolute && (edge == EDGE_IDEAL || signal.envelope->count == 1);
    signal.edge = edge;
    trace(line, &(Tracer){point_along_arc, &signal, plot->chart.frame},
          backward ? time.high : time.low, backward ? time.low : time.high,
          level ? 1 : MAX(4, 64 * plot->count / study_segments(plot->study)));
}

static bool is_dense(const Canvas *canvas, const SignalPlot *plot, const Subject *subject)
{
    return !plot->study->scene.one_segment && subject_segments(subject) > 1 &&
           signal_plot_swing(plot, subject) < least_swing * canvas->theme->em;
}

static void trace_segment(Polyline *line, const Signal *signal)
{
    const SignalPlot *plot = signal->plot;
    const Parameters breakpoints =
        quantity_breakpoints(signal->subject, plot->quantity, signal->segment);
    /* A log scale makes a cliff of each zero. */
    const int pieces = (plot->chart.y.logarithmic ? 4 : 1) * (breakpoints.count < 6    ? 4
                                                              : breakpoints.count < 20 ? 2
                                                                                       : 1);
    for (int i = 1; i < breakpoints.count; i++)
        trace(line, &(Tracer){point_on_segment, signal, plot->chart.frame}, breakpoints.t[i - 1],
              breakpoints.t[i], pieces);
}

/* Whether a segment ends at a visibly different height from its start. Where such segments repeat,
 * the line has an upright stroke at each join. */
static bool jumps_at_joins(const SignalPlot *plot, const Subject *subject)
{
    const double least_jump = 0.1; /* pixels */
    const Signal signal = {.plot = plot, .subject = subject, .segment = plot->first};
    return fabs(point_on_segment(1, &signal).y - point_on_segment(0, &signal).y) > least_jump;
}

/* The line of a repeating segment runs on into its neighbours, so that copies of its picture join
 * up. It does so past the ends of the arc only if that draws no jump there. */
static Polyline trace_segments(Signal signal)
{
    const SignalPlot *plot = signal.plot;
    const bool repeats = quantity_period(signal.subject, plot->quantity) == 1;
    const double width = rect_width(plot->chart.frame) / plot->count;
    const int beyond = repeats && !plot->study->scene.one_segment;
    int from = plot->first - beyond;
    int to = plot->first + plot->count + beyond;
    if (beyond && jumps_at_joins(plot, signal.subject)) {
        from = MAX(from, 0);
        to = MIN(to, subject_segments(signal.subject));
    }

    Polyline line = {0};
    g_auto(Polyline) segment = {0};
    signal.segment = plot->first;
    trace_segment(&segment, &signal);
    for (int k = from; k < to; k++) {
        if (k != signal.segment && !repeats) {
            signal.segment = k;
            polyline_reset(&segment);
            trace_segment(&segment, &signal);
        }
        polyline_extend(&line, &segment, (Point){(k - signal.segment) * width, 0});
    }
    return line;
}

/* The signal as one line; or, where its swings would run together, the edges of their band. */
static Polyline trace_signal(Signal signal, bool dense)
{
    if (!dense)
        return trace_segments(signal);
    const Envelope envelope = envelope_of(signal.subject, signal.plot->quantity);
    Polyline line = {0};
    signal.envelope = &envelope;
    trace_along(&line, signal, EDGE_HIGH, false);
    polyline_lift(&line);
    trace_along(&line, signal, EDGE_LOW, true);
    return line;
}

static void fill_signal(Canvas *canvas, Signal signal, const Polyline *line, bool dense)
{
    const Theme *theme = canvas->theme;
    const SignalPlot *plot = signal.plot;
    g_auto(Polyline) outline = {0};
    for (int i = 0; i < line->count; i++)
        polyline_add(&outline, line->vertices[i].at);
    if (!dense)
        trace_along(&outline, signal, EDGE_IDEAL, true);

    const Rect frame = plot->chart.frame;
    if (!quantity_has_sides(plot->quantity) || plot->chart.y.logarithmic) {
        canvas_fill_unblended(canvas, &outline, colour_at_opacity(theme->curve, 0.7 * theme->tint));
        return;
    }
    const double zero = rect_centre(frame).y;
    canvas_clip(canvas, (Rect){frame.left, frame.top, frame.right, zero});
    canvas_fill_unblended(canvas, &outline, theme_tint(theme, theme->outside));
    canvas_clip(canvas, (Rect){frame.left, zero, frame.right, frame.bottom});
    canvas_fill_unblended(canvas, &outline, theme_tint(theme, theme->inside));
    canvas_clip(canvas, frame);
}

static bool shows_joins(const Theme *theme, const SignalPlot *plot)
{
    return !plot->study->scene.one_segment &&
           rect_width(plot->chart.frame) > 1.5 * theme->em * plot->count;
}

static void draw_joins(Canvas *canvas, const SignalPlot *plot)
{
    const Theme *theme = canvas->theme;
    const Rect frame = plot->chart.frame;
    const Pen pen = theme_pen(theme, theme_fade(theme, theme->truth, 0.55), 0.8);
    for (int k = 0; k <= plot->count && shows_joins(theme, plot); k++) {
        const double x = frame.left + rect_width(frame) * k / plot->count;
        canvas_rule(canvas, (Point){x, frame.top}, (Point){x, frame.bottom}, pen);
    }
}

static void draw_envelope(Canvas *canvas, const SignalPlot *plot)
{
    const Subject *subject = plot->study->solution.subject;
    if (plot->absolute || quantity_is_exact(subject, plot->quantity))
        return;
    const double peak = range_peak(plot->study->solution.errors[plot->quantity]);
    const Pen pen = {canvas->theme->truth, 0.8 * canvas->theme->line, DASH_LONG};
    chart_level(canvas, &plot->chart, peak, pen);
    if (!plot->chart.y.logarithmic)
        chart_level(canvas, &plot->chart, -peak, pen);
}

static void draw_ideal(Canvas *canvas, Signal signal)
{
    const Pen pen = theme_pen(canvas->theme, canvas->theme->truth, 1.1);
    if (signal.plot->absolute) {
        g_auto(Polyline) line = {0};
        trace_along(&line, signal, EDGE_IDEAL, false);
        canvas_stroke(canvas, &line, pen);
    } else if (!signal.plot->chart.y.logarithmic) {
        chart_level(canvas, &signal.plot->chart, 0, pen);
    }
}

static Point point_in_step(double t, const void *data)
{
    const Signal *signal = data;
    const SignalPlot *plot = signal->plot;
    const double pace = (double)study_segments(plot->study) / subject_segments(signal->subject);
    return signal_plot_point(plot, pace * (signal->segment + t),
                             quantity_read(signal->subject, plot->quantity, signal->segment, t));
}

/* A curve of another count of segments is drawn so that its ends meet the subject's. */
static Polyline trace_in_step(Signal signal)
{
    enum { PIECES = 12 };
    Polyline line = {0};
    for (; signal.segment < subject_segments(signal.subject); signal.segment++)
        trace(&line, &(Tracer){point_in_step, &signal, signal.plot->chart.frame}, 0, 1, PIECES);
    return line;
}

static void draw_compared(Canvas *canvas, const SignalPlot *plot)
{
    for (int i = 0; i <= SCENE_MAX_COMPARED; i++) {
        const bool earlier = i == SCENE_MAX_COMPARED;
        const Subject *subject =
            earlier ? plot->study->solution.earlier.subject : plot->study->solution.compared[i];
        if (subject == NULL)
            continue;
        const Signal signal = {.plot = plot, .subject = subject};
        g_auto(Polyline) line = subject_segments(subject) == study_segments(plot->study)
                                    ? trace_signal(signal, is_dense(canvas, plot, subject))
                                    : trace_in_step(signal);
        canvas_stroke(canvas, &line,
                      earlier ? theme_earlier_pen(canvas->theme)
                              : theme_compared_pen(canvas->theme, i));
    }
}

static void draw_subject(Canvas *canvas, Signal signal, const Polyline *line, bool dense)
{
    const Theme *theme = canvas->theme;
    const bool crowded =
        signal_plot_swing(signal.plot, signal.subject) < SIGNAL_CROWDED_SWING * theme->em;
    const Pen pen = theme_pen(theme, theme->curve, crowded && !dense ? 1.2 : 2.2);
    if (signal.plot->gain == 1) {
        canvas_stroke(canvas, line, pen);
        return;
    }
    /* The magnified gap is a thin outline; the bold line stays the curvature itself. */
    canvas_stroke(canvas, line, theme_pen(theme, theme->curve, 0.9));
    g_auto(Polyline) true_size = {0};
    signal.edge = EDGE_UNMAGNIFIED;
    if (dense)
        trace_along(&true_size, signal, EDGE_IDEAL, false);
    else
        true_size = trace_segments(signal);
    canvas_stroke(canvas, &true_size, pen);
}

/* All that repeats with the segments. Nothing is drawn outside `strip`. */
static void draw_contents(Canvas *canvas, const SignalPlot *plot, const Ticks *time,
                          const Ticks *values, Rect strip)
{
    const Signal signal = {.plot = plot, .subject = plot->study->solution.subject};
    const bool solved = signal.subject != NULL;
    const bool dense = solved && is_dense(canvas, plot, signal.subject);
    g_auto(Polyline) line = solved ? trace_signal(signal, dense) : (Polyline){0};

    canvas_clip(canvas, plot->chart.frame);
    if (solved)
        fill_signal(canvas, signal, &line, dense);
    canvas_clip(canvas, strip);
    chart_grid(canvas, &plot->chart, time, values);
    canvas_clip(canvas, plot->chart.frame);
    if (solved) {
        draw_joins(canvas, plot);
        draw_envelope(canvas, plot);
        if (!plot->absolute)
            draw_ideal(canvas, signal);
        draw_subject(canvas, signal, &line, dense);
        if (plot->absolute)
            draw_ideal(canvas, signal);
    }
    draw_compared(canvas, plot);

    canvas_clip(canvas, strip);
    const int marked =
        solved && !dense && signal_marks_shown(canvas->theme, plot) ? plot->count : 0;
    for (int i = 0; i < marked; i++)
        signal_marks_draw(canvas, plot, plot->first + i);
    canvas_clip(canvas, canvas->area);
}

/* Whether each segment's part of the plot is the same picture, and one worth copying. */
static bool is_copied(const Canvas *canvas, const SignalPlot *plot)
{
    const Study *study = plot->study;
    if (canvas->density == 0 || study->solution.subject == NULL || plot->count == 1 ||
        study_has_drawn_arc(study) || is_dense(canvas, plot, study->solution.subject))
        return false;

    for (int i = -1; i < SCENE_MAX_COMPARED; i++) {
        const Subject *curve = i < 0 ? study->solution.subject : study->solution.compared[i];
        if (curve != NULL && quantity_period(curve, plot->quantity) > 1)
            return false;
    }
    return true;
}

static bool any_jumps_at_joins(const SignalPlot *plot)
{
    const Study *study = plot->study;
    for (int i = 0; i <= SCENE_MAX_COMPARED; i++) {
        const Subject *curve =
            i < SCENE_MAX_COMPARED ? study->solution.compared[i] : study->solution.earlier.subject;
        if (curve != NULL && jumps_at_joins(plot, curve))
            return true;
    }
    return jumps_at_joins(plot, study->solution.subject);
}

/* Each join is moved to the nearest pixel, which leaves segments of at most two widths. The first
 * of each width is drawn, and the others are copies. If a line jumps at the joins, the first and
 * the last segment lack one jump, and are drawn by themselves. */
static void draw_repeating(Canvas *canvas, const SignalPlot *plot, const Ticks *values)
{
    const Rect frame = plot->chart.frame;
    const double overhang = 5.5 * canvas->theme->line;
    const bool jumps = any_jumps_at_joins(plot);
    Rect drawn[2] = {{0}};
    for (int k = 0; k < plot->count; k++) {
        SignalPlot part = *plot;
        part.first = k;
        part.count = 1;
        part.chart.x = (Axis){k, k + 1, false};
        part.chart.frame.left = canvas_snap(canvas, chart_point(&plot->chart, k, 1)).x;
        part.chart.frame.right = canvas_snap(canvas, chart_point(&plot->chart, k + 1, 1)).x;
        const Rect strip = {part.chart.frame.left, frame.top - overhang, part.chart.frame.right,
                            frame.bottom + overhang};

        Rect *like = &drawn[lround(rect_width(strip) * canvas->density) % 2];
        if (jumps && (k == 0 || k == plot->count - 1)) {
            draw_contents(canvas, &part, &(Ticks){0}, values, strip);
        } else if (rect_width(*like) > 0) {
            canvas_copy(canvas, *like, (Point){strip.left - like->left, 0});
        } else {
            draw_contents(canvas, &part, &(Ticks){0}, values, strip);
            *like = strip;
        }
    }

    /* What lies on the two ends has an outer half. */
    for (int end = 0; end < 2; end++) {
        canvas_clip(canvas, (Rect){end ? frame.right : canvas->area.left, canvas->area.top,
                                   end ? canvas->area.right : frame.left, canvas->area.bottom});
        chart_grid(canvas, &plot->chart, &(Ticks){0}, &(Ticks){0});
        if (signal_marks_shown(canvas->theme, plot))
            signal_marks_draw(canvas, plot, end * (plot->count - 1));
    }
    canvas_clip(canvas, canvas->area);
}

static bool runs_off_scale(const SignalPlot *plot)
{
    const Study *study = plot->study;
    return study_is_off_scale(study, plot->quantity) && !plot->absolute &&
           range_peak(study->solution.errors[plot->quantity]) > plot->chart.y.high;
}

/* Of the plots in view. */
static bool is_first_off_scale(const Canvas *canvas, const SignalPlot *plot)
{
    const Study *study = plot->study;
    if (!runs_off_scale(plot))
        return false;
    for (Quantity above = 0; !canvas->theme->lone_plot && above < plot->quantity; above++) {
        if (!study_shows(study, signal_panel_of(above)))
            continue;
        const SignalPlot other = signal_plot_new(study, canvas->theme, canvas->area, above);
        if (runs_off_scale(&other))
            return false;
    }
    return true;
}

/* The band that e is to stay within. */
static void draw_target(Canvas *canvas, const SignalPlot *plot)
{
    const Theme *theme = canvas->theme;
    const double target = study_target(plot->study);
    const Rect frame = plot->chart.frame;
    const double top = fmax(frame.top, signal_plot_point(plot, 0, (Reading){0, target}).y);
    const double bottom =
        plot->chart.y.logarithmic ? frame.bottom : frame.bottom - (top - frame.top);
    g_auto(Polyline) band = {0};
    for (int corner = 0; corner < 4; corner++)
        polyline_add(
            &band, (Point){corner % 3 == 0 ? frame.left : frame.right, corner < 2 ? top : bottom});
    canvas_fill(canvas, &band, colour_at_opacity(theme->construction, 0.5 * theme->tint));
    for (int side = plot->chart.y.logarithmic ? 1 : -1; side <= 1; side += 2)
        chart_level(canvas, &plot->chart, side * target,
                    theme_pen(theme, theme->construction, 1.5));
}

void signal_trace_draw(Canvas *canvas, const SignalPlot *plot, const Ticks *time,
                       const Ticks *values)
{
    if (is_copied(canvas, plot))
        draw_repeating(canvas, plot, values);
    else
        draw_contents(canvas, plot, time, values, canvas->area);

    if (plot->quantity == QUANTITY_RADIAL && study_target(plot->study) > 0)
        draw_target(canvas, plot);
}

void signal_trace_annotate(Canvas *canvas, const SignalPlot *plot)
{
    const Theme *theme = canvas->theme;
    const Subject *subject = plot->study->solution.subject;
    const Rect frame = plot->chart.frame;
    /* A notice keeps clear of the axes' labels. */
    canvas_clip(canvas, frame);
    if (is_first_off_scale(canvas, plot))
        off_scale_draw(canvas, plot->study, frame);
    else if (subject != NULL && is_dense(canvas, plot, subject) && plot->quantity == QUANTITY_PHI &&
             !subject->analysis.exact && rect_height(frame) > 2 * theme->em)
        label_plate(canvas, rect_centre(frame), theme->small, theme->paper,
                    _("Too many swings to draw: this band is their range"));
    canvas_clip(canvas, canvas->area);
    if (subject != NULL)
        signal_marks_annotate(canvas, plot);
}
