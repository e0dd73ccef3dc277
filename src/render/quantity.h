/* The things that are plotted against t, and where they turn. */
#pragma once

#include "geometry/analysis.h"
#include "geometry/sample.h"

typedef enum {
    QUANTITY_PHI,
    QUANTITY_RADIAL,
    QUANTITY_CURVATURE,
    QUANTITY_DRIFT,
    QUANTITY_SPEED,
    QUANTITY_COUNT,
} Quantity;

typedef struct {
    bool solved;
    Approximation approximation;
    Analysis analysis;
} Solution;

/* A quantity at one point, as what a perfect curve would have and how far this one is off. */
typedef struct {
    double ideal;
    double error;
} Reading;

Reading quantity_read(const Solution *solution, Quantity quantity, int segment, double t);

/* Whether every segment gives the same readings. */
bool quantity_repeats(const Solution *solution, Quantity quantity);

/* Whether the error is zero everywhere. */
bool quantity_is_exact(const Solution *solution, Quantity quantity);

/* Values of t from 0 to 1, both included, that take in every zero and extremum of the error. */
typedef struct {
    int count;
    double t[2 * ANALYSIS_MAX_PLACES + 2];
} Knots;

Knots quantity_knots(const Solution *solution, Quantity quantity);

/* 0, the zeros of φ, and 1: between two of them the curve stays on one side. */
Knots quantity_crossings(const Solution *solution);

/* The least and greatest error along the whole arc. */
Range quantity_range(const Solution *solution, Quantity quantity);

static inline double range_peak(Range range)
{
    return fmax(fabs(range.low), fabs(range.high));
}

enum { ENVELOPE_MAX_STATIONS = 129 };

/* The range of the error within a segment, for segments spread evenly along the arc. */
typedef struct {
    int count;
    Range ranges[ENVELOPE_MAX_STATIONS];
} Envelope;

Envelope envelope_of(const Solution *solution, Quantity quantity);

/* `share` runs from 0 to 1 along the arc. */
Range envelope_at(const Envelope *envelope, double share);
