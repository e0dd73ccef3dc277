#include "study/blend.h"

#include "geometry/methods/method.h"

/* Each of these gives `a` itself at 0. Where one of them is automatic they give `b`, and so the
 * scenes count as different. */
static double between(double a, double b, double fraction)
{
    return isnan(a) || isnan(b) ? b : a + fraction * (b - a);
}

static double factor_between(double a, double b, double fraction)
{
    return a > 0 && b > 0 ? a * pow(b / a, fraction) : b;
}

static Point point_between(Point a, Point b, double fraction)
{
    return (Point){between(a.x, b.x, fraction), between(a.y, b.y, fraction)};
}

static bool is_scaled_midpoint(const Study *study)
{
    return study->solution.arc.method == METHOD_MIDPOINT ||
           study->solution.arc.method == METHOD_SCALED;
}

/* Two methods may be one curve with another L, ρ or weight. */
static Scene in_common_terms(const Study *study, const Study *other)
{
    Scene scene = study->scene;
    Arc *arc = &scene.arc;
    const MethodId method = study->solution.arc.method;
    if (method == other->solution.arc.method && method != METHOD_SCALED)
        return scene;
    if (!isnan(study_handle(study)) && !isnan(study_handle(other))) {
        arc->method = METHOD_CUSTOM;
        arc->handle = study_handle(study);
    } else if (is_scaled_midpoint(study) && is_scaled_midpoint(other)) {
        arc->method = METHOD_SCALED;
        arc->rho = study->solution.subject->prototype.points[0].x;
    } else if (study->solution.subject->degree == 2 && other->solution.subject->degree == 2) {
        *arc = study_arc_with(study, METHOD_FREE);
        arc->free = study->solution.subject->prototype;
        arc->degree = arc_default().degree;
    }
    return scene;
}

static Arc arc_between(const Arc *a, const Arc *b, double fraction)
{
    Arc arc = *b;
    arc.alpha = a->alpha * b->alpha > 0 ? between(a->alpha, b->alpha, fraction) : b->alpha;
    arc.start = between(a->start, b->start, fraction);
    arc.rotation = between(a->rotation, b->rotation, fraction);
    arc.centre = point_between(a->centre, b->centre, fraction);
    arc.radius = factor_between(a->radius, b->radius, fraction);
    arc.ratio = factor_between(a->ratio, b->ratio, fraction);
    arc.handle = between(a->handle, b->handle, fraction);
    arc.rho = between(a->rho, b->rho, fraction);
    for (int i = 0; i < b->zeros.count; i++)
        arc.zeros.t[i] = between(a->zeros.t[i], b->zeros.t[i], fraction);
    for (int i = 0; i <= b->free.degree; i++) {
        arc.free.points[i] = point_between(a->free.points[i], b->free.points[i], fraction);
        arc.free.weights[i] = between(a->free.weights[i], b->free.weights[i], fraction);
    }
    return arc;
}

static Scene scene_between(const Scene *a, const Scene *b, double fraction)
{
    Scene scene = *b;
    scene.arc = arc_between(&a->arc, &b->arc, fraction);
    scene.gain = factor_between(a->gain, b->gain, fraction);
    scene.zoom = factor_between(a->zoom, b->zoom, fraction);
    scene.look_at = point_between(a->look_at, b->look_at, fraction);
    scene.turn = point_between(a->turn, b->turn, fraction);
    scene.locked_radial = factor_between(a->locked_radial, b->locked_radial, fraction);
    scene.locked_curvature = factor_between(a->locked_curvature, b->locked_curvature, fraction);
    scene.probe = between(a->probe, b->probe, fraction);
    return scene;
}

bool blend_find_ends(const Study *from, const Study *to, Scene *first, Scene *last)
{
    if (from->solution.subject == NULL || to->solution.subject == NULL ||
        scene_equal(&from->scene, &to->scene))
        return false;
    *first = in_common_terms(from, to);
    *last = in_common_terms(to, from);
    /* Neither the target nor the probe changes the curve. */
    first->target = last->target;
    /* Nor does the staging, but for the circle. */
    first->staging = last->staging;
    first->staging.hides_circle = from->scene.staging.hides_circle;
    first->probe = isnan(first->probe) || isnan(last->probe) ? last->probe : first->probe;

    const Scene start = scene_between(first, last, 0);
    return scene_equal(&start, first);
}

Scene blend_scenes(const Scene *first, const Scene *last, double fraction)
{
    const Scene scene = scene_between(first, last, fraction);
    return arc_has_own_points(&scene.arc) && bezier_has_pole(&scene.arc.free) ? *last : scene;
}

void blend_find_answer_ends(const Study *from, const Study *to, Scene *first, Scene *last)
{
    *first = *last = to->scene;
    if (from->solution.subject == NULL || to->solution.subject == NULL)
        return;
    const Scene start = in_common_terms(from, to);
    const Scene end = in_common_terms(to, from);
    if (start.arc.method == end.arc.method && start.arc.zeros.count == end.arc.zeros.count &&
        start.arc.free.degree == end.arc.free.degree) {
        *first = start;
        *last = end;
    }
}

Scene blend_with_counts(const Scene *first, const Scene *last, double fraction)
{
    Scene scene = blend_scenes(first, last, fraction);
    Arc *arc = &scene.arc;
    arc->segments = (int)lround(between(first->arc.segments, last->arc.segments, fraction));
    arc->degree = (int)lround(between(first->arc.degree, last->arc.degree, fraction));
    arc->ends = (Ends)lround(between(first->arc.ends, last->arc.ends, fraction));
    if (first->arc.grid > 0 && last->arc.grid > 0)
        arc->grid =
            first->arc.grid * pow(10, round(fraction * log10(last->arc.grid / first->arc.grid)));
    return scene;
}
