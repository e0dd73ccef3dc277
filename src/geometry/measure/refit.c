#include "geometry/measure/refit.h"

#include <stddef.h>

#include "geometry/curve/angle.h"
#include "geometry/curve/linear.h"
#include "geometry/measure/reference-distance.h"

/* An end that must turn by more than this share of its segment's angle would leave a lump. */
static const double gentle_share = 0.1;

/* In degrees. The tangents of a wider part meet too far away to steer it by. */
static const double widest_part = 150;

/* How much of its length a handle may gain or lose in one step. */
static const double most_growth = 0.2;

static Bezier *last_of(const Contour *curve)
{
    return &curve->segments[curve->count - 1];
}

static void scale_about(Contour *curve, Point centre, double factor)
{
    const Affine map = {{factor, 0}, {0, factor}, point_scale(centre, 1 - factor)};
    for (int k = 0; k < curve->count; k++)
        curve->segments[k] = bezier_mapped(&curve->segments[k], &map);
}

/* A point of a curve, and the way that it runs there. */
typedef struct {
    Point at;
    Point along;
} Bearing;

static Bearing start_of(const Bezier *segment)
{
    return (Bearing){segment->points[0], bezier_start_tangent(segment)};
}

static Bearing end_of(const Bezier *segment)
{
    const Bezier back = bezier_reversed(segment);
    return (Bearing){back.points[0], point_scale(bezier_start_tangent(&back), -1)};
}

/* How far along the first tangent the second crosses it. */
static double meeting_of(Bearing from, Bearing to)
{
    return point_cross(point_sub(to.at, from.at), to.along) / point_cross(from.along, to.along);
}

/* A quadratic's middle point stays on its other tangent. */
static void move_start(Bezier *segment, Bearing start)
{
    Point *P = segment->points;
    const double meeting = segment->degree == 2 ? meeting_of(start, end_of(segment)) : NAN;
    const double handle = meeting > 0 && isfinite(meeting) ? meeting : point_distance(P[0], P[1]);
    P[0] = start.at;
    if (segment->degree > 1)
        P[1] = point_along(start.at, start.along, handle);
}

static void move_ends(Contour *curve, Bearing start, Bearing end)
{
    move_start(curve->segments, start);
    Bezier back = bezier_reversed(last_of(curve));
    move_start(&back, (Bearing){end.at, point_scale(end.along, -1)});
    *last_of(curve) = bezier_reversed(&back);
}

/* The map of a unit triangle to that of the two ends and their tangents. False if no curve that
 * turns one way, by less than half a turn, can join them. */
static bool find_triangle(Bearing from, Bearing to, Affine *triangle)
{
    const Point apex = point_along(from.at, from.along, meeting_of(from, to));
    *triangle = (Affine){point_sub(from.at, apex), point_sub(to.at, apex), apex};
    return point_dot(triangle->x, from.along) < 0 && point_dot(triangle->y, to.along) > 0 &&
           isfinite(affine_determinant(triangle));
}

/* An affine map keeps a part of a circle convex, and makes a part of an ellipse of it. */
static bool stretch_part(Bezier *first, int count, Bearing from, Bearing to)
{
    Affine present;
    Affine wanted;
    if (!find_triangle(start_of(first), end_of(first + count - 1), &present) ||
        !find_triangle(from, to, &wanted))
        return false;
    const Affine map = affine_compose(wanted, affine_inverse(&present));
    for (int k = 0; k < count; k++)
        first[k] = bezier_mapped(&first[k], &map);
    return affine_determinant(&map) > 0;
}

/* Roughly how far a segment must turn for its end to move, in radians. */
static double strain_of(const Bezier *segment, Bearing present, Bearing wanted)
{
    return point_distance(present.along, wanted.along) +
           3 * point_distance(present.at, wanted.at) /
               point_distance(segment->points[0], segment->points[segment->degree]);
}

static Refit fit_open(Contour *curve, Bearing start, Bearing end, double sweep)
{
    Bezier *first = curve->segments;
    Bezier *last = last_of(curve);
    const double span = sweep / curve->count;
    const double strain =
        numeric_max(strain_of(first, start_of(first), start), strain_of(last, end_of(last), end));
    const int part = (int)numeric_min(widest_part / span, curve->count / 2.0);
    const bool strained =
        first->degree > 1 && strain > gentle_share * span * ANGLE_RADIANS_PER_DEGREE;
    Refit refit = REFIT_AT_ENDS;
    if (strained && sweep <= widest_part)
        refit = stretch_part(first, curve->count, start, end) ? REFIT_WHOLE : REFIT_FAILED;
    else if (strained && part > 0 &&
             !(stretch_part(first, part, start, end_of(first + part - 1)) &&
               stretch_part(last + 1 - part, part, start_of(last + 1 - part), end)))
        refit = REFIT_FAILED;
    move_ends(curve, start, end);
    return refit;
}

Refit refit_ends(Contour *curve, const Subpath *subpath, SubpathRun run, const TrueArc *truth)
{
    const Bezier *drawn_first = subpath_segment(subpath, run.first);
    const Bezier *drawn_last = subpath_segment(subpath, run.first + run.count - 1);
    Bearing start = start_of(drawn_first);
    Bearing end = end_of(drawn_last);
    Bezier *last = last_of(curve);
    if (subpath_run_is_closed(subpath, run)) {
        scale_about(curve, truth->centre,
                    point_distance(start.at, truth->centre) /
                        point_distance(curve->segments[0].points[0], truth->centre));
        curve->segments[0].points[0] = last->points[last->degree] = start.at;
        return REFIT_AT_ENDS;
    }
    start.along = drawn_first->degree > 1 ? start.along : start_of(curve->segments).along;
    end.along = drawn_last->degree > 1 ? end.along : end_of(last).along;
    return fit_open(curve, start, end, fabs(truth->sweep));
}

double refit_turn(const Contour *curve)
{
    const Point from = start_of(curve->segments).along;
    const Point to = end_of(last_of(curve)).along;
    return point_angle(from, to) / ANGLE_RADIANS_PER_DEGREE;
}

/* A step of Remez's method: the distance is all but linear in the handles' lengths. */
static void level_handles(Bezier *cubic, const ReferenceEllipse *reference)
{
    enum { SAMPLES = 63 };
    Point *P = cubic->points;
    Equation equations[SAMPLES];
    for (int i = 0; i < SAMPLES; i++) {
        const double t = (i + 1.0) / (SAMPLES + 1);
        const Offset offset = reference_offset(reference, point_velocity_at(cubic, t).at);
        equations[i] = (Equation){
            {bezier_basis(cubic, 1, t) * point_dot(offset.normal, point_sub(P[1], P[0])),
             bezier_basis(cubic, 2, t) * point_dot(offset.normal, point_sub(P[2], P[3]))},
            -offset.distance};
    }
    double growth[LINEAR_MAX_UNKNOWNS] = {0};
    if (!least_peak_solve(equations, SAMPLES, 2, growth))
        return;
    const double damping =
        numeric_min(1, most_growth / numeric_max(fabs(growth[0]), fabs(growth[1])));
    P[1] = point_lerp(P[0], P[1], 1 + damping * growth[0]);
    P[2] = point_lerp(P[3], P[2], 1 + damping * growth[1]);
}

static double deviation_of(const ReferenceEllipse *reference, Bezier *segment)
{
    return range_peak(
        reference_distances(reference, &(Contour){.segments = segment, .count = 1}, NULL, NULL));
}

static void refit_handles(Bezier *cubic, const ReferenceEllipse *reference)
{
    enum { ROUNDS = 12 };
    Bezier trial = *cubic;
    for (int round = 0; round < ROUNDS; round++) {
        level_handles(&trial, reference);
        if (deviation_of(reference, &trial) < deviation_of(reference, cubic))
            *cubic = trial;
    }
}

void refit_end_handles(Contour *curve, const TrueArc *truth)
{
    const ReferenceEllipse reference = reference_ellipse_of(truth);
    refit_handles(curve->segments, &reference);
    if (curve->count > 1)
        refit_handles(last_of(curve), &reference);
}

void refit_to_grid(Contour *curve, double grid)
{
    const Point start = curve->segments[0].points[0];
    const Point end = last_of(curve)->points[last_of(curve)->degree];
    for (int k = 0; k < curve->count; k++) {
        Bezier *segment = &curve->segments[k];
        for (int i = 0; i <= segment->degree; i++) {
            const int reach = segment->degree > 1;
            const Point from = k + 1 == curve->count && i >= segment->degree - reach ? end
                               : k == 0 && i <= reach                                ? start
                                                      : (Point){0, 0};
            segment->points[i] =
                point_add(from, point_on_grid(point_sub(segment->points[i], from), grid));
        }
    }
}

/* On the unit circle w is the cosine of half the sweep, and the ends are at (w, ±√(1 − w²)). */
Affine refit_ellipse_of(const Bezier *piece)
{
    const Point *P = piece->points;
    const double w = piece->weights[1];
    const Point middle = point_lerp(P[0], P[2], 0.5);
    const Point x = point_scale(point_sub(P[1], middle), w / (1 - w * w));
    return (Affine){x, point_scale(point_sub(P[2], middle), 1 / sqrt(1 - w * w)),
                    point_along(middle, x, -w)};
}
