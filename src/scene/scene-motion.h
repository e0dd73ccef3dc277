/* A scene's own motion, as a pure function from the scene and a fraction to a scene. */
#pragma once

#include "scene/scene.h"

static inline bool scene_has_motion(const Scene *scene)
{
    return scene->staging.motion.kind != MOVES_NOTHING;
}

/* Takes the scene to a fraction from 0 to 1 of its motion, without easing. False, with the scene
 * untouched, if it has none or if the setting cannot take its value there. */
bool scene_move_to(Scene *scene, double fraction, GError **error);

/* How far along its motion the scene stands; NAN if it is off that path, or has no motion. */
double scene_motion_fraction(const Scene *scene);

/* How many whole steps the motion takes; 0 if it is smooth, or has nowhere to go. */
int scene_motion_steps(const Scene *scene);

/* The name of the setting that it moves. The scene must have a motion. */
const char *scene_moved_setting(const Scene *scene);

bool scene_moves(const Scene *scene, const char *setting);

/* Whether `scene` is `saved`, or is what that scene's motion makes of it. The probe does not count.
 */
bool scene_is_along(const Scene *scene, const Scene *saved);

/* Lets levelling start from the present zeros, unless they are on their way already. */
void scene_anchor_levelling(Scene *scene);
