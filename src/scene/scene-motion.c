#include "scene/scene-motion.h"

#include <glib/gi18n.h>

#include "geometry/methods/zero-sets.h"
#include "scene/adjustment.h"
#include "scene/focus.h"
#include "scene/value-path.h"
#include "text/error.h"

/* The zeros at the start, and after each step. */
typedef struct {
    int steps;
    Zeros zeros[ZEROS_MAX_LEVELLING_STEPS + 1];
} Levelling;

static Levelling levelling_of(const Scene *scene)
{
    Levelling levelling = {0, {scene->staging.motion.unlevelled}};
    for (Zeros *last = levelling.zeros;
         levelling.steps < ZEROS_MAX_LEVELLING_STEPS && last->count > 0 && !zeros_are_level(last);
         last++)
        levelling.zeros[++levelling.steps] = zeros_levelled(last);
    return levelling;
}

static const Setting *moved(const Scene *scene)
{
    const SceneMotion *motion = &scene->staging.motion;
    return setting_at(motion->kind == MOVES_TO_LEVEL ? setting_row("zeros") : motion->row);
}

const char *scene_moved_setting(const Scene *scene)
{
    return moved(scene)->name;
}

bool scene_moves(const Scene *scene, const char *setting)
{
    return scene_has_motion(scene) && g_str_equal(scene_moved_setting(scene), setting);
}

bool scene_move_to(Scene *scene, double fraction, GError **error)
{
    const SceneMotion *motion = &scene->staging.motion;
    if (motion->kind == MOVES_NOTHING)
        return refuse_input(error, _("The scene has no motion"));
    if (motion->kind == MOVES_SETTING) {
        g_autofree char *value = value_path_at(moved(scene), motion->from, motion->to, fraction);
        return adjustment_apply(scene, moved(scene), value, error);
    }
    if (motion->unlevelled.count == 0)
        return refuse_input(error, _("The zeros of this curve cannot be chosen"));
    const Levelling levelling = levelling_of(scene);
    scene->arc.method = METHOD_ZEROS;
    scene->arc.zeros = levelling.zeros[lround(fraction * levelling.steps)];
    return true;
}

static Zeros present_zeros(const Scene *scene)
{
    g_auto(Measurement) measurement = source_measure(&scene->source);
    const Arc arc = scene_arc(scene, &measurement);
    return curve_has_method(measurement.kind) ? zeros_of_method(&arc) : (Zeros){0};
}

double scene_motion_fraction(const Scene *scene)
{
    const SceneMotion *motion = &scene->staging.motion;
    if (motion->kind == MOVES_SETTING) {
        const Setting *setting = moved(scene);
        const Scene prepared = adjustment_prepared(scene, setting);
        g_autofree char *value = setting->kind->format(setting, &prepared);
        return value_path_fraction(setting, motion->from, motion->to, value);
    }
    if (motion->kind == MOVES_NOTHING || motion->unlevelled.count == 0)
        return NAN;
    const Levelling levelling = levelling_of(scene);
    const Zeros zeros = present_zeros(scene);
    for (int step = 0; step <= levelling.steps; step++)
        if (zeros_equal(&levelling.zeros[step], &zeros))
            return (double)step / MAX(1, levelling.steps);
    return NAN;
}

int scene_motion_steps(const Scene *scene)
{
    const SceneMotion *motion = &scene->staging.motion;
    if (motion->kind == MOVES_SETTING)
        return value_path_steps(moved(scene), motion->from, motion->to);
    return motion->kind == MOVES_TO_LEVEL ? levelling_of(scene).steps : 0;
}

void scene_anchor_levelling(Scene *scene)
{
    if (scene->staging.motion.kind == MOVES_TO_LEVEL && isnan(scene_motion_fraction(scene)))
        scene->staging.motion.unlevelled = present_zeros(scene);
}

bool scene_is_along(const Scene *scene, const Scene *saved)
{
    Scene shown = scene_refocused(scene);
    Scene start = *saved;
    shown.probe = start.probe;
    if (scene_equal(&shown, &start))
        return true;
    const bool on_path = !isnan(scene_motion_fraction(&shown)) && scene_move_to(&shown, 0, NULL) &&
                         scene_move_to(&start, 0, NULL);
    return on_path && scene_equal(&shown, &start);
}
