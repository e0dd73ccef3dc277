/* A chain of Bézier curves, of any degrees. Along it t runs from 0 to their count. */
#pragma once

#include "geometry/curve/bezier-calculus.h"

/* Starts as {0}, and owns its segments. */
typedef struct {
    Bezier *segments;
    int count;
    int capacity;
    bool closed; /* the last segment is followed by the first */
} Contour;

void contour_clear(Contour *contour);
void contour_append(Contour *contour, const Bezier *segment);

/* The caller clears it. */
Contour contour_copy(const Contour *contour);

/* Splits a t along the chain into its segment, which is returned, and the t within that. A join
 * belongs to the segment that starts there. */
int contour_locate(const Contour *contour, double t, double *local_t);

Box contour_bounds(const Contour *contour);
Nearest contour_nearest(const Contour *contour, Point target);
