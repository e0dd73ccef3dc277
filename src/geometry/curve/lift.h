/* A Bézier curve as the polynomial curve (x, y, w) in space whose shadow it is, on the plane w = 1.
 */
#pragma once

#include "geometry/curve/bezier.h"
#include "geometry/curve/wide-bernstein.h"

typedef struct {
    WideBernstein x;
    WideBernstein y;
    WideBernstein w; /* the constant 1 for a polynomial curve */
} Lift;

/* With its coordinates measured from `origin`. */
Lift lift_of(const Bezier *curve, Point origin);

Lift lift_derivative(const Lift *lift);

/* The velocity of the shadow, times w², as x and y. Its w is not used. */
Lift lift_hodograph(const Lift *lift);
