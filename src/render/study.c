#include "render/study.h"

#include <float.h>
#include <string.h>

#include "geometry/handle.h"
#include "render/axis.h"
#include "render/bounds.h"
#include "render/layout.h"

/* A scale is kept while the peak fills at least this share of it. */
static const double least_fill = 0.36;

/* Past this the curvature is a spike at a cusp, and would flatten the rest of its plot. */
static const double greatest_curvature_error = 16;

/* The speed is a difference of doubles, and is only noise below this. */
static const double least_speed_error = 1e-12;

static void solve(Study *study, Solution *solution, const Arc *arc)
{
    if (arc_equal(&solution->approximation.arc, arc))
        return;
    study->solves++;
    solution->solved = approximation_solve(arc, &solution->approximation);
    if (solution->solved)
        solution->analysis = analysis_of(&solution->approximation);
}

Arc study_arc_with(const Study *study, MethodId method)
{
    Arc arc = study->arc;
    arc.method = method;
    return arc;
}

int study_compared_index(const Study *study, MethodId method)
{
    for (int i = 0; i < study->scene.compared_count && method != study->arc.method; i++) {
        if (study->scene.compared[i] == method)
            return i;
    }
    return -1;
}

int study_focus_segment(const Study *study)
{
    double t;
    if (!study->subject.solved || arc_is_circular(&study->arc))
        return 0;
    return sample_locate(&study->subject.approximation, study->subject.analysis.worst_t, &t);
}

double study_peak(const Study *study, Quantity quantity)
{
    double peak = study->subject.solved ? range_peak(quantity_range(&study->subject, quantity)) : 0;
    for (int i = 0; i < SCENE_MAX_COMPARED; i++) {
        if (study->compared[i].solved)
            peak = fmax(peak, range_peak(quantity_range(&study->compared[i], quantity)));
    }
    return peak;
}

double study_swing(const Study *study)
{
    const double chord = 2 * sin(fmin(fabs(study->arc.alpha), 180) * G_PI / 360);
    const double ratio = study->arc.ratio;
    return 0.14 * fmin(1, chord) * (ratio < 1 ? CLAMP(2 * ratio, 0.35, 1) : fmin(ratio, 2));
}

/* The peak that a plot's axis is fitted to, and whether the viewer has locked it. */
static double fitted_peak(const Study *study, Quantity quantity, bool *locked)
{
    const double radial = study->scene.locked_radial;
    const double locks[QUANTITY_COUNT] = {radial * (2 + radial), radial,
                                          study->scene.locked_curvature};
    *locked = locks[quantity] > 0;
    if (*locked)
        return locks[quantity];
    const double peak = study_peak(study, quantity);
    if (quantity == QUANTITY_CURVATURE)
        return fmin(peak, greatest_curvature_error);
    return quantity == QUANTITY_SPEED ? fmax(peak, least_speed_error) : peak;
}

static void fit_axis(Study *study, Quantity quantity)
{
    bool locked;
    const double peak = fitted_peak(study, quantity, &locked);
    double *range = &study->half_range[quantity];
    if (!(peak > 0))
        *range = *range > 0 ? *range : 1;
    else if (locked || peak > 0.95 * *range || peak < least_fill * *range)
        *range = axis_round_up(1.15 * peak);
}

static void fit_gain(Study *study)
{
    bool locked;
    const double peak = fitted_peak(study, QUANTITY_RADIAL, &locked);
    const double fill = study->fitted_gain * peak / study_swing(study);
    if (!(peak > 0))
        study->fitted_gain = 1;
    else if (locked || fill > 1 || fill < least_fill)
        study->fitted_gain = fmax(1, axis_round_step(study_swing(study) / peak));
}

/* Wide enough for every named method's L, and for the present one. */
static void fit_valley(Study *study)
{
    const double centre = handle_of_method(&study->arc, METHOD_MIDPOINT);
    double width = NAN;
    for (MethodId method = 0; method < METHOD_CUSTOM; method++) {
        if (method != METHOD_MIDPOINT)
            width = fmax(width, 1.3 * fabs(handle_of_method(&study->arc, method) - centre));
    }
    width = isnan(width) ? centre / 10 : fmax(width, DBL_EPSILON * centre);
    const double present = study->subject.solved ? study->subject.approximation.handle : NAN;
    while (width > 0 && fabs(present - centre) > width)
        width *= 2;
    study->valley_width = isfinite(centre) ? width : 0;
}

static void resolve(Study *study)
{
    g_autoptr(GError) error = NULL;
    scene_resolve(&study->scene, &study->arc, &error);
    study->problem = phrase("%s", error != NULL ? error->message : "");
}

void study_update(Study *study, const Scene *scene)
{
    const bool same_question = arc_equal(&study->scene.arc, &scene->arc) &&
                               study->scene.fewest == scene->fewest &&
                               study->scene.tolerance == scene->tolerance;
    study->scene = *scene;
    if (!same_question)
        resolve(study);
    solve(study, &study->subject, &study->arc);
    for (int i = 0; i < SCENE_MAX_COMPARED; i++) {
        if (i < scene->compared_count && scene->compared[i] != study->arc.method) {
            const Arc arc = study_arc_with(study, scene->compared[i]);
            solve(study, &study->compared[i], &arc);
        } else {
            study->compared[i].solved = false;
            study->compared[i].approximation.arc = (Arc){0};
        }
    }

    const bool parameter = layout_shows(scene, PANEL_DRIFT, PANEL_SPEED);
    for (Quantity quantity = 0; quantity < (parameter ? QUANTITY_COUNT : QUANTITY_DRIFT);
         quantity++)
        fit_axis(study, quantity);
    fit_gain(study);
    if (!study->held) {
        study->bounds = bounds_of(study);
        fit_valley(study);
    }
}

void study_refit(Study *study)
{
    memset(study->half_range, 0, sizeof study->half_range);
    study->fitted_gain = 0;
}
