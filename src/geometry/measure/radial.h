/* The largest radial error, for those who need no more than that. */
#pragma once

#include "geometry/methods/arc.h"
#include "geometry/symmetric/form.h"

/* max |e| before any stretching. */
double radial_max_on_circle(const UnitForm *form);

/* max |e| against the arc's circle or ellipse. */
double radial_max(const Arc *arc, const UnitForm *form);
