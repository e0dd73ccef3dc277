#include "study/edits.h"

#include "geometry/measure/handle.h"
#include "geometry/methods/dokken.h"
#include "geometry/methods/method.h"
#include "study/camera.h"
#include "study/probe.h"
#include "study/reshape.h"
#include "study/snap.h"
#include "text/round-number.h"

enum { PROBE_STEPS_TO_A_SEGMENT = 40, PROBE_STEPS_TO_AN_ARC = 200, FINE_STEPS_TO_A_VALLEY = 40 };

/* A step of L is 0.01 for a quarter turn, and in proportion for other angles. */
static const double handle_step_per_degree = 0.01 / 90;

Scene edit_alpha_size(const Study *study, double size)
{
    Scene scene = study->scene;
    if (!study_has_drawing(study))
        scene.arc.alpha = copysign(CLAMP(size, ARC_MIN_ALPHA, ARC_FULL_TURN), scene.arc.alpha);
    return scene;
}

/* A drawing's own curve has no method and no count to choose, so a choice is the replacement's. */
static Scene showing_method(const Study *study)
{
    Scene scene = study->scene;
    scene.source.overlay |= study->solution.kind == CURVE_OF_DRAWING;
    return scene;
}

Scene edit_segments(const Study *study, int segments)
{
    Scene scene = showing_method(study);
    scene.arc.segments = CLAMP(segments, 1, ARC_MAX_SEGMENTS);
    scene.fewest = false;
    return scene;
}

Scene edit_method(const Study *study, MethodId method)
{
    Scene scene = showing_method(study);
    if (method == METHOD_CUSTOM && scene.arc.method != METHOD_CUSTOM) {
        const double handle = study_handle(study);
        scene.arc.handle = handle <= ARC_MAX_HANDLE ? handle : NAN;
    }
    /* `free` starts from the curve that is on screen, until it has points of its own. */
    if (method == METHOD_FREE && !arc_has_own_points(&scene.arc) &&
        curve_has_method(study->solution.kind))
        reshape_free(study, &scene);

    scene.arc.method = method;
    return scene;
}

double edit_present_handle(const Study *study)
{
    if (!isnan(study_handle(study)))
        return study_handle(study);
    const double midpoint = handle_of_method(&study->solution.arc, METHOD_MIDPOINT);
    return isnan(midpoint) ? 1 : midpoint;
}

Scene edit_step_alpha(const Study *study, int steps)
{
    /* Rounding keeps 13.3 + 1 − 1 from coming back as 13.299999999999999. */
    const double size = round((fabs(study->scene.arc.alpha) + steps) * 1e10) / 1e10;
    return size < ARC_MIN_ALPHA ? study->scene : edit_alpha_size(study, size);
}

Scene edit_step_segments(const Study *study, int steps)
{
    return edit_segments(study, study_segments(study) + steps);
}

Scene edit_step_method(const Study *study, int steps)
{
    return edit_method(
        study, method_at_stop((method_stop(study->scene.arc.method) + steps + METHOD_COUNT) %
                              METHOD_COUNT));
}

/* A step stops at any named L that it would pass. */
static Scene step_handle(const Study *study, double step)
{
    const double from = edit_present_handle(study);
    double to = from + step;
    for (MethodId method = 0; method < METHOD_COUNT; method++) {
        const double named = handle_of_method(&study->solution.arc, method);
        if (!method_get(method)->tuned && (named - from) * (to - named) > 0)
            to = named;
    }
    Scene scene = study->scene;
    snap_handle(&scene, &study->solution.arc, to, 0);
    return scene;
}

Scene edit_step_handle(const Study *study, int steps)
{
    return step_handle(
        study, steps * round_step_down(arc_span(&study->solution.arc) * handle_step_per_degree));
}

Scene edit_step_handle_finely(const Study *study, int steps)
{
    const double width = study->scales.valley_width > 0 ? study->scales.valley_width : 1;
    return step_handle(study, steps * round_step_down(width / FINE_STEPS_TO_A_VALLEY));
}

Scene edit_step_probe(const Study *study, int steps)
{
    Scene scene = study->scene;
    const int segments = study_segments(study);
    const double shown = scene.one_segment ? 1 : segments;
    const double step =
        fmax(1.0 / PROBE_STEPS_TO_A_SEGMENT, round_step_down(shown / PROBE_STEPS_TO_AN_ARC));
    const double from = probe_shown(study, NAN);
    const double count = isnan(from) ? 0 : round(from / step) + steps;
    scene.probe = CLAMP(round(count * step * 1e6) / 1e6, 0, segments);
    return scene;
}

Scene edit_step_gain(const Study *study, int steps)
{
    Scene scene = study->scene;
    const double gain = scene.gain > 0 ? scene.gain : camera_gain(study);
    scene.gain =
        CLAMP(steps > 0 ? round_step_after(gain) : round_step_before(gain), 1, SCENE_MAX_GAIN);
    scene.layers |= LAYER_ERROR;
    return scene;
}

Scene edit_toggle_panel(const Study *study, PanelId panel)
{
    Scene scene = study->scene;
    /* Without the circle there are no other panels. */
    if (scene.panel == panel && !scene_shows_circle(&scene) && scene.listed.count == 0)
        return scene_unfocused(&scene);
    const bool listed = scene.listed.count > 0 && !scene.focus_lifted;
    scene.panel = scene.panel != panel ? panel : listed ? PANEL_LISTED : PANEL_ALL;
    return scene;
}

double edit_theorem_rho(const Study *study)
{
    return dokken_rho(dokken_epsilon_1(arc_span(&study->solution.arc) * G_PI / 180));
}

Scene edit_rho(const Study *study, double rho, double snap_distance)
{
    Scene scene = study->scene;
    scene.arc.rho = fabs(rho - 1) <= snap_distance ? 1 : CLAMP(rho, ARC_MIN_RHO, ARC_MAX_RHO);
    if (fabs(rho - edit_theorem_rho(study)) <= snap_reach(&scene, snap_distance))
        scene.arc.rho = NAN;
    return scene;
}

double edit_present_alpha(const Study *study)
{
    return study_has_drawn_arc(study) ? study->solution.arc.alpha : study->scene.arc.alpha;
}
