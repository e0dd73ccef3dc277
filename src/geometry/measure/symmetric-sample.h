/* A point of a method's curve, from its factored φ. */
#pragma once

#include "geometry/measure/sample.h"
#include "geometry/methods/approximation.h"

/* t runs from 0 to 1 within the segment. */
Sample symmetric_sample(const Approximation *approximation, int segment, double t);
