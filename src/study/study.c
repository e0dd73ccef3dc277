#include "study/study.h"

#include <float.h>
#include <string.h>

#include "geometry/measure/handle.h"
#include "geometry/measure/solve.h"
#include "geometry/methods/method.h"
#include "scene/pages.h"
#include "scene/round-number.h"
#include "study/bounds.h"

/* A scale is kept while the peak fills at least this fraction of it. */
static const double least_fill = 0.36;

/* Past this the curvature is a spike at a cusp, and would flatten the rest of its plot. */
static const double greatest_curvature_error = 16;

/* The speed is a difference of doubles, and is only noise below this. */
static const double least_speed_error = 1e-12;

void study_clear(Study *study)
{
    subject_unref(study->subject);
    for (int i = 0; i < SCENE_MAX_COMPARED; i++)
        subject_unref(study->compared[i]);
    *study = (Study){0};
}

Study study_copy(const Study *study)
{
    subject_ref(study->subject);
    for (int i = 0; i < SCENE_MAX_COMPARED; i++)
        subject_ref(study->compared[i]);
    return *study;
}

/* An arc of no segments stands for no curve. */
static void solve(Study *study, Subject **subject, Arc *solved_for, const Arc *arc)
{
    if (arc_equal(solved_for, arc))
        return;
    *solved_for = *arc;
    subject_unref(*subject);
    *subject = arc->segments > 0 ? solve_subject(arc) : NULL;
    study->solves += arc->segments > 0;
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
    if (study->subject == NULL || study->subject->period == 1)
        return 0;
    return contour_locate(&study->subject->contour, study->subject->analysis.worst_t, &t);
}

static void measure_peaks(Study *study, Quantity quantity)
{

    study->peaks[quantity] = (Range){INFINITY, 0};
    for (int i = -1; i < SCENE_MAX_COMPARED; i++) {
        const Subject *curve = i < 0 ? study->subject : study->compared[i];
        const Range errors = curve != NULL ? quantity_range(curve, quantity) : (Range){0, 0};
        if (i < 0)
            study->errors[quantity] = errors;
        if (range_peak(errors) > 0)
            study->peaks[quantity] = range_include(study->peaks[quantity], range_peak(errors));
    }
}

double study_swing(const Study *study)
{
    const double chord = 2 * sin(fmin(fabs(study->truth.sweep), 180) * G_PI / 360);
    const double ratio = study->truth.ratio;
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
        *range = round_number_up(1.15 * peak);
}

static void fit_gain(Study *study)
{
    bool locked;
    const double peak = fitted_peak(study, QUANTITY_RADIAL, &locked);
    const double fill = study->fitted_gain * peak / study_swing(study);
    if (!(peak > 0))
        study->fitted_gain = 1;
    else if (locked || fill > 1 || fill < least_fill)
        study->fitted_gain = fmax(1, round_step_down(study_swing(study) / peak));
}

/* Wide enough for every named method's L, and for the present one. */
static void fit_valley(Study *study)
{
    const double centre = handle_of_method(&study->arc, METHOD_MIDPOINT);
    double width = NAN;
    for (MethodId method = 0; method < METHOD_COUNT; method++) {
        if (method != METHOD_MIDPOINT && !method_get(method)->tuned)
            width = fmax(width, 1.3 * fabs(handle_of_method(&study->arc, method) - centre));
    }
    width = isnan(width) ? centre / 10 : fmax(width, DBL_EPSILON * centre);
    const double present = study_handle(study);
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

static void fit_bounds(Study *study)
{
    const Framing framing = {&study->scene,      &study->truth,
                             study->subject,     study->compared,
                             study_swing(study), study_peak(study, QUANTITY_RADIAL)};
    study->bounds = bounds_of(&framing);
}

/* All that follows from the scene, the arc and the subject. */
static void follow_subject(Study *study)
{
    const Scene *scene = &study->scene;
    study->truth = study->subject != NULL ? study->subject->truth : true_arc_of(&study->arc);
    for (int i = 0; i < SCENE_MAX_COMPARED; i++) {
        /* A method's ellipse is upright. */
        const bool wanted = i < scene->compared_count && scene->compared[i] != study->arc.method &&
                            study->truth.rotation == 0;
        const Arc arc = wanted ? study_arc_with(study, scene->compared[i]) : (Arc){0};
        solve(study, &study->compared[i], &study->solved_for[1 + i], &arc);
    }

    for (Quantity quantity = 0; quantity < QUANTITY_COUNT; quantity++) {
        if (!quantity_is_parametric(quantity) || scene_shows_page(scene, PAGE_PARAMETER)) {
            measure_peaks(study, quantity);
            fit_axis(study, quantity);
        }
    }
    fit_gain(study);
    if (!study->held) {
        fit_bounds(study);
        fit_valley(study);
    }
}

void study_update(Study *study, const Scene *scene)
{
    const bool same_question =
        arc_equal(&study->scene.arc, &scene->arc) && arc_equal(&study->arc, study->solved_for) &&
        study->scene.fewest == scene->fewest && study->scene.tolerance == scene->tolerance;
    study->scene = *scene;
    if (!same_question)
        resolve(study);
    solve(study, &study->subject, study->solved_for, &study->arc);
    follow_subject(study);
}

void study_show(Study *study, const Scene *scene, Subject *subject)
{
    const TrueArc *truth = &subject->truth;
    study->scene = *scene;
    study->problem = (Phrase){0};
    study->arc = scene->arc;
    study->arc.segments = MIN(subject_segments(subject), ARC_MAX_SEGMENTS);
    study->arc.alpha =
        copysign(CLAMP(fabs(truth->sweep), ARC_MIN_ALPHA, ARC_FULL_TURN), truth->sweep);
    study->arc.radius = truth->radius;
    study->arc.start = truth->start;
    study->arc.ratio = truth->ratio;

    subject_ref(subject);
    subject_unref(study->subject);
    study->subject = subject;
    study->solved_for[0] = (Arc){0};
    follow_subject(study);
}

void study_refit(Study *study)
{
    memset(study->half_range, 0, sizeof study->half_range);
    study->fitted_gain = 0;
}
