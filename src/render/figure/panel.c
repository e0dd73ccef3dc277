#include "render/figure/panel.h"

#include <glib/gi18n.h>

#include "geometry/measure/convergence.h"
#include "render/chart/chart.h"
#include "render/curve/constructions.h"
#include "render/curve/curve-input.h"
#include "render/curve/curve-spots.h"
#include "render/curve/curve-view.h"
#include "render/curve/grip-drag.h"
#include "render/curve/grips.h"
#include "render/pages/arcs-table.h"
#include "render/pages/coefficients-chart.h"
#include "render/pages/cone-view.h"
#include "render/pages/length-chart.h"
#include "render/pages/method-tables.h"
#include "render/pages/outline-view.h"
#include "render/pages/points-table.h"
#include "render/pages/printed-table.h"
#include "render/pages/readout.h"
#include "render/pages/signal-heading.h"
#include "render/pages/signal-marks.h"
#include "render/pages/signal-panel.h"
#include "render/pages/slopes-chart.h"
#include "render/pages/valley-chart.h"
#include "scene/describe.h"
#include "study/drawing-edits.h"
#include "study/edits.h"

static Phrase describe_fewest(const Study *study)
{
    if (!curve_has_method(study->solution.kind))
        return (Phrase){0};
    const FewestSegments fewest = convergence_fewest(&study->solution.arc, study_tolerance(study));
    const Phrase method = phrase_take(describe_method(&study->solution.arc));
    if (fewest.segments == 0)
        return phrase("%s: %s", method.text, phrase_take(describe_shortfall(&fewest)).text);
    return phrase("%s: n = %d · %s %s", method.text, fewest.segments, _("deviation"),
                  phrase_take(describe_error(fewest.deviation)).text);
}

static bool step_arcs(const Press *press, Point arrow, Scene *scene)
{
    *scene = edit_step_arc(press->study, (int)(arrow.x + arrow.y));
    return true;
}

static const Panel panels[] = {
    [PANEL_CURVE] = {N_("The curve over the true circle"),
                     N_("Point at the curve to read it, and scroll to zoom"),
                     .draw = curve_view_draw, .draw_probe = constructions_draw, .rings = grips_list,
                     .drag = grip_drag_step, .pick = curve_pick, .picks_probe = true,
                     .shift = curve_panned, .shifts = curve_pans, .zoom = curve_zoomed,
                     .zoom_at_probe = curve_zoomed_at_probe, .arrow = curve_step,
                     .load = LOAD_BANDED},
    [PANEL_PHI] = {N_("Plot of φ"), .quantity = QUANTITY_PHI},
    [PANEL_RADIAL] = {N_("Plot of the radial error"), .quantity = QUANTITY_RADIAL},
    [PANEL_CURVATURE] = {N_("Plot of the curvature"), .quantity = QUANTITY_CURVATURE},
    [PANEL_SLOPES] = {N_("Chart of the error against the segment count"),
                      N_("Click to choose the segment count"), .draw = slopes_draw,
                      .pick = slopes_pick, .chooses = "segments", .step = edit_step_segments},
    [PANEL_TABLE] = {N_("Table of errors"), N_("Click a row to choose its method"),
                     .draw = errors_table_draw, .pick = method_table_pick, .chooses = "method",
                     .load = LOAD_HEAVY},
    [PANEL_VALLEY] = {N_("Chart of the error against the handle length"),
                      N_("Click or drag to choose L"), .draw = valley_draw, .pick = valley_pick,
                      .chooses = "handle", .pick_room = valley_wall,
                      .step = edit_step_handle_finely, .load = LOAD_HEAVY},
    [PANEL_LENGTH] = {N_("Chart of the handle length against the angle"), .draw = length_draw},
    [PANEL_COEFFICIENTS] = {N_("Chart of φ’s Bézier coefficients"), .draw = coefficients_draw,
                            .describe = coefficients_describe, .rings = coefficients_rings,
                            .drag = coefficients_drag},
    [PANEL_DRIFT] = {N_("Plot of the angle’s lead over t"), .quantity = QUANTITY_DRIFT},
    [PANEL_SPEED] = {N_("Plot of the speed"), .quantity = QUANTITY_SPEED},
    [PANEL_FEWEST] = {N_("Table of the fewest segments for the tolerance"),
                      N_("Click a row to choose its method"), .draw = fewest_table_draw,
                      .describe = describe_fewest, .pick = method_table_pick, .chooses = "method",
                      .bar = BAR_TOLERANCE, .load = LOAD_HEAVY},
    [PANEL_POINTS] = {N_("Table of control points"), .draw = points_table_draw,
                      .display = DISPLAY_NUMBERS},
    [PANEL_CONE] = {N_("The curve’s lift and the cone"), N_("Drag to turn the cone"),
                    .draw = cone_draw, .draw_probe = cone_draw_probe, .describe = cone_verdict,
                    .rings = cone_rings, .drag = cone_drag, .shift = cone_turned,
                    .arrow = cone_step, .bar = BAR_WEIGHTS, .load = LOAD_HEAVY},
    [PANEL_OUTLINE] = {N_("The drawing in outline"),
                       N_("Click an arc, or drag along the outline to measure any part"),
                       .draw = outline_draw, .pick = outline_pick, .chooses = "arc",
                       .arrow = step_arcs, .bar = BAR_DRAWING, .load = LOAD_HEAVY,
                       .of_drawing = true},
    [PANEL_ARCS] = {N_("List of the drawing’s arcs"), .draw = arcs_table_draw,
                    .bar = BAR_REPLACEMENT, .display = DISPLAY_ARC_LIST, .of_drawing = true},
    [PANEL_PRINTED] = {N_("Table of the printed and the computed errors"),
                       .draw = printed_table_draw},
    [PANEL_READOUT] = {N_("Readout"), .draw = readout_draw, .inert = true},
};

const Panel *panel_get(PanelId panel)
{
    return &panels[panel];
}

const char *panel_name(PanelId panel)
{
    return _(panels[panel].name);
}

/* While no arc of a drawing is chosen, the panels keep their places and stay empty. */
static bool awaits_arc(PanelId panel, const Study *study)
{
    return study->solution.kind == CURVE_NONE && !panels[panel].of_drawing &&
           panel != PANEL_READOUT;
}

static bool offers_choice(PanelId panel, const Study *study)
{
    return panels[panel].chooses == NULL || study_offers(study, panels[panel].chooses);
}

const char *panel_gestures(PanelId panel, const Study *study)
{
    if (awaits_arc(panel, study) || !offers_choice(panel, study))
        return NULL;
    if (panels[panel].draw == NULL)
        return _("Point to read the values, and click to leave a mark");
    return panels[panel].gestures != NULL ? _(panels[panel].gestures) : NULL;
}

static void draw_empty(PanelId panel, Canvas *canvas, const Study *study)
{
    const Chart chart = {.frame = chart_frame(canvas->theme, canvas->area, false)};
    if (panel == PANEL_CURVE) {
        chart_heading(canvas, canvas->area.left + canvas->theme->em,
                      (Heading){.title = _("Nothing to measure")});
        label_notice(canvas, canvas->area, study->solution.problem.text);
    } else {
        chart_heading(canvas, chart.frame.left, (Heading){.title = panel_name(panel)});
        chart_grid(canvas, &chart, &(Ticks){0}, &(Ticks){0});
    }
}

static Phrase describe_plot(const Study *study, Quantity quantity)
{
    const Phrase figure = signal_heading_figure(study, quantity);
    const Analysis *analysis = &study->solution.subject->analysis;
    if (!quantity_has_sides(quantity) || analysis->exact)
        return figure.text[0] != '\0' ? figure : readout_setup(study);
    return phrase(_("%s. Within each segment, extrema: %d; zeros: %d."), figure.text,
                  analysis->first.extrema.count, analysis->first.zeros.count);
}

Phrase panel_describe(PanelId panel, const Study *study)
{
    if (study->solution.subject == NULL)
        return study->solution.problem;
    if (panels[panel].draw == NULL)
        return describe_plot(study, panels[panel].quantity);
    const Phrase own = panels[panel].describe != NULL ? panels[panel].describe(study) : (Phrase){0};
    if (own.text[0] != '\0')
        return own;
    const Phrase figures = readout_text(study);
    return phrase("%s%s%s", readout_setup(study).text, figures.text[0] != '\0' ? " · " : "",
                  figures.text);
}

static void draw_spotlight(PanelId panel, Canvas *canvas, const Study *study)
{
    const Theme *theme = canvas->theme;
    Spots spots = {0};
    Rect dimmed = canvas->area;
    if (panel == PANEL_CURVE) {
        dimmed = curve_spots_list(study, theme, canvas->area, &spots);
        canvas_clip(canvas, dimmed);
    } else if (panels[panel].draw == NULL) {
        const SignalPlot plot = signal_plot_new(study, theme, canvas->area, panels[panel].quantity);
        signal_marks_list_spots(theme, &plot, &spots);
        dimmed = rect_grow(plot.chart.frame, 0.3 * theme->em);
    }
    const bool lit = scene_spotlight(&study->scene).panels & 1U << panel;
    spots_draw(canvas, &spots, lit ? (Rect){0} : dimmed);
    canvas_clip(canvas, canvas->area);
    if (lit)
        spots_draw_frame(canvas);
}

void panel_draw(PanelId panel, Canvas *canvas, const Study *study)
{
    if (awaits_arc(panel, study))
        draw_empty(panel, canvas, study);
    else if (panels[panel].draw != NULL)
        panels[panel].draw(canvas, study);
    else
        signal_panel_draw(canvas, study, panels[panel].quantity);

    if (spotlight_is_on(scene_spotlight(&study->scene)) && panel != PANEL_READOUT &&
        study->solution.subject != NULL)
        draw_spotlight(panel, canvas, study);
    if (study->selection.kind != GRIP_NONE) {
        g_autoptr(GArray) rings =
            panel_rings(panel, &(Press){study, canvas->theme, canvas->area, {0, 0}, {0, 0}});
        rings_draw_selection(canvas, rings, study->selection);
    }
}

bool panel_is_empty(PanelId panel, const Study *study)
{
    const bool is_plot = panels[panel].draw == NULL;
    bool has_curve = study->solution.subject != NULL;
    for (int i = 0; is_plot && i < SCENE_MAX_COMPARED; i++)
        has_curve = has_curve || study->solution.compared[i] != NULL;
    return !has_curve && !awaits_arc(panel, study) &&
           (is_plot || panels[panel].display == DISPLAY_NUMBERS);
}

bool panel_follows_probe(PanelId panel)
{
    return panels[panel].draw_probe != NULL || panels[panel].draw == NULL;
}

bool panels_show_probe(const Study *study)
{
    for (PanelId panel = 0; panel < PANEL_COUNT && study->solution.subject != NULL; panel++)
        if (study_shows(study, panel) && panel_follows_probe(panel))
            return true;
    return false;
}

bool panel_moves_probe(PanelId panel)
{
    return panels[panel].picks_probe || panels[panel].draw == NULL;
}

void panel_draw_probe(PanelId panel, Canvas *canvas, const Study *study, double t)
{
    if (isnan(t) || !panel_follows_probe(panel))
        return;
    if (panels[panel].draw_probe != NULL)
        panels[panel].draw_probe(canvas, study, t);
    else
        signal_panel_draw_probe(canvas, study, panels[panel].quantity, t);
}

static SignalPlot plot_of(PanelId panel, const Press *press)
{
    return signal_plot_new(press->study, press->theme, press->area, panels[panel].quantity);
}

bool panel_pick(PanelId panel, const Press *press, Scene *scene)
{
    if (awaits_arc(panel, press->study) || !offers_choice(panel, press->study))
        return false;
    if (panels[panel].draw != NULL)
        return panels[panel].pick != NULL && panels[panel].pick(press, scene);
    if (press->study->solution.subject == NULL)
        return false;
    const SignalPlot plot = plot_of(panel, press);
    scene->probe = signal_plot_pick(&plot, press->point.x, 0.25 * press->theme->em);
    return true;
}

GArray *panel_rings(PanelId panel, const Press *press)
{
    GArray *rings = g_array_new(FALSE, FALSE, sizeof(Ring));
    if (panels[panel].rings != NULL) {
        panels[panel].rings(press, rings);
    } else if (panels[panel].draw == NULL) {
        const SignalPlot plot = plot_of(panel, press);
        signal_marks_list(press->theme, &plot, rings);
    }
    for (guint i = rings->len; i-- > 0;)
        if (!study_offers_grip(press->study, g_array_index(rings, Ring, i).grip))
            g_array_remove_index(rings, i);
    return rings;
}

Scene panel_drag(PanelId panel, const Press *press, GripDrag *drag, DragStep step)
{
    Scene scene;
    if (panels[panel].drag != NULL) {
        scene = panels[panel].drag(press, drag, step);
    } else {
        const SignalPlot plot = plot_of(panel, press);
        scene = signal_marks_drag(press, &plot, drag, step);
    }
    drag->begun = true;
    return scene;
}

bool panel_step(PanelId panel, const Press *press, Point arrow, Scene *scene)
{
    if (!offers_choice(panel, press->study))
        return false;
    if (panels[panel].arrow != NULL && panels[panel].arrow(press, arrow, scene))
        return true;
    Scene (*const step)(const Study *, int) =
        panel_moves_probe(panel) ? edit_step_probe : panels[panel].step;
    if (step == NULL || arrow.x == 0)
        return false;
    *scene = step(press->study, (int)arrow.x);
    return true;
}
