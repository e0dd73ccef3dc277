#include "geometry/measure/convergence.h"

#include "geometry/curve/numeric.h"
#include "geometry/measure/ellipse-radial.h"
#include "geometry/measure/radial.h"
#include "geometry/measure/symmetric-analysis.h"
#include "geometry/methods/method-private.h"
#include "geometry/symmetric/drift.h"

static Arc with_segments(const Arc *arc, int segments)
{
    Arc changed = *arc;
    changed.segments = segments;
    return changed;
}

static bool solve_covering(const Arc *arc, UnitForm *form)
{
    return method_solve(arc, form) && drift_goes_round(form);
}

double convergence_error(const Arc *arc, int segments)
{
    const Arc trial = with_segments(arc, segments);
    UnitForm form;
    return solve_covering(&trial, &form) ? radial_max(&trial, &form) : NAN;
}

double convergence_slope(const Arc *arc)
{
    const double coarse = convergence_error(arc, ARC_MAX_SEGMENTS / 2);
    const double fine = convergence_error(arc, ARC_MAX_SEGMENTS);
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

/* From there each count is tried in turn, since neither an ellipse's error nor that of a fixed
 * handle need fall with every step. */
Fit convergence_fit(const Arc *arc, double tolerance)
{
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

double convergence_mean(const Arc *arc, int segments)
{
    const Arc trial = with_segments(arc, segments);
    Approximation approximation;
    return approximation_solve(&trial, &approximation) && drift_goes_round(&approximation.form)
               ? symmetric_mean_radial(&approximation)
               : NAN;
}
