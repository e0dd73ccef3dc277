#include "geometry/analysis.h"

#include "geometry/ellipse.h"
#include "geometry/method.h"
#include "geometry/numeric.h"
#include "geometry/radial.h"

/* The places strictly inside the segment, with their mirror images. */
static Places unfold(const HalfPlaces *half)
{
    Places places = {0};
    for (int i = 0; i < half->count; i++)
        if (1 - half->t[i] < 1)
            places.t[places.count++] = half->t[i];
    for (int i = places.count - 1; i >= 0; i--)
        if (places.t[i] < 0.5)
            places.t[places.count++] = 1 - places.t[i];
    return places;
}

static Range range_over(const UnitForm *form, const HalfPlaces *turns,
                        double (*value_at)(const UnitForm *form, double t))
{
    Range range = {INFINITY, -INFINITY};
    for (int i = 0; i < turns->count; i++) {
        const double value = value_at(form, turns->t[i]);
        range = (Range){numeric_min(range.low, value), numeric_max(range.high, value)};
    }
    return range;
}

static double magnitude(Range range)
{
    return numeric_max(fabs(range.low), fabs(range.high));
}

/* Peaks that are equal in theory differ by rounding. */
static double first_peak(const UnitForm *form, const HalfPlaces *turns, double height)
{
    int i = 0;
    while (i < turns->count - 1 && fabs(form_radial(form, turns->t[i])) < height * (1 - 1e-12))
        i++;
    return turns->t[i];
}

static void analyse_position(const Approximation *approximation, Analysis *analysis)
{
    const UnitForm *form = &approximation->form;
    const HalfPlaces turns = error_shape_turns(&form->phi);
    const HalfPlaces zeros = error_shape_zeros(&form->phi);
    analysis->phi = range_over(form, &turns, form_phi);
    analysis->max_phi = magnitude(analysis->phi);
    if (analysis->max_phi > 0) {
        analysis->extrema = unfold(&turns);
        analysis->zeros = unfold(&zeros);
    }

    if (arc_is_circular(&approximation->arc)) {
        analysis->radial = range_over(form, &turns, form_radial);
        analysis->worst_t = first_peak(form, &turns, magnitude(analysis->radial));
    } else {
        const EllipseRadial radial = ellipse_radial(&approximation->arc, form);
        analysis->radial = radial.range;
        analysis->worst_t = radial.worst_t;
    }
    analysis->max_radial = magnitude(analysis->radial);
    analysis->mean_radial = analysis_mean_radial(approximation);
}

static void analyse_curvature(const Approximation *approximation, Analysis *analysis)
{
    const Arc *arc = &approximation->arc;
    const UnitForm *form = &approximation->form;
    const HalfPlaces turns = curvature_turns(form);
    const HalfPlaces zeros = curvature_zeros(form, &turns);
    const Range range = arc_is_circular(arc) ? range_over(form, &turns, curvature_excess)
                                             : ellipse_curvature_range(arc, form, &turns);

    if (!curvature_is_straight(form))
        analysis->curvature_extrema = unfold(&turns);
    analysis->curvature_zeros = unfold(&zeros);
    analysis->curvature_error = arc->alpha < 0 ? (Range){0 - range.high, 0 - range.low}
                                               : (Range){0 + range.low, 0 + range.high};
    analysis->max_curvature_error = magnitude(range);
}

Analysis analysis_of(const Approximation *approximation)
{
    Analysis analysis = {
        .exact = approximation->form.exact,
        .order = method_order(&approximation->arc),
        .joins = joins_of(approximation),
    };
    if (!analysis.exact) {
        analyse_position(approximation, &analysis);
        analyse_curvature(approximation, &analysis);
    }
    return analysis;
}

double analysis_max_radial(const Approximation *approximation)
{
    return radial_max(&approximation->arc, &approximation->form);
}

static double radial_at(double t, const void *form)
{
    return form_radial(form, t);
}

double analysis_mean_radial(const Approximation *approximation)
{
    const UnitForm *form = &approximation->form;
    if (form->exact)
        return 0;
    if (!arc_is_circular(&approximation->arc))
        return ellipse_mean_radial(&approximation->arc, form);

    const HalfPlaces lobes = error_shape_lobes(&form->phi);
    double half = 0;
    for (int i = 1; i < lobes.count; i++)
        half +=
            fabs(numeric_integral((NumericFunction){radial_at, form}, lobes.t[i - 1], lobes.t[i]));
    return 2 * half;
}
