/* The part of the method table that stays within geometry. */
#pragma once

#include "geometry/methods/method.h"
#include "geometry/symmetric/form.h"

/* Solves one segment. False if the arc is out of reach. For `free` it gives `midpoint`'s. */
bool method_solve(const Arc *arc, UnitForm *form);
