#include "app/edits.h"

#include "geometry/handle.h"
#include "render/axis.h"
#include "render/probe.h"
#include "render/snap.h"
#include "render/viewport.h"

enum { PROBE_STEPS_TO_A_SEGMENT = 40 };

Scene edit_alpha_size(const Study *study, double size)
{
    Scene scene = study->scene;
    scene.arc.alpha = copysign(CLAMP(size, ARC_MIN_ALPHA, ARC_FULL_TURN), scene.arc.alpha);
    return scene;
}

Scene edit_segments(const Study *study, int segments)
{
    Scene scene = study->scene;
    scene.arc.segments = CLAMP(segments, 1, ARC_MAX_SEGMENTS);
    scene.fewest = false;
    return scene;
}

Scene edit_method(const Study *study, MethodId method)
{
    Scene scene = study->scene;
    if (method == METHOD_CUSTOM && scene.arc.method != METHOD_CUSTOM) {
        const double handle = study->subject.solved ? study->subject.approximation.handle : NAN;
        scene.arc.handle = handle <= ARC_MAX_HANDLE ? handle : NAN;
    }
    scene.arc.method = method;
    return scene;
}

double edit_present_handle(const Study *study)
{
    const Approximation *approximation = &study->subject.approximation;
    if (study->subject.solved && !isnan(approximation->handle))
        return approximation->handle;
    const double midpoint = handle_of_method(&study->arc, METHOD_MIDPOINT);
    return isnan(midpoint) ? 1 : midpoint;
}

Scene edit_step_alpha(const Study *study, int steps)
{
    /* Rounding keeps 13.3 + 1 − 1 from coming back as 13.299999999999999. */
    const double size = round((fabs(study->arc.alpha) + steps) * 1e10) / 1e10;
    return size < ARC_MIN_ALPHA ? study->scene : edit_alpha_size(study, size);
}

Scene edit_step_segments(const Study *study, int steps)
{
    return edit_segments(study, study->arc.segments + steps);
}

Scene edit_step_method(const Study *study, int steps)
{
    return edit_method(study, ((int)study->arc.method + steps + METHOD_COUNT) % METHOD_COUNT);
}

/* A step stops at any named L that it would pass. */
static Scene step_handle(const Study *study, double step)
{
    const double from = edit_present_handle(study);
    double to = from + step;
    for (MethodId method = 0; method < METHOD_CUSTOM; method++) {
        const double named = handle_of_method(&study->arc, method);
        if ((named - from) * (to - named) > 0)
            to = named;
    }
    Scene scene = study->scene;
    snap_handle(&scene, &study->arc, to, 0);
    return scene;
}

Scene edit_step_handle(const Study *study, int steps)
{
    return step_handle(study, steps * axis_round_step(arc_span(&study->arc) / 9000));
}

Scene edit_step_handle_finely(const Study *study, int steps)
{
    const double width = study->valley_width > 0 ? study->valley_width : 1;
    return step_handle(study, steps * axis_round_step(width / 40));
}

Scene edit_step_probe(const Study *study, int steps)
{
    Scene scene = study->scene;
    const int segments = study->arc.segments;
    const double shown = scene.one_segment ? 1 : segments;
    const double step = shown <= 8 ? 1.0 / PROBE_STEPS_TO_A_SEGMENT : axis_round_step(shown / 200);
    const double from = probe_shown(study, NAN);
    const double count = isnan(from) ? 0 : round(from / step) + steps;
    scene.probe = CLAMP(round(count * step * 1e6) / 1e6, 0, segments);
    return scene;
}

Scene edit_step_gain(const Study *study, int steps)
{
    Scene scene = study->scene;
    const double gain = scene.gain > 0 ? scene.gain : viewport_gain(study);
    scene.gain = CLAMP(axis_round_step(gain * (steps > 0 ? 2.6 : 0.99)), 1, SCENE_MAX_GAIN);
    scene.layers |= LAYER_ERROR;
    return scene;
}

Scene edit_toggle_panel(const Study *study, PanelId panel)
{
    Scene scene = study->scene;
    scene.panel = scene.panel == panel ? PANEL_ALL : panel;
    return scene;
}
