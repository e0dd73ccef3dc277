/* The extremes of the curvature error for a method's curve on an ellipse. */
#pragma once

#include "geometry/curve/range.h"
#include "geometry/methods/arc.h"
#include "geometry/symmetric/form.h"

/* Over all the arc's segments. `turns` are those of κ. */
Range ellipse_curvature_range(const Arc *arc, const UnitForm *form, const HalfParameters *turns);
