#include "interaction/motion.h"

#include "geometry/methods/zero-sets.h"
#include "scene/scene-motion.h"
#include "study/blend.h"
#include "study/camera.h"
#include "study/probe.h"
#include "study/reshape.h"

/* In seconds. */
static const double segment_time = 4;
static const double longest_lap = 16;
static const double sweep_time = 10;
static const double least_flight_time = 0.4;
static const double flight_time_to_a_decade = 0.3;
static const double levelling_step_time = 1;
static const double glide_time = 0.7;
static const double answer_time = 1.8;
static const double own_motion_time = 5;
static const Range stepped_motion_time = {2, 12};
static const double step_time = 1.2;

static const Range swept_alpha = {1, ARC_FULL_TURN};

Motion motion_of_probe(const Study *study)
{
    const bool one = study->scene.one_segment;
    const double length = one ? 1 : study_segments(study);
    return (Motion){MOTION_PROBE, fmin(length * segment_time, longest_lap),
                    .probe = {one ? study_focus_segment(study) : 0, length, probe_decimals(study)}};
}

static Scene probe_at(const Motion *motion, Scene scene, double fraction)
{
    const double steps = pow(10, motion->probe.decimals);
    scene.probe = round((motion->probe.first + fraction * motion->probe.length) * steps) / steps;
    return scene;
}

Motion motion_of_alpha(void)
{
    return (Motion){.kind = MOTION_ALPHA, .seconds = sweep_time};
}

static Scene alpha_at(Scene scene, double fraction)
{
    const double size = swept_alpha.low + fraction * (swept_alpha.high - swept_alpha.low);
    scene.arc.alpha = copysign(round(10 * size) / 10, scene.arc.alpha);
    return scene;
}

double motion_fraction_of(const Motion *motion, const Scene *scene)
{
    if (motion->kind == MOTION_ALPHA)
        return fmax(0, fabs(scene->arc.alpha) - swept_alpha.low) /
               (swept_alpha.high - swept_alpha.low);
    return isnan(scene->probe) ? 0 : fmod(scene->probe / motion->probe.length, 1);
}

static Scene landed(Scene scene, Look look)
{
    scene.look = look;
    scene.zoom = 0;
    scene.look_at = (Point){0, 0};
    if (scene.panel == PANEL_LISTED ? !scene_shows(&scene, CURVE_OF_METHOD, PANEL_CURVE)
                                    : scene.panel != PANEL_CURVE)
        scene.panel = PANEL_ALL;
    return scene;
}

static Pose pose_of(const Study *study)
{
    return (Pose){camera_centre(study), camera_zoom(study)};
}

Motion motion_of_flight(const Study *study, Look look)
{
    const Scene scene = landed(study->scene, look);
    g_auto(Study) there = study_copy(study);
    study_update(&there, &scene);
    const Pose from = pose_of(study);
    const Pose to = pose_of(&there);
    return (Motion){MOTION_FLIGHT,
                    least_flight_time + flight_time_to_a_decade * fabs(log10(to.zoom / from.zoom)),
                    .flight = {from, to, look}};
}

/* The closer end of the flight crosses the screen steadily, whatever the zoom does. */
static Scene flight_at(const Motion *motion, Scene scene, double fraction)
{
    const Pose from = motion->flight.from;
    const Pose to = motion->flight.to;
    scene = landed(scene, motion->flight.look);
    if (fraction >= 1)
        return scene;

    const bool inward = to.zoom > from.zoom;
    const Pose near = inward ? to : from;
    const Pose far = inward ? from : to;
    scene.look = LOOK_AT;
    scene.zoom = CLAMP(from.zoom * pow(to.zoom / from.zoom, fraction), far.zoom, near.zoom);
    scene.look_at = point_along(near.centre, point_sub(far.centre, near.centre),
                                (inward ? 1 - fraction : fraction) * far.zoom / scene.zoom);
    return scene;
}

Motion motion_of_levelling(const Study *study)
{
    int steps = 0;
    Scene scene;
    Zeros zeros = study->solution.zeros;
    while (steps < ZEROS_MAX_LEVELLING_STEPS && zeros.count > 0 && !zeros_are_level(&zeros)) {
        zeros = zeros_levelled(&zeros);
        if (!reshape_zeros(study, &zeros, &scene))
            break;
        steps++;
    }
    return (Motion){steps > 0 ? MOTION_LEVELLING : MOTION_NONE, steps * levelling_step_time,
                    .levelling = {study->solution.zeros, steps}};
}

static Scene levelling_at(const Motion *motion, Scene scene, double fraction)
{
    /* A fraction that stands for a whole step may have been rounded down. */
    const int steps = (int)(fraction * motion->levelling.steps + 1e-9);
    scene.arc.method = METHOD_ZEROS;
    scene.arc.zeros = motion->levelling.from;
    for (int i = 0; i < steps; i++)
        scene.arc.zeros = zeros_levelled(&scene.arc.zeros);
    return scene;
}

Motion motion_of_glide(const Study *from, const Study *to)
{
    Motion motion = {.seconds = glide_time};
    if (blend_find_ends(from, to, &motion.glide.from, &motion.glide.to))
        motion.kind = MOTION_GLIDE;
    return motion;
}

Motion motion_of_scene(const Scene *scene)
{
    const int steps = scene_motion_steps(scene);
    return (Motion){.kind = MOTION_OWN,
                    .seconds = steps > 0 ? CLAMP(steps * step_time, stepped_motion_time.low,
                                                 stepped_motion_time.high)
                                         : own_motion_time};
}

/* Whole thousandths of the way keep the values short. A value that the setting cannot take, such as
 * an α of 0, is passed over. */
static Scene own_motion_at(Scene scene, double fraction)
{
    scene_move_to(&scene, round(1000 * fraction) / 1000, NULL);
    /* A t with more digits would be written wider, and flicker. */
    if (scene_moves(&scene, "probe") && fraction > 0 && fraction < 1)
        scene.probe = round(1000 * scene.probe) / 1000;
    return scene;
}

Motion motion_of_answer(const Study *from, const Scene *solved)
{
    g_auto(Study) to = {0};
    study_update(&to, solved);
    Motion motion = {MOTION_ANSWER, answer_time, .glide.end = *solved};
    blend_find_answer_ends(from, &to, &motion.glide.from, &motion.glide.to);
    return motion;
}

Scene motion_at(const Motion *motion, const Scene *scene, double fraction)
{
    switch (motion->kind) {
    case MOTION_PROBE:
        return probe_at(motion, *scene, fraction);
    case MOTION_ALPHA:
        return alpha_at(*scene, fraction);
    case MOTION_FLIGHT:
        return flight_at(motion, *scene, fraction);
    case MOTION_LEVELLING:
        return levelling_at(motion, *scene, fraction);
    case MOTION_GLIDE:
        return fraction < 1 ? blend_scenes(&motion->glide.from, &motion->glide.to, fraction)
                            : *scene;
    case MOTION_OWN:
        return own_motion_at(*scene, fraction);
    case MOTION_ANSWER:
        return fraction < 1 ? blend_with_counts(&motion->glide.from, &motion->glide.to, fraction)
                            : motion->glide.end;
    case MOTION_NONE:
        break;
    }
    return *scene;
}
