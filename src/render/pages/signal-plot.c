#include "render/pages/signal-plot.h"

#include "study/probe.h"

/* How far a log axis reaches under the smallest peak. */
enum { DECADES_BELOW = 2 };

PanelId signal_panel_of(Quantity quantity)
{
    static const PanelId panels[QUANTITY_COUNT] = {[QUANTITY_PHI] = PANEL_PHI,
                                                   [QUANTITY_RADIAL] = PANEL_RADIAL,
                                                   [QUANTITY_CURVATURE] = PANEL_CURVATURE,
                                                   [QUANTITY_DRIFT] = PANEL_DRIFT,
                                                   [QUANTITY_SPEED] = PANEL_SPEED};
    return panels[quantity];
}

bool signal_has_ideal(Quantity quantity)
{
    return quantity == QUANTITY_CURVATURE || quantity == QUANTITY_SPEED;
}

static Axis log_axis(const Study *study, Quantity quantity)
{
    const double top = study->scales.half_range[quantity];
    const double least = fmin(top, study->scales.least_peak[quantity]);
    return (Axis){pow(10, floor(log10(fmax(least, 1e-290))) - DECADES_BELOW),
                  pow(10, ceil(log10(top))), true};
}

/* An ellipse's own curvature and speed lie between their values at the ends of its two axes. */
static void fit_absolute(SignalPlot *plot)
{
    const TrueArc *truth = &plot->study->solution.truth;
    const bool curvature = plot->quantity == QUANTITY_CURVATURE;
    const double peak =
        curvature ? fmax(truth->ratio, 1 / (truth->ratio * truth->ratio)) : fmax(1, truth->ratio);
    const double error = plot->study->scales.half_range[plot->quantity];
    plot->gain = curvature ? fmax(1, round_step_down(0.3 * peak / error)) : 1;
    const double top = round_number_up(1.05 * peak + plot->gain * error);
    const double bottom = error > 0.3 * peak ? -top / 2 : 0;
    plot->chart.y =
        curvature && truth->sweep < 0 ? (Axis){-top, -bottom, false} : (Axis){bottom, top, false};
}

/* The curve view has the legend; without it the first plot names the compared methods. */
static PlotKeys keys_of(const Study *study, const Theme *theme, Rect area, Quantity quantity)
{
    for (Quantity above = 0; above < quantity; above++)
        if (study_shows(study, signal_panel_of(above)))
            return KEYS_NONE;
    if (study->scene.compared_count == 0 || study_shows(study, PANEL_CURVE))
        return KEYS_NONE;
    return rect_width(area) < 36 * theme->em && rect_height(area) >= 10 * theme->em
               ? KEYS_IN_OWN_ROW
               : KEYS_IN_HEADING;
}

SignalPlot signal_plot_new(const Study *study, const Theme *theme, Rect area, Quantity quantity)
{
    const Scene *scene = &study->scene;
    SignalPlot plot = {
        .study = study,
        .quantity = quantity,
        .labelled =
            signal_has_ideal(quantity) || !study_shows_whole_page(study) || theme->lone_plot,
        .keys = keys_of(study, theme, area, quantity),
        .gain = 1,
        .first = scene->one_segment ? study_focus_segment(study) : 0,
        .count = scene->one_segment ? 1 : study_segments(study),
    };
    /* A width that 2 and 4 divide makes those segments copies of each other to the pixel. */
    Rect frame = chart_frame(theme, area, plot.labelled);
    if (plot.keys == KEYS_IN_OWN_ROW)
        frame.top += round(SIGNAL_KEY_ROW * theme->em);
    frame.right -= fmod(rect_width(frame), fmin(4, rect_width(frame)));
    plot.chart =
        (Chart){frame,
                {plot.first, plot.first + plot.count, false},
                {-study->scales.half_range[quantity], study->scales.half_range[quantity], false}};
    if (scene->logarithmic && !quantity_is_parametric(quantity)) {
        plot.chart.y = log_axis(study, quantity);
    } else if (signal_has_ideal(quantity) && !true_arc_is_circular(&study->solution.truth)) {
        plot.absolute = true;
        fit_absolute(&plot);
    } else {
        plot.offsets = signal_has_ideal(quantity) && plot.chart.y.high < 0.003;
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

double signal_plot_pick(const SignalPlot *plot, double x, double snap_distance)
{
    const Subject *subject = plot->study->solution.subject;
    const double t = chart_x_at(&plot->chart, x);
    const Parameters breakpoints =
        quantity_breakpoints(subject, plot->quantity, MIN((int)t, subject_segments(subject) - 1));
    double nearest =
        fmin(snap_distance * plot->count / rect_width(plot->chart.frame), 0.15 / breakpoints.count);
    double picked = probe_round(plot->study, t);
    for (int i = 0; i < breakpoints.count && !quantity_is_parametric(plot->quantity); i++) {
        if (fabs(floor(t) + breakpoints.t[i] - t) < nearest) {
            picked = floor(t) + breakpoints.t[i];
            nearest = fabs(picked - t);
        }
    }
    return picked;
}

double signal_plot_swing(const SignalPlot *plot, const Subject *subject)
{
    const int swings = quantity_breakpoints(subject, plot->quantity, 0).count / 2;
    const double segment = rect_width(plot->chart.frame) / plot->count;
    return segment / (quantity_is_parametric(plot->quantity) ? 3 : MAX(swings, 2));
}
