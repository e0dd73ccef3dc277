#include "geometry/measure/ellipse-walk.h"

#include <stddef.h>

#include "geometry/measure/ellipse.h"

enum { STEPS_PER_TURN = 3, MAX_DEPTH = 30 };

typedef struct {
    NumericValue error;
    EllipseContact contact;
    Point heading; /* the stretched tangent */
} Probe;

typedef struct {
    const EllipseWalk *path;
    double sign; /* of the extremum being refined */
    NumericValue earlier;
    NumericValue latest;
    WalkResult result;
} Walk;

static Probe probe_at(const Walk *walk, double t)
{
    const EllipseWalk *path = walk->path;
    const bool radial = path->error == WALK_RADIAL;
    Curvature before = {0};
    const CircleJet point = path->jet(path->form, t, radial ? NULL : &before);
    const EllipseContact contact = ellipse_contact(path->ratio, &point, path->turn);
    return (Probe){
        .error = {t, radial ? contact.nearest.e
                            : ellipse_curvature(path->ratio, &contact, before).error},
        .contact = contact,
        .heading = point_unit((Point){contact.tangent.x, path->ratio * contact.tangent.y}),
    };
}

static double signed_error(double t, const void *context)
{
    const Walk *walk = context;
    return walk->sign * probe_at(walk, t).error.y;
}

static void record(Walk *walk, NumericValue error)
{
    if (fabs(error.y) > range_peak(walk->result.range))
        walk->result.worst_t = error.x;
    walk->result.range = range_include(walk->result.range, error.y);
}

/* Between samples this close, a peak cannot rise above its sample by more than the sample stands
 * above the lower of its neighbours, or by a quarter of its size. */
static void refine(Walk *walk, NumericValue next, double sign)
{
    const NumericValue left = {walk->earlier.x, sign * walk->earlier.y};
    const NumericValue best = {walk->latest.x, sign * walk->latest.y};
    const NumericValue right = {next.x, sign * next.y};
    if (best.y < left.y || best.y <= right.y)
        return;
    const double headroom = best.y - numeric_min(left.y, right.y) + fabs(best.y) / 4;
    if (best.y + headroom < range_extreme(range_union(walk->result.range, walk->path->known), sign))
        return;
    walk->sign = sign;
    const NumericValue top =
        numeric_maximum((NumericFunction){signed_error, walk}, left, best, right);
    record(walk, (NumericValue){top.x, sign * top.y});
}

static void step_to(Walk *walk, NumericValue next)
{
    record(walk, next);
    if (walk->earlier.x < walk->latest.x) {
        refine(walk, next, 1);
        refine(walk, next, -1);
    }
    walk->earlier = walk->latest;
    walk->latest = next;
}

static void walk_between(Walk *walk, const Probe *from, const Probe *to, int depth)
{
    const EllipseContact *a = &from->contact;
    const EllipseContact *b = &to->contact;
    const bool close = ellipse_directions_close(a->nearest.foot, b->nearest.foot) &&
                       ellipse_directions_close(a->nearest.normal, b->nearest.normal) &&
                       ellipse_directions_close(a->tangent, b->tangent) &&
                       ellipse_directions_close(from->heading, to->heading);
    if (!close && depth < MAX_DEPTH) {
        const Probe middle = probe_at(walk, (from->error.x + to->error.x) / 2);
        walk_between(walk, from, &middle, depth + 1);
        walk_between(walk, &middle, to, depth + 1);
        return;
    }

    /* A sample just inside each end shows a peak that lies before the next sample. */
    const double inset = 1e-6 * (to->error.x - from->error.x);
    if (from->error.x == 0)
        step_to(walk, probe_at(walk, inset).error);
    if (to->error.x == 1 && 1 - inset < 1)
        step_to(walk, probe_at(walk, 1 - inset).error);
    step_to(walk, to->error);
}

WalkResult ellipse_walk(const EllipseWalk *path, const Parameters *turns)
{
    Walk walk = {.path = path};
    Probe from = probe_at(&walk, 0);
    walk.earlier = walk.latest = from.error;
    walk.result.range = (Range){from.error.y, from.error.y};

    for (int i = 1; i < turns->count; i++) {
        const double start = turns->t[i - 1];
        const double end = turns->t[i];
        for (int left = STEPS_PER_TURN - 1; left >= 0; left--) {
            const Probe to = probe_at(&walk, end - (end - start) * left / STEPS_PER_TURN);
            walk_between(&walk, &from, &to, 0);
            from = to;
        }
    }
    return walk.result;
}
