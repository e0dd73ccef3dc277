#include "render/quantity.h"

#include <glib.h>

#include "geometry/numeric.h"

/* The drift and the speed have no list of extrema, and are this smooth. */
enum { SMOOTH_PIECES = 24 };

static double uniform_speed(const Approximation *approximation, int segment, double t)
{
    const Arc *arc = &approximation->arc;
    if (arc_is_circular(arc))
        return approximation->theta;
    /* The derivative of (cos, ratio · sin) is the same point a quarter turn on. */
    const double angle = arc->start + arc->alpha * (segment + t) / arc->segments;
    return approximation->theta * point_length(arc_true_point(arc, angle + 90));
}

Reading quantity_read(const Solution *solution, Quantity quantity, int segment, double t)
{
    const Sample sample = sample_at(&solution->approximation, segment, t);
    switch (quantity) {
    case QUANTITY_PHI:
        return (Reading){0, sample.phi};
    case QUANTITY_RADIAL:
        return (Reading){0, sample.e};
    case QUANTITY_CURVATURE:
        return (Reading){sample.true_curvature, sample.curvature_error};
    case QUANTITY_DRIFT:
        return (Reading){0, sample.drift};
    default: {
        const double uniform = uniform_speed(&solution->approximation, segment, t);
        const double theta = solution->approximation.theta;
        return (Reading){uniform / theta, (sample.speed - uniform) / theta};
    }
    }
}

bool quantity_repeats(const Solution *solution, Quantity quantity)
{
    return quantity == QUANTITY_PHI || quantity == QUANTITY_DRIFT ||
           arc_is_circular(&solution->approximation.arc);
}

bool quantity_is_exact(const Solution *solution, Quantity quantity)
{
    return solution->analysis.exact && quantity <= QUANTITY_CURVATURE;
}

static Knots merge(const Places *a, const Places *b)
{
    Knots knots = {.count = 1};
    for (int i = 0, j = 0; i < a->count || j < b->count;) {
        const bool from_a = j == b->count || (i < a->count && a->t[i] < b->t[j]);
        const double t = from_a ? a->t[i++] : b->t[j++];
        if (t > knots.t[knots.count - 1] + 1e-9)
            knots.t[knots.count++] = t;
    }
    knots.t[knots.count++] = 1;
    return knots;
}

Knots quantity_knots(const Solution *solution, Quantity quantity)
{
    const Analysis *analysis = &solution->analysis;
    if (quantity == QUANTITY_CURVATURE)
        return merge(&analysis->curvature_extrema, &analysis->curvature_zeros);
    if (quantity < QUANTITY_CURVATURE)
        return merge(&analysis->extrema, &analysis->zeros);
    Knots knots = {.count = SMOOTH_PIECES + 1};
    for (int i = 0; i <= SMOOTH_PIECES; i++)
        knots.t[i] = (double)i / SMOOTH_PIECES;
    return knots;
}

Knots quantity_crossings(const Solution *solution)
{
    return merge(&solution->analysis.zeros, &(Places){0});
}

static Range range_include(Range range, double value)
{
    return (Range){fmin(range.low, value), fmax(range.high, value)};
}

/* One segment's error, turned over if `sign` is −1, so that a minimum is a maximum. */
typedef struct {
    const Solution *solution;
    Quantity quantity;
    int segment;
    double sign;
} SignedError;

static double signed_error_at(double t, const void *context)
{
    const SignedError *error = context;
    return error->sign * quantity_read(error->solution, error->quantity, error->segment, t).error;
}

/* The extremum between the first and the last of three values of t. */
static double extremum_near(const SignedError *error, const double *t)
{
    const NumericFunction f = {signed_error_at, error};
    return error->sign * numeric_maximum(f, numeric_value(f, t[0]), numeric_value(f, t[1]),
                                         numeric_value(f, t[2]));
}

static Range segment_range(const Solution *solution, Quantity quantity, int segment, bool refined)
{
    const Knots knots = quantity_knots(solution, quantity);
    double errors[G_N_ELEMENTS(knots.t)];
    Range range = {INFINITY, -INFINITY};
    for (int i = 0; i < knots.count; i++) {
        errors[i] = quantity_read(solution, quantity, segment, knots.t[i]).error;
        range = range_include(range, errors[i]);
    }
    for (int i = 1; refined && i + 1 < knots.count; i++) {
        const SignedError error = {solution, quantity, segment, errors[i] > errors[i - 1] ? 1 : -1};
        if (numeric_opposite(errors[i] - errors[i - 1], errors[i + 1] - errors[i]))
            range = range_include(range, extremum_near(&error, &knots.t[i - 1]));
    }
    return range;
}

Envelope envelope_of(const Solution *solution, Quantity quantity)
{
    const int segments = solution->approximation.arc.segments;
    Envelope envelope = {
        .count = quantity_repeats(solution, quantity) ? 1 : MIN(segments, ENVELOPE_MAX_STATIONS)};
    for (int i = 0; i < envelope.count; i++) {
        const int segment = i * (segments - 1) / MAX(1, envelope.count - 1);
        envelope.ranges[i] = segment_range(solution, quantity, segment, false);
    }
    return envelope;
}

Range envelope_at(const Envelope *envelope, double share)
{
    const double position = CLAMP(share, 0, 1) * (envelope->count - 1);
    const Range a = envelope->ranges[(int)position];
    const Range b = envelope->ranges[MIN((int)position + 1, envelope->count - 1)];
    const double rest = position - floor(position);
    if (rest == 0 || !isfinite(a.low + a.high + b.low + b.high))
        return a;
    return (Range){a.low + (b.low - a.low) * rest, a.high + (b.high - a.high) * rest};
}

Range quantity_range(const Solution *solution, Quantity quantity)
{
    if (quantity == QUANTITY_PHI)
        return solution->analysis.phi;
    if (quantity == QUANTITY_RADIAL)
        return solution->analysis.radial;
    if (quantity == QUANTITY_CURVATURE)
        return solution->analysis.curvature_error;
    if (quantity_repeats(solution, quantity))
        return segment_range(solution, quantity, 0, true);
    const Envelope envelope = envelope_of(solution, quantity);
    Range range = envelope.ranges[0];
    for (int i = 1; i < envelope.count; i++)
        range =
            range_include(range_include(range, envelope.ranges[i].low), envelope.ranges[i].high);
    return range;
}
