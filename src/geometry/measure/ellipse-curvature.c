/* The extremes of the curvature error over all segments of an ellipse.
 *
 * The stretch magnifies curvature most, and least, where the point or its tangent lies along an
 * axis. The segments that do so at an extremum of κ are searched first. Their neighbours differ
 * smoothly from them, so a climb from the best of them finds the rest. */
#include "geometry/measure/ellipse-curvature.h"

#include <string.h>

#include "geometry/curve/angle.h"
#include "geometry/curve/numeric.h"
#include "geometry/measure/ellipse-walk.h"
#include "geometry/symmetric/curvature.h"

enum { FEW_SEGMENTS = 12 };

typedef struct {
    const Arc *arc;
    const UnitForm *form;
    const HalfParameters *turns;
    int count; /* of segments that differ */
    bool known[ARC_MAX_SEGMENTS];
    Range ranges[ARC_MAX_SEGMENTS];
    Range whole;
} Survey;

/* The extrema of κ over the whole segment, ends included. */
static double turn_at(const HalfParameters *turns, int index)
{
    return index < turns->count ? turns->t[index] : 1 - turns->t[2 * turns->count - 2 - index];
}

static CircleJet jet_at(const void *form, double t, Curvature *curvature)
{
    const CircleJet point = form_jet(form, t);
    *curvature = curvature_at(form, &point);
    return point;
}

static Range walk_segment(const Survey *survey, int segment)
{
    const Point turn = angle_direction(arc_forward_angle(survey->arc, segment + 0.5));
    const EllipseWalk walk = {jet_at,         survey->form, turn, survey->arc->ratio,
                              WALK_CURVATURE, RANGE_EMPTY};
    Parameters turns = {.count = 2 * survey->turns->count - 1};
    for (int i = 0; i < turns.count; i++)
        turns.t[i] = turn_at(survey->turns, i);
    return ellipse_walk(&walk, &turns).range;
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
        survey->whole = range_union(survey->whole, survey->ranges[segment]);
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
        const double here = range_extreme(range_of(survey, segment), sign);
        const double ahead = range_extreme(range_of(survey, segment + stride), sign);
        const double behind = range_extreme(range_of(survey, segment - stride), sign);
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
    const double own = range_extreme(survey->ranges[segment], sign);
    for (int i = segment > reach ? segment - reach : 0; i <= segment + reach && i < survey->count;
         i++)
        if (survey->known[i] && range_extreme(survey->ranges[i], sign) > own)
            return true;
    return false;
}

static void climb_from_best(Survey *survey, const bool *seeded, double sign)
{
    for (int i = 0; i < survey->count; i++) {
        const double best = range_extreme(survey->whole, sign);
        if (seeded[i] && isfinite(best) &&
            range_extreme(survey->ranges[i], sign) >= best - fabs(best) / 2 &&
            !is_overshadowed(survey, i, sign))
            climb(survey, i, sign);
    }
}

Range ellipse_curvature_range(const Arc *arc, const UnitForm *form, const HalfParameters *turns)
{
    /* Half a turn maps the ellipse onto itself. */
    const bool repeats = arc_is_closed(arc) && arc->segments % 2 == 0;
    Survey survey = {
        .arc = arc,
        .form = form,
        .turns = turns,
        .count = repeats ? arc->segments / 2 : arc->segments,
        .whole = RANGE_EMPTY,
    };
    if (survey.count <= FEW_SEGMENTS) {
        for (int i = 0; i < survey.count; i++)
            range_of(&survey, i);
        return survey.whole;
    }

    range_of(&survey, 0);
    range_of(&survey, survey.count - 1);
    for (int i = 0; i < 2 * turns->count - 1; i++) {
        const CircleJet point = form_jet(form, turn_at(turns, i));
        seed(&survey, point.position);
        seed(&survey, point.velocity);
    }
    bool seeded[ARC_MAX_SEGMENTS];
    memcpy(seeded, survey.known, sizeof seeded);
    climb_from_best(&survey, seeded, 1);
    climb_from_best(&survey, seeded, -1);
    return survey.whole;
}
