#include "render/signal-plot.h"

#include <glib/gi18n.h>

#include "render/probe.h"
#include "render/signal-heading.h"
#include "render/signal-trace.h"

/* How far a log axis reaches under the smallest peak. */
enum { DECADES_BELOW = 2 };

static bool has_ideal(Quantity quantity)
{
    return quantity == QUANTITY_CURVATURE || quantity == QUANTITY_SPEED;
}

static Axis log_axis(const Study *study, Quantity quantity)
{
    const double top = study->half_range[quantity];
    double least = top;
    for (int i = -1; i < SCENE_MAX_COMPARED; i++) {
        const Solution *solution = i < 0 ? &study->subject : &study->compared[i];
        if (solution->solved && !solution->analysis.exact)
            least = fmin(least, range_peak(quantity_range(solution, quantity)));
    }
    return (Axis){pow(10, floor(log10(fmax(least, 1e-290))) - DECADES_BELOW),
                  pow(10, ceil(log10(top))), true};
}

/* An ellipse's own curvature and speed lie between their values at the ends of its two axes. */
static void fit_absolute(SignalPlot *plot)
{
    const Arc *arc = &plot->study->arc;
    const bool curvature = plot->quantity == QUANTITY_CURVATURE;
    const double peak =
        curvature ? fmax(arc->ratio, 1 / (arc->ratio * arc->ratio)) : fmax(1, arc->ratio);
    const double error = plot->study->half_range[plot->quantity];
    plot->gain = curvature ? fmax(1, axis_round_step(0.3 * peak / error)) : 1;
    const double top = axis_round_up(1.05 * peak + plot->gain * error);
    const double bottom = error > 0.3 * peak ? -top / 2 : 0;
    plot->chart.y =
        curvature && arc->alpha < 0 ? (Axis){-top, -bottom, false} : (Axis){bottom, top, false};
}

SignalPlot signal_plot_new(const Study *study, const Theme *theme, Rect area, Quantity quantity)
{
    const Scene *scene = &study->scene;
    SignalPlot plot = {
        .study = study,
        .quantity = quantity,
        .labelled = has_ideal(quantity) || scene->panel < PANEL_COUNT,
        .gain = 1,
        .first = scene->one_segment ? study_focus_segment(study) : 0,
        .count = scene->one_segment ? 1 : study->arc.segments,
    };
    plot.chart = (Chart){chart_frame(theme, area, plot.labelled),
                         {plot.first, plot.first + plot.count, false},
                         {-study->half_range[quantity], study->half_range[quantity], false}};
    if (scene->logarithmic && quantity <= QUANTITY_CURVATURE) {
        plot.chart.y = log_axis(study, quantity);
    } else if (has_ideal(quantity) && !arc_is_circular(&study->arc)) {
        plot.absolute = true;
        fit_absolute(&plot);
    } else {
        plot.offsets = has_ideal(quantity) && plot.chart.y.high < 0.003;
    }
    return plot;
}

Point signal_plot_point(const SignalPlot *plot, double t, Reading reading)
{
    if (plot->chart.y.logarithmic)
        return chart_point(&plot->chart, t, fmax(fabs(reading.error), plot->chart.y.low / 2));
    return chart_point(&plot->chart, t,
                       plot->absolute ? reading.ideal + plot->gain * reading.error : reading.error);
}

double signal_plot_pick(const SignalPlot *plot, double x, double reach)
{
    const Solution *subject = &plot->study->subject;
    const double t = chart_x_at(&plot->chart, x);
    const Knots knots = quantity_knots(subject, plot->quantity);
    double nearest = fmin(reach * plot->count / rect_width(plot->chart.frame), 0.15 / knots.count);
    double picked = probe_round(plot->study, t);
    for (int i = 0; i < knots.count && plot->quantity <= QUANTITY_CURVATURE; i++) {
        if (fabs(floor(t) + knots.t[i] - t) < nearest) {
            picked = floor(t) + knots.t[i];
            nearest = fabs(picked - t);
        }
    }
    return picked;
}

static Ticks time_ticks(const Theme *theme, const SignalPlot *plot)
{
    const double room = chart_x_room(theme, &plot->chart, 3.2);
    if (plot->count == 1)
        return ticks_plain(plot->chart.x, room);
    /* Whole steps, so that each line of the grid is a join. */
    int step = 1;
    while (plot->count > step * CLAMP(room, 2, 16))
        step *= 2;
    Ticks ticks = {0};
    for (int t = 0; t <= plot->count; t += step)
        ticks_add(&ticks, t, notation_fixed(t, 0));
    return ticks;
}

static Ticks value_ticks(const Theme *theme, const SignalPlot *plot)
{
    const double room = chart_y_room(theme, &plot->chart);
    if (plot->chart.y.logarithmic)
        return ticks_decades(plot->chart.y, room);
    if (plot->absolute)
        return ticks_linear(plot->chart.y, room);
    const bool clockwise = plot->quantity == QUANTITY_CURVATURE && plot->study->arc.alpha < 0;
    const double ideal = has_ideal(plot->quantity) && !plot->offsets ? (clockwise ? -1 : 1) : 0;
    const Solution *subject = &plot->study->subject;
    if (subject->solved && quantity_is_exact(subject, plot->quantity) &&
        study_peak(plot->study, plot->quantity) == 0) {
        Ticks ticks = {0};
        ticks_add(&ticks, 0, notation_fixed(ideal, 0));
        return ticks;
    }
    return ideal != 0 ? ticks_about(plot->chart.y, room, ideal, notation_fixed(ideal, 0), 0)
                      : ticks_linear(plot->chart.y, room);
}

void signal_plot_draw(Canvas *canvas, const Study *study, Quantity quantity)
{
    const SignalPlot plot = signal_plot_new(study, canvas->theme, canvas->area, quantity);
    const bool empty = !study->subject.solved && study_peak(study, quantity) == 0;
    const Ticks time = time_ticks(canvas->theme, &plot);
    const Ticks values = empty ? (Ticks){0} : value_ticks(canvas->theme, &plot);

    signal_heading_draw(canvas, &plot);
    chart_y_labels(canvas, &plot.chart, &values);
    if (plot.labelled)
        chart_x_labels(canvas, &plot.chart, &time, "t");
    signal_trace_draw(canvas, &plot, &time, &values);

    if (!empty && plot.chart.y.logarithmic && study_peak(study, quantity) == 0)
        label_notice(canvas, plot.chart.frame, _("Exact: zero has no place on a log scale"));
}

void signal_plot_draw_probe(Canvas *canvas, const Study *study, Quantity quantity, double t)
{
    const Theme *theme = canvas->theme;
    const SignalPlot plot = signal_plot_new(study, theme, canvas->area, quantity);
    const Rect frame = plot.chart.frame;
    double local;
    int segment = sample_locate(&study->subject.approximation, t, &local);
    if (plot.count == 1 && t == plot.first + 1) {
        segment = plot.first;
        local = 1;
    }
    if (plot.count == 1 && segment != plot.first && !quantity_repeats(&study->subject, quantity))
        return;

    const Sample sample = sample_at(&study->subject.approximation, segment, local);
    Point at = signal_plot_point(&plot, plot.count == 1 ? plot.first + local : t,
                                 quantity_read(&study->subject, quantity, segment, local));
    at.y = CLAMP(at.y, frame.top, frame.bottom);
    canvas_rule(canvas, (Point){at.x, frame.top}, (Point){at.x, frame.bottom},
                theme_pen(theme, theme->ink, 1));
    chart_marker(canvas, at);
    signal_heading_draw_probe(canvas, &plot, &sample, t);
}
