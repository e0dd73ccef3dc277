#include "geometry/measure/convergence.h"

#include "geometry/curve/angle.h"
#include "geometry/curve/numeric.h"
#include "geometry/measure/ellipse-radial.h"
#include "geometry/measure/radial.h"
#include "geometry/measure/reference-distance.h"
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
static Analysis analyse_general(const Arc *arc, int segments, Detail detail)
{
    const Arc trial = with_segments(arc, segments);
    Analysis analysis = solve_analysis(&trial, detail);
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
        return analyse_general(arc, segments, DETAIL_RADIAL).max_radial;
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

/* From quick lower bounds on its error. */
static bool clearly_misses(const Arc *arc, const UnitForm *form, double deviation)
{
    const double on_circle = arc->radius * radial_max_on_circle(form);
    return clearly_above(on_circle * numeric_min(1, arc->ratio), deviation) ||
           (!arc_is_circular(arc) &&
            clearly_above(arc->radius * ellipse_radial_at_least(arc, form), deviation));
}

/* A method that converges is closest with the most segments. Any other is tried with every count,
 * but for those that the most segments already beat. */
static FewestSegments closest_count(const Arc *arc)
{
    const double finest = arc->radius * convergence_error(arc, ARC_MAX_SEGMENTS);
    FewestSegments result = {0, NAN, ARC_MAX_SEGMENTS};
    for (int count = 1; method_order(arc) == 0 && count < ARC_MAX_SEGMENTS; count++) {
        const Arc trial = with_segments(arc, count);
        UnitForm form;
        if (!solve_covering(&trial, &form) ||
            clearly_misses(&trial, &form, fmin(result.deviation, finest)))
            continue;
        const double deviation = arc->radius * radial_max(&trial, &form);
        if (!(deviation >= result.deviation))
            result = (FewestSegments){0, deviation, count};
    }
    return isnan(result.deviation) || finest < result.deviation
               ? (FewestSegments){0, finest, ARC_MAX_SEGMENTS}
               : result;
}

/* Given points span an angle of their own. More copies than it takes to cover the arc only overlap,
 * so that count is the one to try. */
static FewestSegments general_fewest(const Arc *arc, double tolerance)
{
    const Point start = arc->free.points[0];
    const Point end = arc->free.points[arc->free.degree];
    const double turn = point_angle(start, end) / ANGLE_RADIANS_PER_DEGREE;
    const double needed = arc_has_own_points(arc)
                              ? fabs(arc->alpha) / (turn > 1e-12 ? turn : turn + ARC_FULL_TURN)
                              : arc->segments;
    const int fewest = (int)numeric_min(numeric_max(needed + 0.5, 1), ARC_MAX_SEGMENTS);
    for (int count = fewest; count <= fewest + 1 && count <= ARC_MAX_SEGMENTS; count++) {
        const double deviation = arc->radius * convergence_error(arc, count);
        if (!isnan(deviation))
            return (FewestSegments){deviation <= tolerance ? count : 0, deviation, count};
    }
    return (FewestSegments){0, NAN, fewest};
}

/* From there each count is tried in turn, since neither an ellipse's error nor that of a fixed
 * handle need fall with every step. */
static FewestSegments unrounded_fewest(const Arc *arc, double tolerance)
{
    if (method_is_general(arc))
        return general_fewest(arc, tolerance);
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
            return (FewestSegments){count, deviation, count};
    }
    return closest_count(arc);
}

/* Whether a few points of the rounded curve already lie further off than this deviation. They are
 * measured in plain doubles, so they must do so by more than rounding. */
static bool visibly_exceeds(const Arc *arc, double deviation)
{
    enum { STEPS = 4 };
    const TrueArc truth = true_arc_of(arc);
    const ReferenceEllipse reference = reference_ellipse_of(&truth);
    const double noise =
        1e-12 * (arc->radius * numeric_max(1, arc->ratio) + point_length(arc->centre));
    Contour contour = solve_rounded_contour(arc);
    bool exceeds = false;
    for (int i = 0; i < STEPS * contour.count && !exceeds; i++) {
        const Point point = bezier_point(&contour.segments[i / STEPS], (double)(i % STEPS) / STEPS);
        exceeds =
            clearly_above(fabs(reference_offset(&reference, point).distance) - noise, deviation);
    }
    contour_clear(&contour);
    return exceeds;
}

/* Rounding adds an error that more segments do not lessen, but by luck. So only the counts round
 * the one that brings the method's own error down to it are tried. */
FewestSegments convergence_fewest(const Arc *arc, double tolerance)
{
    enum { COUNTS_BELOW = 4, COUNTS_ABOVE = 12 };
    if (arc->grid == 0)
        return unrounded_fewest(arc, tolerance);

    const Arc unrounded = without_grid(arc);
    const int near = unrounded_fewest(&unrounded, numeric_max(tolerance, arc->grid / 16)).best;
    FewestSegments result = {0, NAN, near};
    for (int count = near > COUNTS_BELOW ? near - COUNTS_BELOW : 1;
         count <= near + COUNTS_ABOVE && count <= ARC_MAX_SEGMENTS; count++) {
        const Arc trial = with_segments(arc, count);
        if (!isnan(result.deviation) && visibly_exceeds(&trial, result.deviation))
            continue;
        const double deviation = arc->radius * convergence_error(arc, count);
        if (deviation <= tolerance)
            return (FewestSegments){count, deviation, count};
        if (!isnan(deviation) && !(deviation >= result.deviation))
            result = (FewestSegments){0, deviation, count};
    }
    return result;
}

double convergence_mean(const Arc *arc, int segments)
{
    if (method_is_general(arc) || arc->grid > 0)
        return analyse_general(arc, segments, DETAIL_MEAN).mean_radial;
    const Arc trial = with_segments(arc, segments);
    Approximation approximation;
    return approximation_solve(&trial, &approximation) && drift_goes_round(&approximation.form)
               ? symmetric_mean_radial(&approximation)
               : NAN;
}
