/* Lowering a polynomial curve's degree by Chebyshev's rule. */
#pragma once

#include "geometry/curve/bezier.h"

typedef struct {
    Bezier curve;
    double distance; /* the greatest, between the old and the new point at equal t */
} Lowered;

/* For a degree from 2. No curve of the lower degree, with such ends, stays closer at equal t. */
Lowered lowering_of(const Bezier *curve, bool keep_ends);
