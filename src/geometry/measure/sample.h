/* Everything about one point of a curve, at radius 1. */
#pragma once

#include "geometry/curve/circle-jet.h"

typedef struct {
    Point position; /* placed by direction, start, ratio and rotation */
    Point tangent;  /* unit length; zero at a cusp */
    Point foot;     /* the nearest point of the true circle or ellipse */
    Point normal;   /* unit length, outward at the foot: position = foot + e · normal */
    double phi;
    double e;
    double curvature;       /* signed; infinite at a cusp, never NAN */
    double true_curvature;  /* signed, at the foot */
    double curvature_error; /* their difference, to full relative precision */
    double speed;           /* |p′(t)| */
    /* Degrees by which the point is ahead of a steady turn, before any stretching. A curve that
     * goes round the centre the wrong way falls a whole turn behind with each segment. */
    double drift;
} Sample;

/* How a point that was measured against the counter-clockwise unit circle is put in its place. */
typedef struct {
    Point turn; /* first, as (cos, sin) */
    double ratio;
    double direction; /* last: −1 mirrors it in the x axis */
} Placement;

/* `drift` is in radians. */
Sample sample_placed(const CircleJet *point, Curvature curvature, double drift,
                     Placement placement);
