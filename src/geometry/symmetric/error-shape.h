/* φ = x² + y² − 1 in factors, which keep its relative precision however small it is.
 *
 * A segment is symmetric, so φ is a polynomial in ω = 4t(1 − t) = 1 − u², where u = 2t − 1.
 * ω is 0 at both ends and 1 in the middle. */
#pragma once

#include "geometry/curve/bezier.h"

/* φ = offset + scale · Π (zeros[j] − ω) */
typedef struct {
    double offset;
    double scale;
    int count;
    double zeros[BEZIER_MAX_DEGREE]; /* rising */
} ErrorShape;

/* φ and its derivatives by ω. */
typedef struct {
    double value;
    double first;
    double second;
    double third;
} ErrorJet;

enum { HALF_MAX_PARAMETERS = 20 };

/* Rising values of t in the first half of a segment, from 0 to ½. */
typedef struct {
    int count;
    double t[HALF_MAX_PARAMETERS];
} HalfParameters;

static inline double omega_of_t(double t)
{
    return 4 * t * (1 - t);
}

/* The one in the first half. */
static inline double omega_to_t(double omega)
{
    return omega / (2 + 2 * sqrt(1 - omega));
}

static inline void half_parameters_add(HalfParameters *parameters, double t)
{
    if (parameters->count < HALF_MAX_PARAMETERS &&
        (parameters->count == 0 || t > parameters->t[parameters->count - 1]))
        parameters->t[parameters->count++] = t;
}

static inline double error_shape_at(const ErrorShape *shape, double omega)
{
    double product = shape->scale;
    for (int j = 0; j < shape->count; j++)
        product *= shape->zeros[j] - omega;
    return shape->offset + product;
}

static inline ErrorJet error_shape_jet(const ErrorShape *shape, double omega)
{
    ErrorJet jet = {.value = shape->scale};
    for (int j = 0; j < shape->count; j++) {
        const double factor = shape->zeros[j] - omega;
        jet.third = jet.third * factor - 3 * jet.second;
        jet.second = jet.second * factor - 2 * jet.first;
        jet.first = jet.first * factor - jet.value;
        jet.value *= factor;
    }
    jet.value += shape->offset;
    return jet;
}

/* 0, φ's extrema, and ½: φ is monotone between neighbours. */
HalfParameters error_shape_turns(const ErrorShape *shape);

/* φ's zeros after 0, those that only touch included. */
HalfParameters error_shape_zeros(const ErrorShape *shape);

/* 0, φ's zeros, and ½: φ keeps its sign between neighbours. */
HalfParameters error_shape_lobes(const ErrorShape *shape);
