/* What takes derivatives of a Bézier curve, of any degree and weights. */
#pragma once

#include "geometry/curve/bezier.h"

/* p(t), p′(t) and p″(t). */
typedef struct {
    Point position;
    Point velocity;
    Point acceleration;
} BezierJet;

BezierJet bezier_jet(const Bezier *curve, double t);

/* Signed; positive where the curve turns left. NAN where it stops. */
double bezier_curvature(const Bezier *curve, double t);

/* The unit vector along which the curve leaves t = 0, even from rest. Zero if it never moves. */
Point bezier_start_tangent(const Bezier *curve);

/* Whether the denominator reaches zero, or all but does, for some t from 0 to 1. */
bool bezier_has_pole(const Bezier *curve);

/* The least box that holds the curve. */
Box bezier_bounds(const Bezier *curve);

/* The least box that holds both. It is quick where the control points are inside already. */
Box bezier_widen_bounds(Box bounds, const Bezier *curve);

typedef struct {
    double t;
    double distance;
} Nearest;

Nearest bezier_nearest(const Bezier *curve, Point target);
