#include "render/signal-trace.h"

#include <glib/gi18n.h>

#include "render/trace.h"

/* The width of one swing, in ems, under which lines give way to a band, and marks are left off. */
static const double least_swing = 0.3;
static const double least_marked_swing = 0.8;

typedef enum { EDGE_SIGNAL, EDGE_UNMAGNIFIED, EDGE_IDEAL, EDGE_LOW, EDGE_HIGH } Edge;

typedef struct {
    const SignalPlot *plot;
    const Solution *solution;
    Edge edge;
    int segment;
    const Envelope *envelope;
} Signal;

static Point point_on_segment(double t, const void *data)
{
    const Signal *signal = data;
    const SignalPlot *plot = signal->plot;
    Reading reading = quantity_read(signal->solution, plot->quantity, signal->segment, t);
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
        const int segment = sample_locate(&signal->solution->approximation, t, &local);
        reading.ideal = quantity_read(signal->solution, plot->quantity, segment, local).ideal;
    }
    if (signal->edge != EDGE_IDEAL) {
        const Range range = envelope_at(signal->envelope, t / plot->study->arc.segments);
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
          backward ? time.high : time.low, backward ? time.low : time.high, level ? 1 : 64);
}

static double swing_width(const SignalPlot *plot, const Solution *solution)
{
    const int swings = quantity_knots(solution, MIN(plot->quantity, QUANTITY_CURVATURE)).count / 2;
    const double segment = rect_width(plot->chart.frame) / plot->count;
    return segment / (plot->quantity > QUANTITY_CURVATURE ? 3 : MAX(swings, 2));
}

static bool is_dense(const Canvas *canvas, const SignalPlot *plot, const Solution *solution)
{
    return plot->count > 1 && swing_width(plot, solution) < least_swing * canvas->theme->em;
}

static Polyline trace_segments(Signal signal)
{
    const SignalPlot *plot = signal.plot;
    const Knots knots = quantity_knots(signal.solution, plot->quantity);
    const double width = rect_width(plot->chart.frame) / plot->count;
    const int pieces = knots.count < 6 ? 8 : knots.count < 20 ? 2 : 1;
    Polyline line = {0};
    g_auto(Polyline) segment = {0};
    int traced = plot->first;
    for (int k = plot->first; k < plot->first + plot->count; k++) {
        if (k == plot->first || !quantity_repeats(signal.solution, plot->quantity)) {
            signal.segment = traced = k;
            polyline_reset(&segment);
            for (int i = 1; i < knots.count; i++)
                trace(&segment, &(Tracer){point_on_segment, &signal, plot->chart.frame},
                      knots.t[i - 1], knots.t[i], pieces);
        }
        polyline_extend(&line, &segment, (Point){(k - traced) * width, 0});
    }
    return line;
}

/* The signal as one line; or, where its swings would run together, the edges of their band. */
static Polyline trace_signal(Signal signal, bool dense)
{
    if (!dense)
        return trace_segments(signal);
    const Envelope envelope = envelope_of(signal.solution, signal.plot->quantity);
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
    if (plot->quantity > QUANTITY_RADIAL || plot->chart.y.logarithmic) {
        canvas_fill(canvas, &outline, theme_fade(theme, theme->curve, 0.7 * theme->tint));
        return;
    }
    const double zero = rect_centre(frame).y;
    canvas_clip(canvas, (Rect){frame.left, frame.top, frame.right, zero});
    canvas_fill(canvas, &outline, theme_tint(theme, theme->outside));
    canvas_clip(canvas, (Rect){frame.left, zero, frame.right, frame.bottom});
    canvas_fill(canvas, &outline, theme_tint(theme, theme->inside));
    canvas_clip(canvas, frame);
}

static void draw_joins(Canvas *canvas, const SignalPlot *plot)
{
    const Theme *theme = canvas->theme;
    const Rect frame = plot->chart.frame;
    const Pen pen = theme_pen(theme, theme_fade(theme, theme->truth, 0.55), 0.8);
    for (int k = 1; k < plot->count && rect_width(frame) > 1.5 * theme->em * plot->count; k++) {
        const double x = frame.left + rect_width(frame) * k / plot->count;
        canvas_rule(canvas, (Point){x, frame.top}, (Point){x, frame.bottom}, pen);
    }
}

static void draw_envelope(Canvas *canvas, const SignalPlot *plot)
{
    const Solution *subject = &plot->study->subject;
    if (plot->absolute || quantity_is_exact(subject, plot->quantity))
        return;
    const double peak = range_peak(quantity_range(subject, plot->quantity));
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

/* On an ellipse an extremum lies a little off that of the circle it was stretched from. */
static double nearest_extremum(const Signal *signal, double t, double reach)
{
    const Quantity quantity = signal->plot->quantity;
    double low = fmax(0, t - reach);
    double high = fmin(1, t + reach);
    for (int i = 0; i < 16; i++) {
        const double third = (high - low) / 3;
        if (fabs(quantity_read(signal->solution, quantity, signal->segment, low + third).error) <
            fabs(quantity_read(signal->solution, quantity, signal->segment, high - third).error))
            low += third;
        else
            high -= third;
    }
    return (low + high) / 2;
}

static bool places_hold(const Places *places, double t)
{
    for (int i = 0; i < places->count; i++) {
        if (fabs(places->t[i] - t) < 1e-8)
            return true;
    }
    return false;
}

static void draw_mark(Canvas *canvas, const Signal *signal, double t, bool zero)
{
    const Theme *theme = canvas->theme;
    const SignalPlot *plot = signal->plot;
    const Point at = point_on_segment(t, signal);
    if (!rect_contains(rect_grow(plot->chart.frame, 1), at))
        return;
    if (zero) {
        canvas_ring(canvas, at, 3.1 * theme->line, theme->paper, theme_pen(theme, theme->ink, 1.1));
        return;
    }
    const double error = quantity_read(signal->solution, plot->quantity, signal->segment, t).error;
    const Colour side = error > 0 ? theme->outside : theme->inside;
    canvas_dot(canvas, at, 3.8 * theme->line,
               plot->quantity == QUANTITY_CURVATURE ? theme->curve : side);
}

/* A filled dot at each extremum, and a ring at each zero. The ends of a segment are one or other.
 */
static void draw_marks(Canvas *canvas, Signal signal)
{
    const SignalPlot *plot = signal.plot;
    const Analysis *analysis = &signal.solution->analysis;
    const bool curvature = plot->quantity == QUANTITY_CURVATURE;
    const bool repeats = quantity_repeats(signal.solution, plot->quantity);
    if (plot->quantity > QUANTITY_CURVATURE || analysis->exact || (curvature && !repeats) ||
        swing_width(plot, signal.solution) < least_marked_swing * canvas->theme->em)
        return;

    /* Under a locked axis the swings may be too small to carry marks. */
    const double peak = range_peak(quantity_range(signal.solution, plot->quantity));
    if (!plot->chart.y.logarithmic &&
        peak / plot->chart.y.high * rect_height(plot->chart.frame) < 0.7 * canvas->theme->em)
        return;

    const Knots knots = quantity_knots(signal.solution, plot->quantity);
    const Places *zeros = curvature ? &analysis->curvature_zeros : &analysis->zeros;
    const bool zero_ends = quantity_read(signal.solution, plot->quantity, 0, 0).error == 0;
    for (signal.segment = plot->first; signal.segment < plot->first + plot->count;
         signal.segment++) {
        for (int i = signal.segment == plot->first ? 0 : 1; i < knots.count; i++) {
            const bool end = i == 0 || i + 1 == knots.count;
            const bool zero = end ? zero_ends : places_hold(zeros, knots.t[i]);
            double t = knots.t[i];
            if (!end && !zero && !repeats)
                t = nearest_extremum(&signal, t, fmin(t - knots.t[i - 1], knots.t[i + 1] - t));
            draw_mark(canvas, &signal, t, zero);
        }
    }
}

static void draw_compared(Canvas *canvas, const SignalPlot *plot)
{
    for (int i = 0; i < SCENE_MAX_COMPARED; i++) {
        const Solution *solution = &plot->study->compared[i];
        if (!solution->solved)
            continue;
        g_auto(Polyline) line = trace_signal((Signal){.plot = plot, .solution = solution},
                                             is_dense(canvas, plot, solution));
        canvas_stroke(canvas, &line, theme_compared_pen(canvas->theme, i));
    }
}

static void draw_subject(Canvas *canvas, Signal signal, const Polyline *line, bool dense)
{
    const Theme *theme = canvas->theme;
    const bool crowded = swing_width(signal.plot, signal.solution) < least_marked_swing * theme->em;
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

void signal_trace_draw(Canvas *canvas, const SignalPlot *plot, const Ticks *time,
                       const Ticks *values)
{
    const Theme *theme = canvas->theme;
    const Rect frame = plot->chart.frame;
    const Signal signal = {.plot = plot, .solution = &plot->study->subject};
    const bool solved = signal.solution->solved;
    const bool dense = solved && is_dense(canvas, plot, signal.solution);
    g_auto(Polyline) line = solved ? trace_signal(signal, dense) : (Polyline){0};

    canvas_clip(canvas, frame);
    if (solved)
        fill_signal(canvas, signal, &line, dense);
    canvas_clip(canvas, canvas->area);
    chart_grid(canvas, &plot->chart, time, values);
    canvas_clip(canvas, frame);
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
    canvas_clip(canvas, canvas->area);
    if (solved && !dense)
        draw_marks(canvas, signal);
    if (dense && plot->quantity == QUANTITY_PHI && !signal.solution->analysis.exact &&
        rect_height(frame) > 2 * theme->em)
        label_plate(canvas, rect_centre(frame), theme->small, theme->paper,
                    _("Too many swings to draw: this band is their range"));
}
