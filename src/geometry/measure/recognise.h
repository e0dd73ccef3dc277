/* Which method drew a curve. */
#pragma once

#include "geometry/curve/contour.h"
#include "geometry/measure/true-arc.h"

/* The nearest method whose control points, between the curve's own joints on the ellipse that was
 * meant, agree to within what rounding to steps of `rounding` does. METHOD_COUNT if none does. */
MethodId recognise_method(const Contour *contour, const TrueArc *meant, double rounding);
