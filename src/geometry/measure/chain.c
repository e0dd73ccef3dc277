#include "geometry/measure/chain.h"

#include "geometry/curve/angle.h"

/* The thresholds here are judgements. Angles are in radians. */

/* Rounded handles leave slighter kinks than this where none was meant. */
static const double least_kink = 6 * ANGLE_RADIANS_PER_DEGREE;

/* Rounding turns the short handles of a finely divided curve, so that it may seem to kink, or to
 * turn the other way. A segment is fine if it turns by less than the first of these. Whole numbers
 * are often exact, so the second limits how much is put down to rounding at each end. */
static const double fine_turn = 0.3;
static const double most_noise = 0.12;

/* A curve is a line if its control points are within this fraction of its length from its chord. */
static const double least_bulge = 1e-4;

/* For unit legs at an angle δ, cross/(1 + dot) is tan(δ/2). A little more than 1 keeps that finite
 * where a leg doubles back. */
static const double padded_one = 1.01;

double segment_turn(const Bezier *segment)
{
    Point before = {0, 0};
    double turn = 0;
    for (int i = 0; i < segment->degree; i++) {
        const Point leg = point_unit(point_sub(segment->points[i + 1], segment->points[i]));
        turn += 2 * point_cross(before, leg) / (padded_one + point_dot(before, leg));
        before = leg.x != 0 || leg.y != 0 ? leg : before;
    }
    return turn;
}

bool segment_is_curved(const Bezier *segment)
{
    const Point *P = segment->points;
    const Point chord = point_sub(P[segment->degree], P[0]);
    for (int i = 1; i < segment->degree; i++)
        if (fabs(point_cross(chord, point_sub(P[i], P[0]))) >=
            least_bulge * point_dot(chord, chord))
            return true;
    return bezier_is_rational(segment);
}

typedef struct {
    double turn;
    double noise; /* how far rounding may have turned a handle */
    double length;
    bool faint; /* rounding hides which way it turns */
} Bend;

static Bend bend_of(const Subpath *subpath, const Bezier *segment)
{
    Bend bend = {.turn = segment_turn(segment),
                 .length = point_distance(segment->points[0], segment->points[segment->degree])};
    if (fabs(bend.turn) < fine_turn && !bezier_is_rational(segment)) {
        bend.noise = numeric_min(most_noise, subpath->rounding * segment->degree / bend.length);
        bend.faint = fabs(bend.turn) <= 2 * bend.noise;
    }
    return bend;
}

/* Whether a faint segment may bend as its neighbour does. A long line beside a corner may not. */
static bool may_follow(const Bend *faint, const Bend *neighbour)
{
    return neighbour->faint ||
           fabs(neighbour->turn) * faint->length <= 6 * faint->noise * neighbour->length;
}

static bool flows_on(const Subpath *subpath, int index)
{
    const Bezier *before = subpath_segment(subpath, index);
    if (before->degree == 1)
        return false;
    const Bezier *after = subpath_segment(subpath, subpath_next(subpath, index));
    if (after->degree == 1 || bezier_is_rational(before) != bezier_is_rational(after))
        return false;

    const Bend a = bend_of(subpath, before);
    const Bend b = bend_of(subpath, after);
    const bool one_way = a.faint   ? may_follow(&a, &b)
                         : b.faint ? may_follow(&b, &a)
                                   : !numeric_opposite(a.turn, b.turn);
    const Bezier back = bezier_reversed(before);
    return one_way && -point_dot(bezier_start_tangent(&back), bezier_start_tangent(after)) >
                          cos(least_kink + 2 * numeric_min(a.noise, b.noise));
}

int chain_first_break(const Subpath *subpath)
{
    if (!subpath->closed)
        return 0;
    for (int i = subpath->count - 1; i >= 0; i--)
        if (!subpath_is_sliver(subpath, i) && !flows_on(subpath, i))
            return subpath_next(subpath, i) % subpath->count;
    return -1;
}

SubpathRun chain_from(const Subpath *subpath, int first, int end)
{
    int last = first;
    while (subpath_next(subpath, last) < end && flows_on(subpath, last))
        last = subpath_next(subpath, last);
    return (SubpathRun){first, last - first + 1};
}

bool chain_is_whole(const Subpath *subpath, SubpathRun run)
{
    const int last = run.first + run.count - 1;
    int before = run.first + subpath->count - 1;
    before -= subpath_is_sliver(subpath, before);
    return ((!subpath->closed && run.first == 0) || !flows_on(subpath, before)) &&
           ((!subpath->closed && last + 1 == subpath->count) || !flows_on(subpath, last));
}
