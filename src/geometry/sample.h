/* Everything about one point of the curve, at radius 1. */
#pragma once

#include "geometry/approximation.h"

typedef struct {
    Point position; /* placed by direction, start and ratio */
    Point tangent;  /* unit length; zero at a cusp */
    Point foot;     /* the nearest point of the true circle or ellipse */
    Point normal;   /* unit length, outward at the foot: position = foot + e · normal */
    double phi;
    double e;
    double curvature;       /* signed; infinite at a cusp, never NAN */
    double true_curvature;  /* signed, at the foot */
    double curvature_error; /* their difference, to full relative precision */
    double speed;           /* |p′(t)| */
    /* Degrees by which the point is ahead of θ·t, before any stretching. A curve that goes round
     * the centre the wrong way falls a whole turn behind with each segment. */
    double drift;
} Sample;

/* t runs from 0 to 1 within the segment. */
Sample sample_at(const Approximation *approximation, int segment, double t);

/* t runs from 0 to n along the whole arc; a join belongs to the segment that starts there. */
Sample sample_along(const Approximation *approximation, double t);

/* Splits a t along the whole arc into its segment, which is returned, and the t within that. */
int sample_locate(const Approximation *approximation, double t, double *local_t);
