/* A drawn curve held against a circle or ellipse: quickly, in plain doubles. */
#pragma once

#include "geometry/curve/contour.h"
#include "geometry/curve/range.h"
#include "geometry/measure/true-arc.h"

/* A point of a curve and its derivative. */
typedef struct {
    Point at;
    Point velocity;
} Station;

/* For the segments of a drawing: up to degree 3, with weights only in a quadratic. */
Station gauge_station(const Bezier *segment, double t);

/* How a point stands to the ellipse. */
typedef struct {
    double distance; /* positive outside */
    Point normal;
    Point foot; /* the nearest point, on the unit circle that the ellipse is a stretch of */
} Offset;

/* A TrueArc, ready for many points. */
typedef struct {
    TrueArc truth;
    Point axis;
} Gauge;

Gauge gauge_of(const TrueArc *truth);
Offset gauge_offset(const Gauge *gauge, Point point);

typedef void (*OffsetVisitor)(const Offset *offset, void *data);

/* The least and greatest distance. If `visit` is given, it gets in order every place where the
 * distance turns, and a few between. */
Range gauge_distances(const Gauge *gauge, const Contour *contour, OffsetVisitor visit, void *data);

/* Sets the start and the sweep. Returns the cosine of the greatest angle between the curve and the
 * way that the ellipse runs. */
double gauge_follow(TrueArc *truth, const Contour *contour);
