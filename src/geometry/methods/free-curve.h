/* Working on a free segment, which runs from angle 0 to θ on the unit circle. θ is in degrees. */
#pragma once

#include "geometry/methods/arc.h"

/* The mirror image in the radius that halves the segment. */
Point free_curve_mirror(Point point, double span);

/* To rounding error. */
bool free_curve_is_symmetric(const Bezier *curve, double span);

/* Where a free point may lie. */
#define FREE_CURVE_ROOM                                                                            \
    ((Box){{-ARC_MAX_COORDINATE, -ARC_MAX_COORDINATE}, {ARC_MAX_COORDINATE, ARC_MAX_COORDINATE}})

/* For another θ: each point keeps its radius and its fraction of the angle, within that room. */
Bezier free_curve_respanned(const Bezier *curve, double from, double to);

/* With its mirror point, which keeps the ends joined: an end then stays on its radius, as a middle
 * point does on the one that halves the segment. */
Bezier free_curve_moved_evenly(const Bezier *curve, double span, int index, Point to);

/* The quadratic on the end tangents, with the middle weight cos(θ/2). Not for 180° or 360°. */
Bezier free_curve_conic(double span);

typedef enum { CONIC_LINE, CONIC_ELLIPSE, CONIC_PARABOLA, CONIC_HYPERBOLA } Conic;

/* What a quadratic is part of. */
Conic free_curve_conic_kind(const Bezier *quadratic);
