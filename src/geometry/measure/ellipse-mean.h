/* The mean of |e| for a method's curve on an ellipse. */
#pragma once

#include "geometry/methods/arc.h"
#include "geometry/symmetric/form.h"

double ellipse_mean_radial(const Arc *arc, const UnitForm *form);
