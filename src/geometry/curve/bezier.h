/* A Bézier curve on t in [0, 1], polynomial or rational. */
#pragma once

#include <stdbool.h>

#include "geometry/curve/affine.h"
#include "geometry/curve/box.h"
#include "geometry/curve/point.h"

enum { BEZIER_MAX_DEGREE = 9, BEZIER_MAX_POINTS = BEZIER_MAX_DEGREE + 1 };

typedef struct {
    int degree;
    Point points[BEZIER_MAX_POINTS];
    double weights[BEZIER_MAX_POINTS]; /* all 1 for a polynomial curve */
} Bezier;

/* de Casteljau's triangle: level r holds degree − r + 1 points, and the last is on the curve. */
typedef struct {
    Point levels[BEZIER_MAX_POINTS][BEZIER_MAX_POINTS];
} Casteljau;

/* p(t) = Σ numerator[k]·tᵏ / Σ denominator[k]·tᵏ */
typedef struct {
    Point numerator[BEZIER_MAX_POINTS];
    double denominator[BEZIER_MAX_POINTS];
} PowerBasis;

bool bezier_equal(const Bezier *a, const Bezier *b);
bool bezier_is_rational(const Bezier *curve);
Bezier bezier_mapped(const Bezier *curve, const Affine *map);
Point bezier_point(const Bezier *curve, double t);
Casteljau bezier_casteljau(const Bezier *curve, double t);

/* By differences, which lose the higher powers of a short curve to rounding. */
PowerBasis bezier_power_basis(const Bezier *curve);

/* The factor of control point `index` in p(t): its Bernstein polynomial, weighted if rational. */
double bezier_basis(const Bezier *curve, int index, double t);

/* The parts before and after t. Either may be the curve itself. */
void bezier_split(const Bezier *curve, double t, Bezier *before, Bezier *after);

Bezier bezier_reversed(const Bezier *curve);

/* The same curve, one degree higher; unchanged at BEZIER_MAX_DEGREE. */
Bezier bezier_raise(const Bezier *curve);

/* Round the control points. */
Box bezier_hull(const Bezier *curve);

/* Whether the weights have one sign, which keeps the curve among its control points. */
bool bezier_is_within_hull(const Bezier *curve);

/* A quick test, by the hulls of its parts: if it is false, no point of the curve is so near. */
bool bezier_may_come_within(const Bezier *curve, Point target, double distance);
