#include "geometry/measure/refit.h"

#include <stddef.h>

#include "geometry/curve/linear.h"
#include "geometry/measure/reference-distance.h"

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

/* A quadratic's middle point stays on its other tangent. */
static void fit_start(Bezier *segment, Point start, const Bezier *drawn)
{
    Point *P = segment->points;
    const Point along = bezier_start_tangent(drawn->degree > 1 ? drawn : segment);
    double handle = point_distance(P[0], P[1]);
    if (segment->degree == 2) {
        const Point other = point_sub(P[2], P[1]);
        const double meeting =
            point_cross(point_sub(P[2], start), other) / point_cross(along, other);
        handle = meeting > 0 && isfinite(meeting) ? meeting : handle;
    }
    P[0] = start;
    if (segment->degree > 1)
        P[1] = point_along(start, along, handle);
}

void refit_ends(Contour *curve, const Subpath *subpath, SubpathRun run, const TrueArc *truth)
{
    const Point start = subpath_segment(subpath, run.first)->points[0];
    Bezier *last = last_of(curve);
    if (subpath_run_is_closed(subpath, run)) {
        scale_about(curve, truth->centre,
                    point_distance(start, truth->centre) /
                        point_distance(curve->segments[0].points[0], truth->centre));
        curve->segments[0].points[0] = last->points[last->degree] = start;
        return;
    }
    const Bezier drawn_back = bezier_reversed(subpath_segment(subpath, run.first + run.count - 1));
    fit_start(curve->segments, start, subpath_segment(subpath, run.first));
    Bezier back = bezier_reversed(last);
    fit_start(&back, drawn_back.points[0], &drawn_back);
    *last = bezier_reversed(&back);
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
