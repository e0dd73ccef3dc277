#include "render/signal-plot.h"

#include <glib/gi18n.h>

#include "geometry/method.h"
#include "render/layout.h"
#include "render/probe.h"
#include "render/signal-trace.h"
#include "render/text.h"
#include "scene/describe.h"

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

static const char *curvature_error_symbol(const Arc *arc)
{
    if (!arc_is_circular(arc))
        return "Δκ";
    return arc->alpha < 0 ? "κ + 1" : "κ − 1";
}

Phrase signal_plot_figure(const Study *study, Quantity quantity)
{
    const Solution *subject = &study->subject;
    if (!subject->solved)
        return phrase("%s", _("out of reach"));
    if (quantity_is_exact(subject, quantity))
        return phrase_take(describe_error(0));
    const Range range = quantity_range(subject, quantity);
    const Numeral peak = notation_general(range_peak(range), 4);
    if (quantity == QUANTITY_DRIFT)
        /* Translators: the greatest size of an angle. */
        return phrase(_("max %s°"), peak.text);
    if (quantity == QUANTITY_SPEED) {
        if (!arc_is_circular(&study->arc) || range_peak(range) < 1e-10)
            return (Phrase){0};
        /* Translators: how far a speed strays from a steady one. */
        return phrase(_("up to %s %% off"), notation_general(100 * range_peak(range), 3).text);
    }
    const char *const symbols[] = {"φ", "e", curvature_error_symbol(&study->arc)};
    /* Translators: the greatest size of a quantity, as in "max |e| = 1.961×10⁻⁴". */
    return phrase(_("max |%s| = %s"), symbols[quantity],
                  phrase_take(describe_error(range_peak(range))).text);
}

static Phrase title_of(const SignalPlot *plot)
{
    /* Translators: the angle reached at t, less that of a steady turn. */
    const char *const titles[] = {"φ(t)", "e(t)", "κ(t)", _("angle(t) − θt"), "|p′(t)| / θ"};
    const bool clockwise = plot->quantity == QUANTITY_CURVATURE && plot->study->arc.alpha < 0;
    if (plot->offsets)
        return phrase("%s %s 1", titles[plot->quantity], clockwise ? "+" : "−");
    if (!plot->chart.y.logarithmic)
        return phrase("%s", titles[plot->quantity]);
    return phrase("|%s|", plot->quantity == QUANTITY_CURVATURE
                              ? curvature_error_symbol(&plot->study->arc)
                              : titles[plot->quantity]);
}

static Phrase detail_of(const SignalPlot *plot)
{
    const Arc *arc = &plot->study->arc;
    const char *const details[] = {
        "= x² + y² − 1",
        arc_is_circular(arc) ? _("radial error") : _("distance from the ellipse"),
        _("signed curvature"),
        _("degrees ahead of a steady turn"),
        _("speed, against a steady turn"),
    };

    Phrase detail = phrase("%s", details[plot->quantity]);
    if (plot->chart.y.logarithmic) {
        const bool curvature = plot->quantity == QUANTITY_CURVATURE;
        if (plot->quantity != QUANTITY_RADIAL)
            detail = phrase("%s", curvature ? _("curvature error") : "= |x² + y² − 1|");
    } else if (plot->gain > 1 && !plot->study->subject.analysis.exact) {
        /* Translators: a plot shows the curve's curvature, the ellipse's, and the gap between them
         * drawn this many times too large. */
        detail =
            phrase(_("over the ellipse’s own; shaded gap ×%s"), phrase_factor(plot->gain).text);
    }
    return detail;
}

/* The curve view has the legend; without it the heading names the compared methods. */
static bool names_compared(const Study *study, Quantity quantity)
{
    return study->scene.panel != PANEL_ALL && study->scene.compared_count > 0 &&
           (study->scene.panel != PANEL_PAGE || quantity == QUANTITY_PHI ||
            quantity == QUANTITY_DRIFT);
}

static void draw_heading(Canvas *canvas, const SignalPlot *plot)
{
    const Theme *theme = canvas->theme;
    const Study *study = plot->study;
    const bool keys = names_compared(study, plot->quantity);
    const Phrase title = title_of(plot);
    const Phrase detail = detail_of(plot);
    chart_heading(canvas, plot->chart.frame.left,
                  (Heading){title.text, keys ? NULL : detail.text,
                            signal_plot_figure(study, plot->quantity).text});
    Point at = {plot->chart.frame.left + text_width(theme, theme->title, title.text),
                canvas->area.top + theme->em};
    for (int i = -1; keys && i < SCENE_MAX_COMPARED; i++) {
        const Solution *solution = i < 0 ? &study->subject : &study->compared[i];
        if (!solution->solved)
            continue;
        const char *name = _(method_get(solution->approximation.arc.method)->name);
        const Pen pen = i < 0 ? theme_pen(theme, theme->curve, 2.2) : theme_compared_pen(theme, i);
        at.x += theme->em;
        const double half = label_key_width(theme, theme->small, name) / 2;
        if (label_has_room(canvas, rect_around((Point){at.x + half, at.y}, half, theme->em / 2)))
            at.x += label_key(canvas, at, pen, theme->small, name);
    }
}

void signal_plot_draw(Canvas *canvas, const Study *study, Quantity quantity)
{
    const SignalPlot plot = signal_plot_new(study, canvas->theme, canvas->area, quantity);
    const bool empty = !study->subject.solved && study_peak(study, quantity) == 0;
    const Ticks time = time_ticks(canvas->theme, &plot);
    const Ticks values = empty ? (Ticks){0} : value_ticks(canvas->theme, &plot);

    draw_heading(canvas, &plot);
    chart_y_labels(canvas, &plot.chart, &values);
    if (plot.labelled)
        chart_x_labels(canvas, &plot.chart, &time, "t");
    signal_trace_draw(canvas, &plot, &time, &values);

    if (!empty && plot.chart.y.logarithmic && study_peak(study, quantity) == 0)
        label_notice(canvas, plot.chart.frame, _("Exact: zero has no place on a log scale"));
}

static Phrase probe_text(const SignalPlot *plot, const Sample *sample)
{
    const Solution *subject = &plot->study->subject;
    const double errors[] = {sample->phi, sample->e, sample->curvature_error, sample->drift, 0};
    /* At a zero, what is left is the rounding of t. */
    const double noise = 1e-10 * fmin(1, range_peak(quantity_range(subject, plot->quantity)));
    const double error = fabs(errors[plot->quantity]) < noise ? 0 : errors[plot->quantity];
    if (plot->quantity == QUANTITY_DRIFT)
        return phrase("%s°", notation_general(error, 4).text);
    if (plot->quantity == QUANTITY_SPEED)
        return phrase("%s · |p′| = %s",
                      notation_fixed(sample->speed / subject->approximation.theta, 4).text,
                      notation_general(sample->speed, 5).text);
    if (plot->quantity != QUANTITY_CURVATURE)
        return phrase("%s = %s", plot->quantity == QUANTITY_PHI ? "φ" : "e",
                      notation_scientific(error, 4).text);

    const Numeral ideal = notation_short(sample->true_curvature, 6);
    if (subject->analysis.exact || error == 0)
        return phrase("κ = %s", ideal.text);
    if (fabs(error) > 0.01)
        return phrase("κ = %s", notation_general(sample->curvature, 5).text);
    return phrase("κ = %s %s %s", ideal.text, error < 0 ? "−" : "+",
                  notation_scientific(fabs(error), 4).text);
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

    /* Of the heading, the detail gives way first, and then the figure. */
    Phrase text = probe_text(&plot, &sample);
    if (!layout_shows(&study->scene, PANEL_CURVE, PANEL_CURVE))
        text = phrase("t = %s   %s", probe_numeral(study, t).text, text.text);
    double left = frame.left + text_width(theme, theme->title, title_of(&plot).text);
    const double right =
        frame.right - text_width(theme, theme->body, signal_plot_figure(study, quantity).text) - 1;
    const double detail = theme->em + text_width(theme, theme->body, detail_of(&plot).text);
    /* Room for the longest value, so that the plate does not hop as the probe moves. */
    if (!names_compared(study, quantity) && left + detail + 13 * theme->em < right)
        left += detail;
    label_callout(canvas, left,
                  left + label_callout_width(theme, text.text) < right ? right : canvas->area.right,
                  text.text);
}
