/* The extremes of the curvature error over all segments of an ellipse.
 *
 * The stretch magnifies curvature most, and least, where the point or its tangent lies along an
 * axis. The segments that do so at an extremum of κ are searched first. Their neighbours differ
 * smoothly from them, so a climb from the best of them finds the rest. */
#include <string.h>

#include "geometry/angle.h"
#include "geometry/ellipse.h"
#include "geometry/numeric.h"

enum { FEW_SEGMENTS = 12, STEPS_PER_TURN = 3, MAX_DEPTH = 30 };

typedef struct {
    const Arc *arc;
    const UnitForm *form;
    const HalfPlaces *turns;
    int count; /* of segments that differ */
    bool known[ARC_MAX_SEGMENTS];
    Range ranges[ARC_MAX_SEGMENTS];
    Range whole;
} Survey;

typedef struct {
    NumericValue error;
    EllipseContact contact;
    Point heading; /* the stretched tangent */
} Probe;

/* A walk along one segment, which refines each peak and trough as it passes. */
typedef struct {
    const UnitForm *form;
    double ratio;
    Point turn;
    double sign; /* of the extremum being refined */
    NumericValue earlier;
    NumericValue latest;
    Range range;
} Walk;

static Probe probe_at(const Walk *walk, double t)
{
    const FormPoint point = form_point(walk->form, t);
    const EllipseContact contact = ellipse_contact(walk->ratio, &point, walk->turn);
    const Curvature before = curvature_at(walk->form, &point);
    return (Probe){
        .error = {t, ellipse_curvature(walk->ratio, &contact, before).error},
        .contact = contact,
        .heading = point_unit((Point){contact.tangent.x, walk->ratio * contact.tangent.y}),
    };
}

static double signed_error(double t, const void *context)
{
    const Walk *walk = context;
    return walk->sign * probe_at(walk, t).error.y;
}

static void widen(Range *range, double value)
{
    range->low = numeric_min(range->low, value);
    range->high = numeric_max(range->high, value);
}

static double extreme(Range range, double sign)
{
    return sign > 0 ? range.high : -range.low;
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
    if (best.y + headroom < extreme(walk->range, sign))
        return;
    walk->sign = sign;
    widen(&walk->range,
          sign * numeric_maximum((NumericFunction){signed_error, walk}, left, best, right));
}

static void step_to(Walk *walk, NumericValue next)
{
    widen(&walk->range, next.y);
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

/* The extrema of κ over the whole segment, ends included. */
static double turn_at(const HalfPlaces *turns, int index)
{
    return index < turns->count ? turns->t[index] : 1 - turns->t[2 * turns->count - 2 - index];
}

static Range walk_segment(const Survey *survey, int segment)
{
    Walk walk = {
        .form = survey->form,
        .ratio = survey->arc->ratio,
        .turn = angle_direction(arc_forward_angle(survey->arc, segment + 0.5)),
    };
    Probe from = probe_at(&walk, 0);
    walk.earlier = walk.latest = from.error;
    walk.range = (Range){from.error.y, from.error.y};
    for (int i = 1; i < 2 * survey->turns->count - 1; i++) {
        const double start = turn_at(survey->turns, i - 1);
        const double end = turn_at(survey->turns, i);
        for (int left = STEPS_PER_TURN - 1; left >= 0; left--) {
            const Probe to = probe_at(&walk, end - (end - start) * left / STEPS_PER_TURN);
            walk_between(&walk, &from, &to, 0);
            from = to;
        }
    }
    return walk.range;
}

/* A closed curve has no first segment, so there the index wraps. */
static Range range_of(Survey *survey, int segment)
{
    const int count = survey->count;
    if (arc_is_closed(survey->arc))
        segment = (segment % count + count) % count;
    else
        segment = (int)numeric_min(numeric_max(segment, 0), count - 1);

    if (!survey->known[segment]) {
        survey->known[segment] = true;
        survey->ranges[segment] = walk_segment(survey, segment);
        widen(&survey->whole, survey->ranges[segment].low);
        widen(&survey->whole, survey->ranges[segment].high);
    }
    return survey->ranges[segment];
}

/* Searches the segments that turn this direction of the form nearest to each axis. */
static void seed(Survey *survey, Point direction)
{
    const double span = arc_span(survey->arc);
    const double angle = arc_forward_angle(survey->arc, 0.5) +
                         atan2(direction.y, direction.x) / ANGLE_RADIANS_PER_DEGREE;
    const double to_axis = 90 * ceil(angle / 90) - angle;
    for (int quarter = 0; quarter < 4; quarter++)
        range_of(survey, (int)numeric_min((to_axis + 90 * quarter) / span + 0.5, survey->count));
}

/* The stride doubles while it gains, and halves when it does not. */
static void climb(Survey *survey, int segment, double sign)
{
    int stride = 1;
    while (stride > 0) {
        const double here = extreme(range_of(survey, segment), sign);
        const double ahead = extreme(range_of(survey, segment + stride), sign);
        const double behind = extreme(range_of(survey, segment - stride), sign);
        if (numeric_max(ahead, behind) <= here + 1e-13 * fabs(here)) {
            stride /= 2;
            continue;
        }
        segment += ahead > behind ? stride : -stride;
        if (!arc_is_closed(survey->arc))
            segment = (int)numeric_min(numeric_max(segment, 0), survey->count - 1);
        if (stride < survey->count / 8)
            stride *= 2;
    }
}

/* Whether a segment already searched within a few degrees of this one does better. */
static bool is_overshadowed(const Survey *survey, int segment, double sign)
{
    const int reach = (int)numeric_min(2 / arc_span(survey->arc), survey->count);
    const double own = extreme(survey->ranges[segment], sign);
    for (int i = segment > reach ? segment - reach : 0; i <= segment + reach && i < survey->count;
         i++)
        if (survey->known[i] && extreme(survey->ranges[i], sign) > own)
            return true;
    return false;
}

static void climb_from_best(Survey *survey, const bool *seeded, double sign)
{
    for (int i = 0; i < survey->count; i++) {
        const double best = extreme(survey->whole, sign);
        if (seeded[i] && isfinite(best) &&
            extreme(survey->ranges[i], sign) >= best - fabs(best) / 2 &&
            !is_overshadowed(survey, i, sign))
            climb(survey, i, sign);
    }
}

Range ellipse_curvature_range(const Arc *arc, const UnitForm *form, const HalfPlaces *turns)
{
    /* Half a turn maps the ellipse onto itself. */
    const bool repeats = arc_is_closed(arc) && arc->segments % 2 == 0;
    Survey survey = {
        .arc = arc,
        .form = form,
        .turns = turns,
        .count = repeats ? arc->segments / 2 : arc->segments,
        .whole = {INFINITY, -INFINITY},
    };
    if (survey.count <= FEW_SEGMENTS) {
        for (int i = 0; i < survey.count; i++)
            range_of(&survey, i);
        return survey.whole;
    }

    range_of(&survey, 0);
    range_of(&survey, survey.count - 1);
    for (int i = 0; i < 2 * turns->count - 1; i++) {
        const FormPoint point = form_point(form, turn_at(turns, i));
        seed(&survey, point.position);
        seed(&survey, point.velocity);
    }
    bool seeded[ARC_MAX_SEGMENTS];
    memcpy(seeded, survey.known, sizeof seeded);
    climb_from_best(&survey, seeded, 1);
    climb_from_best(&survey, seeded, -1);
    return survey.whole;
}
