#include "geometry/measure/symmetric-analysis.h"

#include "geometry/curve/numeric.h"
#include "geometry/measure/ellipse-curvature.h"
#include "geometry/measure/ellipse-mean.h"
#include "geometry/measure/ellipse-radial.h"
#include "geometry/measure/radial.h"
#include "geometry/measure/symmetric-joins.h"
#include "geometry/methods/method.h"
#include "geometry/symmetric/curvature.h"
#include "geometry/symmetric/drift.h"

/* The parameters strictly inside the segment, with their mirror images. */
static Parameters unfold(const HalfParameters *half)
{
    Parameters parameters = {0};
    for (int i = 0; i < half->count; i++)
        if (1 - half->t[i] < 1)
            parameters.t[parameters.count++] = half->t[i];
    for (int i = parameters.count - 1; i >= 0; i--)
        if (parameters.t[i] < 0.5)
            parameters.t[parameters.count++] = 1 - parameters.t[i];
    return parameters;
}

static Range range_over(const UnitForm *form, const HalfParameters *turns,
                        double (*value_at)(const UnitForm *form, double t))
{
    Range range = RANGE_EMPTY;
    for (int i = 0; i < turns->count; i++)
        range = range_include(range, value_at(form, turns->t[i]));
    return range;
}

/* Peaks that are equal in theory differ by rounding. */
static double first_peak(const UnitForm *form, const HalfParameters *turns, double height)
{
    int i = 0;
    while (i < turns->count - 1 && fabs(form_radial(form, turns->t[i])) < height * (1 - 1e-12))
        i++;
    return turns->t[i];
}

static void analyse_position(const Approximation *approximation, Analysis *analysis)
{
    const UnitForm *form = &approximation->form;
    const HalfParameters turns = error_shape_turns(&form->phi);
    const HalfParameters zeros = error_shape_zeros(&form->phi);
    analysis->phi = range_over(form, &turns, form_phi);
    analysis->max_phi = range_peak(analysis->phi);
    if (analysis->max_phi > 0) {
        analysis->first.extrema = unfold(&turns);
        analysis->first.zeros = unfold(&zeros);
    }

    if (arc_is_circular(&approximation->arc)) {
        analysis->radial = range_over(form, &turns, form_radial);
        analysis->worst_t = first_peak(form, &turns, range_peak(analysis->radial));
    } else {
        const EllipseRadial radial = ellipse_radial(&approximation->arc, form);
        analysis->radial = radial.range;
        analysis->worst_t = radial.worst_t;
    }
    analysis->max_radial = range_peak(analysis->radial);
    analysis->mean_radial = symmetric_mean_radial(approximation);
}

static void analyse_curvature(const Approximation *approximation, Analysis *analysis)
{
    const Arc *arc = &approximation->arc;
    const UnitForm *form = &approximation->form;
    const HalfParameters turns = curvature_turns(form);
    const HalfParameters zeros = curvature_zeros(form, &turns);
    const Range range = arc_is_circular(arc) ? range_over(form, &turns, curvature_excess)
                                             : ellipse_curvature_range(arc, form, &turns);

    if (!curvature_is_straight(form))
        analysis->first.curvature_extrema = unfold(&turns);
    analysis->first.curvature_zeros = unfold(&zeros);
    analysis->curvature_error = range_signed(range, arc->alpha);
    analysis->max_curvature_error = range_peak(range);
}

Analysis symmetric_analysis(const Approximation *approximation)
{
    Analysis analysis = {
        .exact = approximation->form.exact,
        .covers = drift_goes_round(&approximation->form),
        .order = method_order(&approximation->arc),
        .joins = symmetric_joins(approximation),
    };
    if (!analysis.exact) {
        analyse_position(approximation, &analysis);
        analyse_curvature(approximation, &analysis);
    }
    return analysis;
}

double symmetric_max_radial(const Approximation *approximation)
{
    return radial_max(&approximation->arc, &approximation->form);
}

static double radial_at(double t, const void *form)
{
    return form_radial(form, t);
}

double symmetric_mean_radial(const Approximation *approximation)
{
    const UnitForm *form = &approximation->form;
    if (form->exact)
        return 0;
    if (!arc_is_circular(&approximation->arc))
        return ellipse_mean_radial(&approximation->arc, form);

    const HalfParameters lobes = error_shape_lobes(&form->phi);
    double half = 0;
    for (int i = 1; i < lobes.count; i++)
        half +=
            fabs(numeric_integral((NumericFunction){radial_at, form}, lobes.t[i - 1], lobes.t[i]));
    return 2 * half;
}
