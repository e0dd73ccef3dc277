/* What a scene offers to change, and how its exercise is solved. */
#pragma once

#include "scene/scene.h"

/* Whether it has a target, and only some controls to reach that with. */
static inline bool scene_sets_exercise(const Scene *scene)
{
    return scene->target.deviation > 0 && scene->staging.lists_controls;
}

/* Whether its `controls` allow a setting, with its focus lifted or not. */
bool scene_invites(const Scene *scene, const char *setting);

/* Whether the curve of `attempt` differs from the exercise's only in what that invites or moves.
 * A scene without a target allows anything. */
bool exercise_allows(const Scene *exercise, const Scene *attempt);

/* Whether what the exercise invites or moves can give a curve this method. */
bool exercise_allows_method(const Scene *exercise, MethodId method);

static inline bool scene_has_solution(const Scene *scene)
{
    return scene->staging.solution[0] != '\0';
}

/* False, with the scene untouched, if it has none or if that does not suit its curve. */
bool scene_apply_solution(Scene *scene, GError **error);

/* Whether it has more segments, a higher degree or a finer grid than its solution sets. */
bool scene_outspends_solution(const Scene *scene);

/* Drops a motion or a solution that an edit has made impossible, such as weights for three points
 * on a curve that now has four. What is left reads back from a file. */
void scene_settle_staging(Scene *scene);
