#include "study/reshape.h"

#include "geometry/curve/lowering.h"
#include "geometry/methods/free-curve.h"
#include "geometry/methods/method.h"
#include "geometry/methods/zero-sets.h"
#include "study/snap.h"

/* A drag stops this far from a pole, as a fraction of the first weight. */
static const double pole_margin = 0.05;

/* Points suit only one count of segments, so a tolerance can no longer choose it. */
static bool set_free(const Study *study, const Bezier *curve, Scene *scene)
{
    *scene = study->scene;
    const Box hull = bezier_hull(curve);

    bool valid =
        curve_has_method(study->solution.kind) &&
        box_distance(FREE_CURVE_ROOM, hull.low) + box_distance(FREE_CURVE_ROOM, hull.high) == 0 &&
        !bezier_has_pole(curve);
    for (int i = 0; i <= curve->degree; i++)
        valid = valid && fabs(curve->weights[i]) <= ARC_MAX_WEIGHT;
    if (!valid)
        return false;

    scene->arc.method = METHOD_FREE;
    scene->arc.free = *curve;
    scene->arc.segments = study->solution.arc.segments;
    scene->fewest = false;
    return true;
}

static bool refuse(const Study *study, Scene *scene)
{
    *scene = study->scene;
    return false;
}

bool reshape_free(const Study *study, Scene *scene)
{
    return study->solution.subject != NULL
               ? set_free(study, &study->solution.subject->prototype, scene)
               : refuse(study, scene);
}

bool reshape_point(const Study *study, int index, Point to, bool alone, Scene *scene)
{
    if (study->solution.subject == NULL || index > study->solution.subject->prototype.degree)
        return refuse(study, scene);
    Bezier curve = study->solution.subject->prototype;
    if (alone)
        curve.points[index] = to;
    else
        curve = free_curve_moved_evenly(&curve, arc_span(&study->solution.arc), index, to);
    return set_free(study, &curve, scene);
}

static bool is_rational_method(const Bezier *curve, double span)
{
    const Bezier conic = free_curve_conic(span);
    bool same = curve->degree == conic.degree && span < ARC_FULL_TURN / 2;
    for (int i = 0; same && i <= conic.degree; i++)
        same = curve->weights[i] == conic.weights[i] &&
               point_distance(curve->points[i], conic.points[i]) <
                   1e-13 * point_length(conic.points[i]);
    return same;
}

bool reshape_weight(const Study *study, int index, double weight, bool alone, Scene *scene)
{
    if (study->solution.subject == NULL || index > study->solution.subject->prototype.degree)
        return refuse(study, scene);
    Bezier curve = study->solution.subject->prototype;
    curve.weights[index] = weight;
    if (!alone)
        curve.weights[curve.degree - index] = weight;
    if (!set_free(study, &curve, scene))
        return false;
    if (is_rational_method(&curve, arc_span(&study->solution.arc)))
        scene->arc.method = METHOD_RATIONAL;
    return true;
}

double reshape_limit_weight(const Study *study, int index, double weight, bool alone)
{
    const Bezier *curve = &study->solution.subject->prototype;
    const double margin = copysign(pole_margin * curve->weights[0], weight - curve->weights[index]);
    double good = curve->weights[index];
    Scene scene;
    if (reshape_weight(study, index, weight + margin, alone, &scene) &&
        reshape_weight(study, index, weight, alone, &scene))
        return weight;
    while (fabs(weight - good) > fabs(margin) / 8 + 1e-9) {
        const double middle = (good + weight) / 2;
        *(reshape_weight(study, index, middle + margin, alone, &scene) ? &good : &weight) = middle;
    }
    return good;
}

double reshape_snap_weight(const Study *study, int index, double weight, double step,
                           double snap_steps)
{
    const double circle = free_curve_conic(arc_span(&study->solution.arc)).weights[1];
    const bool middle =
        study->solution.subject != NULL && study->solution.subject->degree == 2 && index == 1;
    if (middle && fabs(weight - circle) < snap_reach(&study->scene, snap_steps * step) &&
        fabs(weight - circle) <= fabs(weight - 1))
        return circle;
    const double steps = pow(10, ceil(-log10(step)));
    return fabs(weight - 1) < snap_steps * step ? 1 : round(weight * steps) / steps;
}

bool reshape_raise(const Study *study, Scene *scene)
{
    if (study->solution.subject == NULL || study->solution.subject->degree == BEZIER_MAX_DEGREE)
        return refuse(study, scene);
    const Bezier raised = bezier_raise(&study->solution.subject->prototype);
    return set_free(study, &raised, scene);
}

bool reshape_lower(const Study *study, bool keep_ends, Scene *scene, double *distance)
{
    if (study->solution.subject == NULL || study->solution.subject->prototype.degree < 2 ||
        study->solution.subject->rational)
        return refuse(study, scene);
    const Lowered lowered = lowering_of(&study->solution.subject->prototype, keep_ends);
    *distance = lowered.distance;
    return set_free(study, &lowered.curve, scene);
}

bool reshape_zeros(const Study *study, const Zeros *zeros, Scene *scene)
{
    Arc arc = study_arc_with(study, METHOD_ZEROS);
    arc.zeros = *zeros;
    if (zeros->count < ARC_MIN_DEGREE || !method_reaches(&arc))
        return refuse(study, scene);
    *scene = study->scene;
    scene->arc.method = METHOD_ZEROS;
    scene->arc.zeros = *zeros;
    return true;
}

bool reshape_add_zeros(const Study *study, Scene *scene)
{
    Zeros zeros = study->solution.zeros;
    if (zeros.count == 0 || zeros.count == ARC_MAX_DEGREE)
        return refuse(study, scene);
    zeros_insert(&zeros, zeros_widest_gap(&zeros));
    return reshape_zeros(study, &zeros, scene);
}

bool reshape_remove_zeros(const Study *study, Scene *scene)
{
    Zeros zeros = study->solution.zeros;
    if (zeros.count == 0)
        return refuse(study, scene);
    const bool selected =
        study->selection.kind == GRIP_ZERO && study->selection.index < zeros.count;
    zeros_remove(&zeros, selected ? study->selection.index : zeros.count - 1);
    return reshape_zeros(study, &zeros, scene);
}

bool reshape_level(const Study *study, Scene *scene)
{
    if (study->solution.zeros.count == 0 || zeros_are_level(&study->solution.zeros))
        return refuse(study, scene);
    const Zeros levelled = zeros_levelled(&study->solution.zeros);
    return reshape_zeros(study, &levelled, scene);
}

Scene reshape_exact(const Study *study, ExactCurve which)
{
    static const Bezier half = {3, {{1, 0}, {1, 2}, {-1, 2}, {-1, 0}}, {3, 1, 1, 3}};
    static const Bezier whole = {
        5, {{1, 0}, {1, 4}, {-3, 2}, {-3, -2}, {1, -4}, {1, 0}}, {5, 1, 1, 1, 1, 5}};
    static const double spans[EXACT_COUNT] = {90, 240, 180, 360};
    Scene scene = study->scene;
    scene.source = source_default();
    scene.arc.method = which == EXACT_QUADRATIC ? METHOD_RATIONAL : METHOD_FREE;
    scene.arc.free = which == EXACT_CUBIC     ? half
                     : which == EXACT_QUINTIC ? whole
                                              : free_curve_conic(spans[which]);
    scene.arc.alpha = copysign(spans[which], scene.arc.alpha);
    scene.arc.segments = 1;
    scene.fewest = false;
    return scene;
}

/* The points follow even while another method shows, so that they are right when `free` comes back.
 */
Scene reshape_following_span(const Study *study, const Scene *edited)
{
    Scene scene = *edited;
    const bool chosen = study->solution.arc.method == METHOD_FREE && study->scene.fewest;
    const Arc before =
        chosen ? study->solution.arc : scene_arc(&study->scene, &study->solution.measurement);
    const double from = arc_span(&before);
    if (chosen && scene.fewest && !arc_equal(&scene.arc, &study->scene.arc))
        scene.arc.segments = study->solution.arc.segments;

    g_auto(Measurement) measurement = source_measure(&scene.source);
    const Arc after = scene_arc(&scene, &measurement);
    const double to = arc_span(&after);
    const bool moved = to != from && (!chosen || !arc_equal(&scene.arc, &study->scene.arc));
    if (moved && arc_has_own_points(&scene.arc) &&
        bezier_equal(&scene.arc.free, &study->scene.arc.free))
        scene.arc.free = free_curve_respanned(&scene.arc.free, from, to);
    return scene;
}
