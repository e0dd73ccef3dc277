/* How smoothly neighbouring segments meet. */
#pragma once

#include "geometry/approximation.h"

typedef struct {
    bool present;   /* false for one open segment; the rest then describes a would-be join */
    int parametric; /* k of Cᵏ, from 0 to 2 */
    int geometric;  /* k of Gᵏ, from 0 to 2 */
    double corner;  /* the largest turn of the tangent at a join, in degrees; 0 if there is none */
} Joins;

Joins joins_of(const Approximation *approximation);
