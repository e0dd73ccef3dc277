/* Distances from a drawn curve to its reference circle or ellipse: quickly, in plain doubles. */
#pragma once

#include "geometry/curve/contour.h"
#include "geometry/curve/range.h"
#include "geometry/measure/true-arc.h"

/* A point of a curve and its derivative. */
typedef struct {
    Point at;
    Point velocity;
} PointVelocity;

/* For the segments of a drawing: up to degree 3, with weights only in a quadratic. */
PointVelocity point_velocity_at(const Bezier *segment, double t);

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
} ReferenceEllipse;

ReferenceEllipse reference_ellipse_of(const TrueArc *truth);
Offset reference_offset(const ReferenceEllipse *reference, Point point);

typedef void (*OffsetVisitor)(const Offset *offset, void *data);

/* The least and greatest distance. If `visit` is given, it gets in order every place where the
 * distance turns, and a few between. */
Range reference_distances(const ReferenceEllipse *reference, const Contour *contour,
                          OffsetVisitor visit, void *data);

/* Sets the start and the sweep of `truth` to those of the curve. Returns the cosine of the greatest
 * angle between the curve and the way that the ellipse runs. */
double reference_set_angles(TrueArc *truth, const Contour *contour);

/* Whether the ellipse passes every joint within a distance, and the handles there keep to its
 * tangents as closely. */
bool reference_touches_joints(const TrueArc *truth, const Contour *contour, double distance);
