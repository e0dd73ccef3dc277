/* The circle or ellipse that a drawn curve is held against. Its start and sweep are not set here.
 */
#pragma once

#include "geometry/curve/contour.h"
#include "geometry/measure/true-arc.h"

typedef enum {
    FIT_MEANT,   /* it best fits the joints and their tangents */
    FIT_ZONE,    /* the middle of the narrowest zone, or annulus, that holds the curve */
    FIT_SQUARES, /* least squares along the curve */
} FitRule;

/* Both are false for a curve that settles no circle or ellipse, such as a straight one. */
bool reference_meant_circle(const Contour *contour, TrueArc *truth);
bool reference_meant_ellipse(const Contour *contour, TrueArc *truth);

/* The meant ellipse among those that lie along the axes of a map. */
bool reference_upright_ellipse(const Contour *contour, const Affine *axes, TrueArc *truth);

/* Both start from the meant circle or ellipse in `truth`, and keep its kind. The first returns the
 * zone's width. */
double reference_narrow_zone(const Contour *contour, TrueArc *truth);
void reference_least_squares(const Contour *contour, TrueArc *truth);
