#include "render/figure/panel.h"

#include <glib/gi18n.h>

#include "geometry/measure/convergence.h"
#include "geometry/measure/handle.h"
#include "render/curve/constructions.h"
#include "render/curve/curve-view.h"
#include "render/pages/coefficients-chart.h"
#include "render/pages/length-chart.h"
#include "render/pages/method-tables.h"
#include "render/pages/points-table.h"
#include "render/pages/readout.h"
#include "render/pages/signal-heading.h"
#include "render/pages/signal-panel.h"
#include "render/pages/slopes-chart.h"
#include "render/pages/valley-chart.h"
#include "scene/describe.h"
#include "study/probe.h"

/* A row without `draw` is a plot of its `quantity` against t. */
typedef struct {
    const char *name;
    void (*draw)(Canvas *canvas, const Study *study);
    bool (*pick)(const Press *press, Scene *scene);
    Quantity quantity;
} Panel;

static bool pick_on_curve(const Press *press, Scene *scene)
{
    if (press->study->subject == NULL)
        return false;
    const Viewport viewport = viewport_new(press->study, press->theme, press->area);
    double distance;
    scene->probe = probe_round(
        press->study, viewport_nearest(&viewport, press->study->subject, press->point, &distance));
    const double swing =
        viewport.gain * press->study->subject->analysis.max_radial * viewport.scale;
    return distance < press->theme->em + (viewport.zoom == 1 && viewport.gain > 1 ? swing : 0);
}

static const Panel panels[] = {
    [PANEL_CURVE] = {N_("The curve over the true circle"), curve_view_draw, pick_on_curve, 0},
    [PANEL_PHI] = {N_("Plot of φ"), .quantity = QUANTITY_PHI},
    [PANEL_RADIAL] = {N_("Plot of the radial error"), .quantity = QUANTITY_RADIAL},
    [PANEL_CURVATURE] = {N_("Plot of the curvature"), .quantity = QUANTITY_CURVATURE},
    [PANEL_SLOPES] = {N_("Chart of the error against the segment count"), slopes_draw, slopes_pick,
                      0},
    [PANEL_TABLE] = {N_("Table of errors"), errors_table_draw, method_table_pick, 0},
    [PANEL_VALLEY] = {N_("Chart of the error against the handle length"), valley_draw, valley_pick,
                      0},
    [PANEL_LENGTH] = {N_("Chart of the handle length against the angle"), length_draw, NULL, 0},
    [PANEL_COEFFICIENTS] = {N_("Chart of φ’s Bézier coefficients"), coefficients_draw, NULL, 0},
    [PANEL_DRIFT] = {N_("Plot of the angle’s lead over t"), .quantity = QUANTITY_DRIFT},
    [PANEL_SPEED] = {N_("Plot of the speed"), .quantity = QUANTITY_SPEED},
    [PANEL_FITS] = {N_("Table of the fewest segments for the tolerance"), fits_table_draw,
                    method_table_pick, 0},
    [PANEL_POINTS] = {N_("Table of control points"), points_table_draw, NULL, 0},
    [PANEL_READOUT] = {N_("Readout"), readout_draw, NULL, 0},
};

const char *panel_name(PanelId panel)
{
    return _(panels[panel].name);
}

static Phrase describe_plot(const Study *study, Quantity quantity)
{
    const Phrase figure = signal_heading_figure(study, quantity);
    const Analysis *analysis = &study->subject->analysis;
    if (!quantity_has_sides(quantity) || analysis->exact)
        return figure.text[0] != '\0' ? figure : readout_setup(study);
    return phrase(_("%s. Within each segment, extrema: %d; zeros: %d."), figure.text,
                  analysis->first.extrema.count, analysis->first.zeros.count);
}

static Phrase describe_coefficients(const Study *study)
{
    if (isnan(study->subject->handle))
        return phrase("%s", _("Only a cubic with a handle L has a, b and K"));
    const CubicCoefficients cubic = handle_coefficients(&study->arc);
    return phrase("a = %s; b = %s; K = %s", notation_scientific(cubic.a, 4).text,
                  notation_scientific(cubic.b, 4).text, notation_general(cubic.K, 6).text);
}

static Phrase describe_fit(const Study *study)
{
    const Fit fit = convergence_fit(&study->arc, study->scene.tolerance);
    const Phrase method = phrase_take(describe_method(&study->arc));
    if (fit.segments == 0)
        return phrase("%s: %s", method.text, phrase_take(describe_shortfall(&fit)).text);
    return phrase("%s: n = %d · %s %s", method.text, fit.segments, _("deviation"),
                  phrase_take(describe_error(fit.deviation)).text);
}

Phrase panel_describe(PanelId panel, const Study *study)
{
    if (study->subject == NULL)
        return study->problem;
    if (panels[panel].draw == NULL)
        return describe_plot(study, panels[panel].quantity);
    if (panel == PANEL_COEFFICIENTS)
        return describe_coefficients(study);
    if (panel == PANEL_FITS)
        return describe_fit(study);
    return phrase("%s · %s", readout_setup(study).text, readout_text(study).text);
}

void panel_draw(PanelId panel, Canvas *canvas, const Study *study)
{
    if (panels[panel].draw != NULL)
        panels[panel].draw(canvas, study);
    else
        signal_panel_draw(canvas, study, panels[panel].quantity);
}

bool panel_follows_probe(PanelId panel)
{
    return panel == PANEL_CURVE || panels[panel].draw == NULL;
}

void panel_draw_probe(PanelId panel, Canvas *canvas, const Study *study, double t)
{
    if (isnan(t) || !panel_follows_probe(panel))
        return;
    if (panel == PANEL_CURVE)
        constructions_draw(canvas, study, t);
    else
        signal_panel_draw_probe(canvas, study, panels[panel].quantity, t);
}

bool panel_pick(PanelId panel, const Press *press, Scene *scene)
{
    if (panels[panel].draw != NULL)
        return panels[panel].pick != NULL && panels[panel].pick(press, scene);
    if (press->study->subject == NULL)
        return false;
    const SignalPlot plot =
        signal_plot_new(press->study, press->theme, press->area, panels[panel].quantity);
    scene->probe = signal_plot_pick(&plot, press->point.x, 0.25 * press->theme->em);
    return true;
}
