#include "study/study.h"

#include "geometry/methods/method.h"
#include "scene/describe-drawn.h"
#include "scene/describe.h"
#include "scene/exercise.h"

void study_clear(Study *study)
{
    solution_clear(&study->solution);
    scene_unref_drawing(&study->scene);
    *study = (Study){0};
}

Study study_copy(const Study *study)
{
    Study copy = *study;
    scene_ref_drawing(&copy.scene);
    copy.solution = solution_copy(&study->solution);
    return copy;
}

void study_update(Study *study, const Scene *scene)
{
    solution_update(&study->solution, &study->scene, scene);
    /* The earlier scene's drawing may go, and another take its address. */
    if (scene->source.drawing != study->scene.source.drawing)
        study->motion_scales.known = false;
    scene_store(&study->scene, scene);
    scales_fit(&study->scales, scene, &study->solution);
    motion_scales_apply(&study->motion_scales, scene, &study->solution, &study->scales);
}

void study_show(Study *study, const Scene *scene, Subject *subject)
{
    solution_take_subject(&study->solution, &study->scene, scene, subject);
    scene_store(&study->scene, scene);
    scales_fit(&study->scales, scene, &study->solution);
}

Arc study_arc_with(const Study *study, MethodId method)
{
    Arc arc = study->solution.arc;
    arc.method = method;
    return arc;
}

Phrase study_name(const Study *study)
{
    return curve_has_method(study->solution.kind)
               ? phrase_take(describe_method(&study->solution.arc))
               : describe_choice(&study->scene.source, &study->solution.measurement);
}

int study_compared_index(const Study *study, MethodId method)
{
    for (int i = 0; i < study->scene.compared_count && method != study->solution.arc.method; i++) {
        if (study->scene.compared[i] == method)
            return i;
    }
    return -1;
}

int study_focus_segment(const Study *study)
{
    double t;
    if (study->solution.subject == NULL || study->solution.subject->period == 1)
        return 0;
    return contour_locate(&study->solution.subject->contour,
                          study->solution.subject->analysis.worst_t, &t);
}

bool study_meets_target(const Study *study)
{
    return study->solution.subject != NULL && !study->off_limits &&
           scene_meets_target(&study->scene, study->solution.subject);
}

bool study_offers(const Study *study, const char *setting)
{
    return !study_limits_controls(study) || scene_invites(&study->scene, setting);
}

/* A point that sets L or ρ is offered along with that. */
static bool offers_point(const Study *study, int index)
{
    const MethodId method = study->solution.arc.method;
    if (study_offers(study, "points"))
        return true;
    if (index % study->solution.subject->degree == 0)
        return method == METHOD_SCALED && study_offers(study, "rho");
    return method_get(method)->has_handle && study_offers(study, "handle");
}

bool study_offers_grip(const Study *study, Grip grip)
{
    static const char *const settings[] = {[GRIP_ARC_END] = "alpha",
                                           [GRIP_ZERO] = "zeros",
                                           [GRIP_WEIGHT] = "weights",
                                           [GRIP_COEFFICIENT] = "handle"};
    if (grip.kind == GRIP_POINT)
        return study_has_draggable_points(study) && offers_point(study, grip.index);
    if (grip.kind == GRIP_ARC_END &&
        (study_has_drawing(study) || !scene_shows_circle(&study->scene)))
        return false;
    return grip.kind != GRIP_NONE && study_offers(study, settings[grip.kind]);
}

bool study_is_off_scale(const Study *study, Quantity quantity)
{
    return (scales_locked_peak(&study->scene, quantity) > 0 || study->scales.held == HOLD_ALL) &&
           range_peak(study->solution.errors[quantity]) > study->scales.half_range[quantity];
}
