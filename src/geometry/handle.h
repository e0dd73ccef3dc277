/* The landscape of the handle length L, at an arc's angle. */
#pragma once

#include "geometry/approximation.h"
#include "geometry/cubic.h"

/* The L that `method` picks for this arc; NAN if it has none or is out of reach. */
double handle_of_method(const Arc *arc, MethodId method);

/* max |e| of the `custom` cubic with this L. */
double handle_max_radial(const Arc *arc, double handle);

/* For an approximation that has a handle; to full relative precision. */
CubicCoefficients handle_coefficients(const Approximation *approximation);
