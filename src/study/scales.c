#include "study/scales.h"

#include <float.h>

#include "geometry/measure/handle.h"
#include "geometry/methods/method.h"
#include "study/bounds.h"
#include "text/round-number.h"

/* A scale is kept while the peak fills this part of it. A new one leaves some headroom. */
static const Range kept_fill = {0.36, 0.95};
static const double headroom = 1.15;

/* Past this the curvature is a spike at a cusp, and would flatten the rest of its plot. */
static const double greatest_curvature_error = 16;

/* The speed is a difference of doubles, and is only noise below this. */
static const double least_speed_error = 1e-12;

double scales_swing(const TrueArc *truth)
{
    const double chord = 2 * sin(fmin(fabs(truth->sweep), 180) * G_PI / 360);
    const double ratio = truth->ratio;
    return 0.14 * fmin(1, chord) * (ratio < 1 ? CLAMP(2 * ratio, 0.35, 1) : fmin(ratio, 2));
}

double scales_locked_peak(const Scene *scene, Quantity quantity)
{
    const double radial = scene->locked_radial;
    const double peaks[QUANTITY_COUNT] = {[QUANTITY_PHI] = radial * (2 + radial),
                                          [QUANTITY_RADIAL] = radial,
                                          [QUANTITY_CURVATURE] = scene->locked_curvature};
    return peaks[quantity];
}

/* With its headroom, such a peak rounds up to the present range, and not to its neighbours. */
double scales_peak_to_lock(const Scales *scales, const Solution *solution, Quantity quantity)
{
    const double range = scales->half_range[quantity];
    return CLAMP(solution->peaks[quantity].high, range / 1.3, range / 1.16);
}

/* The peak that a plot's axis is fitted to, given the greatest of its curves. */
static double fitted_peak(const Scene *scene, Quantity quantity, double peak)
{
    if (scales_locked_peak(scene, quantity) > 0)
        return scales_locked_peak(scene, quantity);
    if (quantity == QUANTITY_CURVATURE)
        return fmin(peak, greatest_curvature_error);
    return quantity == QUANTITY_SPEED ? fmax(peak, least_speed_error) : peak;
}

static void fit_axis(Scales *scales, const Scene *scene, Quantity quantity, double greatest)
{
    const double peak = fitted_peak(scene, quantity, greatest);
    double *range = &scales->half_range[quantity];
    if (!(peak > 0))
        *range = *range > 0 ? *range : 1;
    else if (scales_locked_peak(scene, quantity) > 0 || peak > kept_fill.high * *range ||
             peak < kept_fill.low * *range)
        *range = round_number_up(headroom * peak);
}

static void fit_gain(Scales *scales, const Scene *scene, const TrueArc *truth, double greatest)
{
    const double peak = fitted_peak(scene, QUANTITY_RADIAL, greatest);
    const double fill = scales->fitted_gain * peak / scales_swing(truth);
    if (!(peak > 0))
        scales->fitted_gain = 1;
    else if (scene->locked_radial > 0 || fill > 1 || fill < kept_fill.low)
        scales->fitted_gain = fmax(1, round_step_down(scales_swing(truth) / peak));
}

/* Wide enough for every named method's L, and for the present one. */
static void fit_valley(Scales *scales, const Solution *solution)
{
    const double centre = handle_of_method(&solution->arc, METHOD_MIDPOINT);
    double width = NAN;
    for (MethodId method = 0; method < METHOD_COUNT; method++) {
        if (method != METHOD_MIDPOINT && !method_get(method)->tuned)
            width = fmax(width, 1.3 * fabs(handle_of_method(&solution->arc, method) - centre));
    }
    width = isnan(width) ? centre / 10 : fmax(width, DBL_EPSILON * centre);
    const double present = solution->subject != NULL ? solution->subject->handle : NAN;
    while (width > 0 && fabs(present - centre) > width)
        width *= 2;
    scales->valley_width = isfinite(centre) ? width : 0;
}

double scales_coefficient_range(const Scales *scales)
{
    return round_number_up(1.25 * fmax(1e-300, scales->coefficient_peak));
}

/* A near-best cubic's coefficients are some eight times its φ, and a lock keeps room for them. */
static void fit_coefficients(Scales *scales, const Scene *scene, const Subject *subject)
{
    const WideBernstein wide = subject_phi_numerator(subject, 0);
    const Bernstein phi = wide_bernstein_rounded(&wide);
    const double locked = scales_locked_peak(scene, QUANTITY_PHI);
    const double peak = fmax(bernstein_bound(&phi), 8 * locked);
    if (scales->released != GRIP_COEFFICIENT || peak > scales_coefficient_range(scales))
        scales->coefficient_peak = peak;
}

void scales_fit(Scales *scales, const Scene *scene, const Solution *solution)
{
    for (Quantity quantity = 0; quantity < QUANTITY_COUNT; quantity++) {
        scales->least_peak[quantity] = solution->peaks[quantity].low;
        if (solution_measures(solution, scene, quantity) &&
            (scales->held != HOLD_ALL || scales->half_range[quantity] == 0))
            fit_axis(scales, scene, quantity, solution->peaks[quantity].high);
    }
    if (scales->held == HOLD_ALL)
        return;

    const double radial = solution->peaks[QUANTITY_RADIAL].high;
    fit_gain(scales, scene, &solution->truth, radial);
    if (solution->subject != NULL) {
        fit_coefficients(scales, scene, solution->subject);
        if (scales->released != GRIP_WEIGHT)
            scales->lift_bounds = lift_bounds_of(solution->subject);
    }
    if (scales->held == HOLD_VIEW)
        return;
    if (scales->released != GRIP_POINT && scales->released != GRIP_ARC_END)
        scales->bounds = bounds_of(&(Framing){scene, &solution->truth, solution->subject,
                                              solution->compared, scales_swing(&solution->truth),
                                              fitted_peak(scene, QUANTITY_RADIAL, radial)});
    fit_valley(scales, solution);
}

void scales_hold(Scales *scales, const Scene *scene, const Solution *solution, double radial)
{
    scales->held = HOLD_ALL;
    const double present = solution->peaks[QUANTITY_RADIAL].high;
    if (!(radial > present))
        return;

    /* What a swing of that height does to each quantity, roughly. */
    const double theta = arc_span(&solution->arc) * G_PI / 180;
    const double growth = present > 0 ? radial / present : 0;
    const double wanted[QUANTITY_COUNT] = {
        [QUANTITY_PHI] = radial * (2 + radial),
        [QUANTITY_RADIAL] = radial,
        [QUANTITY_CURVATURE] = growth > 0 && growth < 10
                                   ? growth * solution->peaks[QUANTITY_CURVATURE].high
                                   : 50 * radial / (theta * theta),
        [QUANTITY_DRIFT] = radial * 180 / G_PI,
        [QUANTITY_SPEED] = 6 * radial / theta,
    };
    for (Quantity quantity = 0; quantity < QUANTITY_COUNT; quantity++)
        fit_axis(scales, scene, quantity, fmax(solution->peaks[quantity].high, wanted[quantity]));
    fit_gain(scales, scene, &solution->truth, radial);
}
