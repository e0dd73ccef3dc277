#include "geometry/measure/corner.h"

#include "geometry/curve/angle.h"
#include "geometry/curve/range.h"
#include "geometry/measure/chain.h"
#include "geometry/measure/reference-fit.h"

/* Each of these gives the least and the most that is put down to rounding. They are judgements: a
 * file's last digit is not its only error, and whole numbers are often exact. */
static const Range equal_tangents = {0.005, 0.03}; /* their difference, over their length */
static const Range along_axis = {0.008, 0.03};     /* in radians */

/* Past half of 150°, the ends alone say little about the curve between them. */
static const double most_half_turn = 75 * ANGLE_RADIANS_PER_DEGREE;

typedef struct {
    Point at[2];
    Point along[2];
    double noise[2]; /* how far rounding may have turned each tangent */
    Point chord;
    double rounding;
} CurveEnds;

static CurveEnds ends_of(const Contour *contour, const Affine *map, double rounding)
{
    const Bezier back = bezier_reversed(&contour->segments[contour->count - 1]);
    CurveEnds ends = {.rounding = rounding};
    for (int end = 0; end <= 1; end++) {
        const Bezier segment = bezier_mapped(end == 0 ? contour->segments : &back, map);
        ends.at[end] = segment.points[0];
        ends.along[end] = point_scale(bezier_start_tangent(&segment), 1 - 2 * end);
        const bool on_axis = fabs(ends.along[end].x * ends.along[end].y) < 1e-9;
        ends.noise[end] =
            on_axis ? 0 : rounding / point_distance(segment.points[0], segment.points[1]);
    }
    ends.chord = point_sub(ends.at[1], ends.at[0]);
    return ends;
}

/* Tangents are equally long if they meet the chord at one angle. That is returned; else NAN. Their
 * lengths differ by the angles' difference over its tangent. */
static double common_angle(const CurveEnds *ends)
{
    const double first = point_angle(ends->along[0], ends->chord);
    const double second = point_angle(ends->chord, ends->along[1]);
    const double angle = (first + second) / 2;
    const double noise =
        0.7 * (ends->noise[0] + ends->noise[1]) + 2.8 * ends->rounding / point_length(ends->chord);
    return angle != 0 && fabs(first - second) <= range_clamp(noise, equal_tangents) *
                                                     tan(numeric_min(fabs(angle), M_PI_4))
               ? angle
               : NAN;
}

static Affine circle_through(const CurveEnds *ends, double angle)
{
    const double radius = point_length(ends->chord) / fabs(2 * sin(angle));
    return (Affine){{radius, 0},
                    {0, radius},
                    point_along(point_lerp(ends->at[0], ends->at[1], 0.5),
                                point_perpendicular(ends->chord), 0.5 / tan(angle))};
}

static Point nearest_axis(Point direction)
{
    return fabs(direction.x) > fabs(direction.y) ? (Point){copysign(1, direction.x), 0}
                                                 : (Point){0, copysign(1, direction.y)};
}

/* A quarter of an ellipse, which starts along `first` and ends at right angles to that. */
static bool quarter_between(const CurveEnds *ends, Point first, Affine *ellipse)
{
    const Point normal = point_perpendicular(first);
    const Point x = point_scale(first, point_dot(first, ends->chord));
    const Point y = point_scale(normal, point_dot(normal, ends->chord));
    *ellipse = (Affine){x, y, point_add(ends->at[0], y)};
    for (int end = 0; end <= 1; end++)
        if (!(point_dot(point_unit(end == 0 ? x : y), ends->along[end]) >
              cos(range_clamp(ends->noise[end], along_axis))))
            return false;
    return true;
}

static bool is_usable(const TrueArc *truth)
{
    return truth->ratio >= ARC_MIN_RATIO && truth->ratio <= ARC_MAX_RATIO;
}

bool corner_reference(const Subpath *subpath, SubpathRun run, const Contour *contour,
                      TrueArc *truth)
{
    if (contour->closed)
        return false;
    const CurveEnds shown = ends_of(contour, &AFFINE_IDENTITY, subpath->rounding);
    const double shown_angle = common_angle(&shown);
    if (!isnan(shown_angle) && contour->count == 1)
        return reference_meant_circle(contour, truth);

    const Affine to_own = affine_inverse(&subpath->frame);
    const CurveEnds own = ends_of(contour, &to_own, subpath_own_rounding(subpath));
    Affine ellipse;
    if (!quarter_between(&own, nearest_axis(own.along[0]), &ellipse)) {
        const double angle = isnan(shown_angle) ? common_angle(&own) : shown_angle;
        /* Of the many runs within a longer chain, some have equal tangents by chance. */
        if (!(fabs(angle) <= most_half_turn) || (run.count > 1 && !chain_is_whole(subpath, run)))
            return false;
        ellipse = circle_through(&own, angle);
    }
    ellipse = isnan(shown_angle) ? affine_compose(subpath->frame, ellipse)
                                 : circle_through(&shown, shown_angle);
    *truth = true_arc_of_map(&ellipse);
    return is_usable(truth);
}

bool corner_turned_reference(const Contour *contour, TrueArc *truth)
{
    const CurveEnds ends = ends_of(contour, &AFFINE_IDENTITY, 0);
    Affine ellipse;
    const bool square = quarter_between(&ends, ends.along[0], &ellipse);
    *truth = true_arc_of_map(&ellipse);
    return square && is_usable(truth);
}
