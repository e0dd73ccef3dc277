#include "scene/exercise.h"

#include <glib/gi18n.h>

#include "scene/scene-motion.h"
#include "scene/setting-solution.h"
#include "scene/settings.h"
#include "text/error.h"

bool scene_invites(const Scene *scene, const char *setting)
{
    return !scene->staging.lists_controls || scene->staging.controls >> settings_find(setting) & 1;
}

static bool may_change(const Scene *scene, const char *setting)
{
    return scene_invites(scene, setting) || scene_moves(scene, setting);
}

/* Whether dragging what the exercise offers can lead to this method, with any values of its own. */
static bool leads_to(const Scene *exercise, MethodId method)
{
    const bool points = may_change(exercise, "points");
    switch (method) {
    case METHOD_CUSTOM:
        return points || may_change(exercise, "handle");
    case METHOD_SCALED:
        return may_change(exercise, "rho") || (points && exercise->arc.method == METHOD_SCALED);
    case METHOD_ZEROS:
        return may_change(exercise, "zeros");
    case METHOD_FREE:
        return points || may_change(exercise, "weights");
    case METHOD_RATIONAL:
        return may_change(exercise, "weights");
    default:
        return false;
    }
}

bool exercise_allows_method(const Scene *exercise, MethodId method)
{
    return method == exercise->arc.method || may_change(exercise, "method") ||
           leads_to(exercise, method);
}

/* A weight that passes through the circle's own has the points worked out afresh. */
static bool same_points(const Bezier *a, const Bezier *b)
{
    bool same = a->degree == b->degree;
    for (int i = 0; same && i <= a->degree; i++)
        same = point_distance(a->points[i], b->points[i]) <=
               1e-12 * fmax(1, point_length(a->points[i]));
    return same;
}

static bool keeps(const Scene *exercise, const Scene *attempt, const char *setting)
{
    if (g_str_equal(setting, "points"))
        return same_points(&exercise->arc.free, &attempt->arc.free);
    g_autofree char *asked = settings_format(exercise, setting);
    g_autofree char *tried = settings_format(attempt, setting);
    return g_str_equal(asked, tried);
}

bool exercise_allows(const Scene *exercise, const Scene *attempt)
{
    if (!scene_sets_exercise(exercise))
        return true;
    const MethodId method = attempt->arc.method;
    const bool led = leads_to(exercise, method);
    const bool kept_free = method == METHOD_FREE && exercise->arc.method == METHOD_FREE;
    for (int row = 0; row <= settings_find("grid"); row++) {
        const char *name = settings_name(row);
        const bool follows =
            led && (g_str_equal(name, "method") || (setting_at(row)->methods != 0 && !kept_free));
        if (follows || may_change(exercise, name) || !settings_applies(row, method) ||
            g_str_equal(name, "path") || g_str_equal(name, "fewest"))
            continue;
        if (!keeps(exercise, attempt, name))
            return false;
    }
    return attempt->source.drawing == exercise->source.drawing &&
           (attempt->fewest == exercise->fewest || !attempt->fewest ||
            may_change(exercise, "tolerance") || may_change(exercise, "fewest"));
}

bool scene_apply_solution(Scene *scene, GError **error)
{
    if (!scene_has_solution(scene))
        return refuse_input(error, _("The scene has no solution"));
    Scene solved = *scene;
    if (!setting_solution_apply(scene->staging.solution, &solved, NULL, error))
        return false;
    *scene = solved;
    return true;
}

bool scene_outspends_solution(const Scene *scene)
{
    Scene solved = *scene;
    if (!scene_has_solution(scene) || !scene_apply_solution(&solved, NULL))
        return false;
    const Arc *spent = &scene->arc;
    const Arc *enough = &solved.arc;
    return spent->segments > enough->segments || spent->degree > enough->degree ||
           spent->grid < enough->grid;
}

void scene_settle_staging(Scene *scene)
{
    scene_anchor_levelling(scene);
    Scene first = *scene;
    Scene last = *scene;
    if (scene_has_motion(scene) &&
        !(scene_move_to(&first, 0, NULL) && scene_move_to(&last, 1, NULL)))
        scene->staging.motion = (SceneMotion){0};
    Scene solved = *scene;
    if (scene_has_solution(scene) && !scene_apply_solution(&solved, NULL))
        scene->staging.solution[0] = '\0';
}
