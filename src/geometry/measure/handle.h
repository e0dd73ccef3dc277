/* The landscape of the handle length L, at an arc's angle. */
#pragma once

#include "geometry/methods/arc.h"

/* The L that `method` picks for this arc; NAN if it has none or is out of reach. */
double handle_of_method(const Arc *arc, MethodId method);

/* The L near `handle` for which φ has this middle coefficient b. */
double handle_for_b(const Arc *arc, double handle, double b);

/* max |e| of the `custom` cubic with this L. */
double handle_max_radial(const Arc *arc, double handle);

/* φ has the Bézier coefficients (0, 0, a, b, a, 0, 0), as in Dokken et al. */
typedef struct {
    double a;
    double b;
    double K; /* b/a; infinite where a = 0 */
} CubicCoefficients;

/* For an arc within reach whose method has a handle; to full relative precision. */
CubicCoefficients handle_coefficients(const Arc *arc);
