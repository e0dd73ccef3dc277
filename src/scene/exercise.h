/* What a scene offers to change, and how its exercise is solved. */
#pragma once

#include "scene/scene.h"

/* Whether its `controls` allow a setting, with its focus lifted or not. */
bool scene_invites(const Scene *scene, const char *setting);

/* Whether the curve of `attempt` differs from the exercise's only in what that invites or moves.
 * A scene without a target allows anything. */
bool exercise_allows(const Scene *exercise, const Scene *attempt);

static inline bool scene_has_solution(const Scene *scene)
{
    return scene->staging.solution[0] != '\0';
}

/* False, with the scene untouched, if it has none or if that does not suit its curve. */
bool scene_apply_solution(Scene *scene, GError **error);

/* Drops a motion or a solution that an edit has made impossible, such as weights for three points
 * on a curve that now has four. What is left reads back from a file. */
void scene_settle_staging(Scene *scene);
