#include "study/study.h"

#include <float.h>
#include <string.h>

#include "geometry/measure/handle.h"
#include "geometry/measure/solve.h"
#include "geometry/methods/method.h"
#include "geometry/methods/zero-sets.h"
#include "scene/describe-drawn.h"
#include "scene/describe.h"
#include "scene/pages.h"
#include "study/bounds.h"
#include "text/round-number.h"

/* A scale is kept while the peak fills at least this fraction of it. */
static const double least_fill = 0.36;

/* Past this the curvature is a spike at a cusp, and would flatten the rest of its plot. */
static const double greatest_curvature_error = 16;

/* The speed is a difference of doubles, and is only noise below this. */
static const double least_speed_error = 1e-12;

void study_clear(Study *study)
{
    subject_unref(study->subject);
    subject_unref(study->original);
    subject_unref(study->earlier.subject);
    for (int i = 0; i < SCENE_MAX_COMPARED; i++)
        subject_unref(study->compared[i]);
    *study = (Study){0};
}

Study study_copy(const Study *study)
{
    subject_ref(study->subject);
    subject_ref(study->original);
    subject_ref(study->earlier.subject);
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

Phrase study_name(const Study *study)
{
    return scene_is_drawn(&study->scene) ? describe_choice(&study->scene.source)
                                         : phrase_take(describe_method(&study->arc));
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
    for (int i = -1; i <= SCENE_MAX_COMPARED; i++) {
        const Subject *curve = i < 0                    ? study->subject
                               : i < SCENE_MAX_COMPARED ? study->compared[i]
                                                        : study->earlier.subject;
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

/* The scales of the panels that show one segment's own numbers. */
static void fit_first_segment(Study *study)
{
    if (study->subject == NULL)
        return;
    const WideBernstein wide = subject_phi_numerator(study->subject, 0);
    const Bernstein phi = wide_bernstein_rounded(&wide);
    study->coefficient_peak = bernstein_bound(&phi);
    study->phi_peak = study->subject->analysis.max_phi;
    /* A near-best cubic's coefficients are some eight times its φ, and a lock keeps room for them.
     */
    bool locked;
    const double peak = fitted_peak(study, QUANTITY_PHI, &locked);
    if (locked) {
        study->phi_peak = fmax(study->phi_peak, peak);
        study->coefficient_peak = fmax(study->coefficient_peak, 8 * peak);
    }

    /* A point that is all but at infinity is left out of view. */
    const double farthest = 6;
    const Bezier *curve = &study->subject->prototype;
    study->lift_bounds = (Box){{0, 0}, {1, 1}};
    for (int i = 0; i <= curve->degree; i++) {
        const double w = curve->weights[i];
        const double out = fabs(w) * CLAMP(point_length(curve->points[i]), 1, farthest);
        study->lift_bounds = box_include(study->lift_bounds, (Point){out, w});
    }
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
    if (!arc_equal(&study->earlier.result, &scene->arc) ||
        study->earlier.derivation == DERIVED_FROM_DRAWING || scene_is_drawn(scene))
        g_clear_pointer(&study->earlier.subject, subject_unref);
    if (study->earlier.subject == NULL && scene->source.overlay && study->subject != NULL)
        study->earlier =
            (Earlier){subject_ref(study->original), DERIVED_FROM_DRAWING, 0, scene->arc};
    if (method_get(study->arc.method)->family != FAMILY_OWN)
        study->origin = study->arc;
    study->truth = study->subject != NULL ? study->subject->truth : true_arc_of(&study->arc);
    for (int i = 0; i < SCENE_MAX_COMPARED; i++) {

        const bool wanted = i < scene->compared_count && scene->compared[i] != study->arc.method;
        const Arc arc = wanted ? study_arc_with(study, scene->compared[i]) : (Arc){0};
        solve(study, &study->compared[i], &study->solved_for[1 + i], &arc);
    }

    for (Quantity quantity = 0; quantity < QUANTITY_COUNT; quantity++) {
        if (!quantity_is_parametric(quantity) || scene_shows_page(scene, PAGE_PARAMETER)) {
            measure_peaks(study, quantity);
            if (study->held != HOLD_ALL || study->half_range[quantity] == 0)
                fit_axis(study, quantity);
        }
    }
    if (study->held == HOLD_ALL)
        return;
    fit_gain(study);
    fit_first_segment(study);
    if (study->held == HOLD_VIEW)
        return;
    fit_bounds(study);
    fit_valley(study);
}

void study_hold(Study *study, double radial)
{
    study->held = HOLD_ALL;
    const double present = study_peak(study, QUANTITY_RADIAL);
    if (!(radial > present))
        return;

    /* What a swing of that height does to each quantity, roughly. */
    const double theta = arc_span(&study->arc) * G_PI / 180;
    const double growth = present > 0 ? radial / present : 0;
    const double wanted[QUANTITY_COUNT] = {
        [QUANTITY_PHI] = radial * (2 + radial),
        [QUANTITY_RADIAL] = radial,
        [QUANTITY_CURVATURE] = growth > 0 && growth < 10
                                   ? growth * study_peak(study, QUANTITY_CURVATURE)
                                   : 50 * radial / (theta * theta),
        [QUANTITY_DRIFT] = radial * 180 / G_PI,
        [QUANTITY_SPEED] = 6 * radial / theta,
    };
    for (Quantity quantity = 0; quantity < QUANTITY_COUNT; quantity++) {
        const Range peaks = study->peaks[quantity];
        study->peaks[quantity].high = fmax(peaks.high, wanted[quantity]);
        fit_axis(study, quantity);
        if (quantity == QUANTITY_RADIAL)
            fit_gain(study);
        study->peaks[quantity] = peaks;
    }
}

void study_keep_earlier(Study *study, const Arc *result, Derivation derivation, double distance)
{
    subject_unref(study->earlier.subject);
    study->earlier = (Earlier){subject_ref(study->subject), derivation, distance, *result};
}

static void take_subject(Study *study, Subject *subject)
{
    subject_ref(subject);
    subject_unref(study->subject);
    study->subject = subject;
    study->solved_for[0] = (Arc){0};
    study->zeros.count = 0;
}

static void measure_drawing(Study *study, const Source *source)
{
    if (source_same_arc(source, &study->scene.source))
        return;
    g_clear_pointer(&study->original, subject_unref);
    if (source->drawing != NULL && source_measure(source, &study->drawn, NULL))
        study->original = source_subject(source, &study->drawn);
}

void study_update(Study *study, const Scene *scene)
{
    const bool same_question =
        scene_same_curve(&study->scene, scene) && arc_equal(&study->arc, study->solved_for);
    measure_drawing(study, &scene->source);
    study->scene = *scene;
    if (!same_question) {
        resolve(study);
        study->zeros = study->arc.grid == 0 ? zeros_of_method(&study->arc) : (Zeros){0};
    }
    if (scene_is_drawn(scene) || (scene->source.drawing != NULL && study->original == NULL)) {
        /* No named method is the present one, so each can be compared and listed as another. */
        study->arc.method = METHOD_FREE;
        take_subject(study, study->original);
    } else {
        solve(study, &study->subject, study->solved_for, &study->arc);
    }
    follow_subject(study);
}

void study_show(Study *study, const Scene *scene, Subject *subject)
{
    study->scene = *scene;
    study->problem = (Phrase){0};
    study->arc = drawn_arc_place(&(DrawnArc){.truth = subject->truth}, scene->arc);
    study->arc.segments = MIN(subject_segments(subject), ARC_MAX_SEGMENTS);
    take_subject(study, subject);
    follow_subject(study);
}

void study_refit(Study *study)
{
    memset(study->half_range, 0, sizeof study->half_range);
    study->fitted_gain = 0;
    study->held = HOLD_NOTHING;
}

bool study_meets_target(const Study *study)
{
    if (study->subject == NULL || study_target(study) == 0)
        return false;
    const Analysis *analysis = &study->subject->analysis;
    const bool smooth = !analysis->joins.present || analysis->joins.geometric >= 1;
    return analysis->covers && analysis->max_radial <= study_target(study) &&
           (smooth || !study->scene.target.smooth);
}

bool study_is_off_scale(const Study *study, Quantity quantity)
{
    bool locked;
    fitted_peak(study, quantity, &locked);
    return (locked || study->held == HOLD_ALL) &&
           range_peak(study->errors[quantity]) > study->half_range[quantity];
}
