#include "geometry/measure/general-analysis.h"

#include "geometry/curve/angle.h"
#include "geometry/measure/ellipse-walk.h"
#include "geometry/measure/ellipse.h"

/* Peaks this close differ only by rounding, and the first of them counts. */
static const double tie = 1e-12;

typedef struct {
    const GeneralForm *form;
    Placement placement;
} Segment;

static double radial_at(double t, const void *context)
{
    const Segment *segment = context;
    const Point position = general_form_position(segment->form, t);
    const double phi = general_form_phi(segment->form, t);
    if (segment->placement.ratio == 1)
        return phi / (1 + point_length(position));
    return ellipse_foot(segment->placement.ratio, angle_turn(position, segment->placement.turn),
                        phi)
        .e;
}

static CircleJet jet_at(const void *form, double t, Curvature *curvature)
{
    return general_form_jet(form, t, curvature);
}

static WalkResult walk(const Segment *segment, WalkedError error, Range known,
                       const Parameters *turns)
{
    const Placement *placement = &segment->placement;
    const EllipseWalk path = {jet_at,           segment->form, placement->turn,
                              placement->ratio, error,         known};
    return ellipse_walk(&path, turns);
}

/* On a circle e turns where φ does. */
static WalkResult radial_extremes(const Segment *segment, Range known)
{
    const GeneralForm *form = segment->form;
    if (segment->placement.ratio != 1) {
        const Parameters turns =
            parameters_span(&form->landmarks.extrema, &form->landmarks.zeros, 0);
        return walk(segment, WALK_RADIAL, known, &turns);
    }

    WalkResult result = {RANGE_EMPTY, 0};
    for (int i = 0; i < form->turns.count; i++) {
        const double e = radial_at(form->turns.t[i], segment);
        if (i > 0 && fabs(e) > range_peak(result.range) * (1 + tie))
            result.worst_t = form->turns.t[i];
        result.range = range_include(result.range, e);
    }
    return result;
}

static Range curvature_extremes(const Segment *segment, Range known)
{
    const Parameters *turns = &segment->form->curvature_turns;
    if (segment->placement.ratio != 1)
        return walk(segment, WALK_CURVATURE, known, turns).range;

    Range range = RANGE_EMPTY;
    for (int i = 0; i < turns->count; i++) {
        Curvature curvature;
        general_form_jet(segment->form, turns->t[i], &curvature);
        range = range_include(range, curvature.excess);
    }
    return range;
}

static double mean_radial(const Segment *segment)
{
    const Parameters lobes = parameters_span(&segment->form->landmarks.zeros, &(Parameters){0}, 0);
    double mean = 0;
    for (int i = 1; i < lobes.count; i++)
        mean += fabs(
            numeric_integral((NumericFunction){radial_at, segment}, lobes.t[i - 1], lobes.t[i]));
    return mean;
}

Analysis general_analysis_begin(void)
{
    return (Analysis){.phi = RANGE_EMPTY, .radial = RANGE_EMPTY, .curvature_error = RANGE_EMPTY};
}

void general_analysis_add(Analysis *analysis, const GeneralForm *form, Placement placement,
                          int segment, double weight)
{
    const Segment placed = {form, placement};
    if (segment == 0)
        analysis->first = form->landmarks;

    for (int i = 0; i < form->turns.count; i++)
        analysis->phi = range_include(analysis->phi, general_form_phi(form, form->turns.t[i]));
    analysis->max_phi = range_peak(analysis->phi);

    const WalkResult radial = radial_extremes(&placed, analysis->radial);
    if (range_peak(radial.range) > analysis->max_radial * (1 + tie))
        analysis->worst_t = segment + radial.worst_t;
    analysis->radial = range_union(analysis->radial, radial.range);
    analysis->max_radial = range_peak(analysis->radial);
    analysis->mean_radial += weight * mean_radial(&placed);

    const Range bend =
        curvature_extremes(&placed, range_signed(analysis->curvature_error, placement.direction));
    analysis->curvature_error =
        range_union(analysis->curvature_error, range_signed(bend, placement.direction));
    analysis->max_curvature_error = range_peak(analysis->curvature_error);

    /* A point of the circle that never moves, or goes backward, has the wrong curvature. */
    analysis->exact = analysis->max_phi == 0 && analysis->max_curvature_error == 0;
}
