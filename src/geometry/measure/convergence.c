#include "geometry/measure/convergence.h"

#include "geometry/curve/angle.h"
#include "geometry/curve/numeric.h"
#include "geometry/measure/ellipse-radial.h"
#include "geometry/measure/radial.h"
#include "geometry/measure/solve.h"
#include "geometry/measure/symmetric-analysis.h"
#include "geometry/methods/method-private.h"
#include "geometry/symmetric/drift.h"

static Arc with_segments(const Arc *arc, int segments)
{
    Arc changed = *arc;
    changed.segments = segments;
    return changed;
}

static Arc without_grid(const Arc *arc)
{
    Arc changed = *arc;
    changed.grid = 0;
    return changed;
}

/* The errors are NAN unless it covers the arc. */
static Analysis analyse_general(const Arc *arc, int segments)
{
    const Arc trial = with_segments(arc, segments);
    Subject *subject = solve_subject(&trial);
    Analysis analysis = subject != NULL ? subject->analysis : (Analysis){0};
    subject_unref(subject);
    if (!analysis.covers)
        analysis.max_radial = analysis.mean_radial = NAN;
    return analysis;
}

static bool solve_covering(const Arc *arc, UnitForm *form)
{
    return method_solve(arc, form) && drift_goes_round(form);
}

double convergence_error(const Arc *arc, int segments)
{
    if (method_is_general(arc) || arc->grid > 0)
        return analyse_general(arc, segments).max_radial;
    const Arc trial = with_segments(arc, segments);
    UnitForm form;
    return solve_covering(&trial, &form) ? radial_max(&trial, &form) : NAN;
}

double convergence_slope(const Arc *arc)
{
    const Arc unrounded = without_grid(arc);
    const double coarse = convergence_error(&unrounded, ARC_MAX_SEGMENTS / 2);
    const double fine = convergence_error(&unrounded, ARC_MAX_SEGMENTS);
    return fine > 0 ? log2(coarse / fine) : NAN;
}

/* Keeps a bound's rounding from ruling out a count that meets the tolerance exactly. */
static bool clearly_above(double bound, double tolerance)
{
    return bound * (1 - 1e-9) > tolerance;
}

/* On the circle, a method that converges does so monotonically, and a stretch shrinks no distance
 * by more than its lesser factor. So bisection finds a count below which none can be enough. */
static int fewest_possible(const Arc *arc, double tolerance)
{
    int low = 1;
    int high = method_order(arc) > 0 ? ARC_MAX_SEGMENTS : 1;
    const double scale = arc->radius * numeric_min(1, arc->ratio);
    while (low < high) {
        const Arc trial = with_segments(arc, (low + high) / 2);
        UnitForm form;
        if (!solve_covering(&trial, &form) ||
            clearly_above(scale * radial_max_on_circle(&form), tolerance))
            low = trial.segments + 1;
        else
            high = trial.segments;
    }
    return low;
}

/* A method that converges is closest with the most segments. Any other is tried with every count.
 */
static Fit closest_fit(const Arc *arc)
{
    Fit fit = {0, NAN, ARC_MAX_SEGMENTS};
    for (int count = method_order(arc) > 0 ? ARC_MAX_SEGMENTS : 1; count <= ARC_MAX_SEGMENTS;
         count++) {
        const Arc trial = with_segments(arc, count);
        UnitForm form;
        if (!solve_covering(&trial, &form) ||
            clearly_above(arc->radius * numeric_min(1, arc->ratio) * radial_max_on_circle(&form),
                          fit.deviation))
            continue;
        const double deviation = arc->radius * radial_max(&trial, &form);
        if (!(deviation >= fit.deviation))
            fit = (Fit){0, deviation, count};
    }
    return fit;
}

/* Given points span an angle of their own. More copies than it takes to cover the arc only overlap,
 * so that count is the one to try. */
static Fit general_fit(const Arc *arc, double tolerance)
{
    const Point start = arc->free.points[0];
    const Point end = arc->free.points[arc->free.degree];
    const double turn =
        atan2(point_cross(start, end), point_dot(start, end)) / ANGLE_RADIANS_PER_DEGREE;
    const double needed = arc_has_own_points(arc)
                              ? fabs(arc->alpha) / (turn > 1e-12 ? turn : turn + ARC_FULL_TURN)
                              : arc->segments;
    const int fewest = (int)numeric_min(numeric_max(needed + 0.5, 1), ARC_MAX_SEGMENTS);
    for (int count = fewest; count <= fewest + 1 && count <= ARC_MAX_SEGMENTS; count++) {
        const double deviation = arc->radius * convergence_error(arc, count);
        if (!isnan(deviation))
            return (Fit){deviation <= tolerance ? count : 0, deviation, count};
    }
    return (Fit){0, NAN, fewest};
}

/* From there each count is tried in turn, since neither an ellipse's error nor that of a fixed
 * handle need fall with every step. */
static Fit unrounded_fit(const Arc *arc, double tolerance)
{
    if (method_is_general(arc))
        return general_fit(arc, tolerance);
    for (int count = fewest_possible(arc, tolerance); count <= ARC_MAX_SEGMENTS; count++) {
        const Arc trial = with_segments(arc, count);
        UnitForm form;
        if (!solve_covering(&trial, &form))
            continue;
        if (!arc_is_circular(arc) &&
            clearly_above(arc->radius * ellipse_radial_at_least(&trial, &form), tolerance))
            continue;
        const double deviation = arc->radius * radial_max(&trial, &form);
        if (deviation <= tolerance)
            return (Fit){count, deviation, count};
    }
    return closest_fit(arc);
}

/* Rounding adds an error that more segments do not lessen, but by luck. So only the counts round
 * the one that brings the method's own error down to it are tried. */
Fit convergence_fit(const Arc *arc, double tolerance)
{
    enum { COUNTS_BELOW = 4, COUNTS_ABOVE = 12 };
    if (arc->grid == 0)
        return unrounded_fit(arc, tolerance);

    const Arc unrounded = without_grid(arc);
    const int near = unrounded_fit(&unrounded, numeric_max(tolerance, arc->grid / 16)).best;
    Fit fit = {0, NAN, near};
    for (int count = near > COUNTS_BELOW ? near - COUNTS_BELOW : 1;
         count <= near + COUNTS_ABOVE && count <= ARC_MAX_SEGMENTS; count++) {
        const double deviation = arc->radius * convergence_error(arc, count);
        if (deviation <= tolerance)
            return (Fit){count, deviation, count};
        if (!isnan(deviation) && !(deviation >= fit.deviation))
            fit = (Fit){0, deviation, count};
    }
    return fit;
}

double convergence_mean(const Arc *arc, int segments)
{
    if (method_is_general(arc) || arc->grid > 0)
        return analyse_general(arc, segments).mean_radial;
    const Arc trial = with_segments(arc, segments);
    Approximation approximation;
    return approximation_solve(&trial, &approximation) && drift_goes_round(&approximation.form)
               ? symmetric_mean_radial(&approximation)
               : NAN;
}
