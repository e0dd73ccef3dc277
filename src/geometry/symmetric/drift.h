/* How far the parameter is from being linear in the angle. */
#pragma once

#include "geometry/symmetric/form.h"

/* Radians by which `position`, the form's point at t in that segment, is ahead of θ·t.
 * Continuous along the whole arc, except through the centre. */
double drift_at(const UnitForm *form, int segment, double t, Point position);

/* Whether the segment sweeps θ round the centre, and neither passes through it nor behind it. */
bool drift_goes_round(const UnitForm *form);
