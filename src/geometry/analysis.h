/* The figures that describe a whole approximation. Errors are for radius 1. */
#pragma once

#include "geometry/approximation.h"
#include "geometry/joins.h"

enum { ANALYSIS_MAX_PLACES = 40 };

/* Values of t strictly inside one segment, rising. */
typedef struct {
    int count;
    double t[ANALYSIS_MAX_PLACES];
} Places;

typedef struct {
    double low;
    double high;
} Range;

typedef struct {
    bool exact; /* every error is zero, not merely small */
    Range phi;  /* these three are signed, and over all segments */
    Range radial;
    Range curvature_error;
    double max_phi;
    double max_radial;
    double mean_radial;
    double max_curvature_error; /* infinite at a cusp */
    double worst_t;             /* along the whole arc: where |e| first reaches its maximum */
    Places extrema;             /* of φ */
    Places zeros;               /* of φ, those that only touch included */
    Places curvature_extrema;   /* of κ before any stretching */
    Places curvature_zeros;     /* of κ − 1, likewise */
    int order;
    Joins joins;
} Analysis;

Analysis analysis_of(const Approximation *approximation);

/* The same two figures alone, far cheaper, for charts that need hundreds of them. */
double analysis_max_radial(const Approximation *approximation);
double analysis_mean_radial(const Approximation *approximation);
