/* Uniform B-splines on a regular polygon, and the polygon itself. Each solver expects an arc within
 * its reach. */
#pragma once

#include "geometry/methods/arc.h"
#include "geometry/methods/reach.h"
#include "geometry/symmetric/form.h"

UnitForm solve_spline(const Arc *arc);
UnitForm solve_chords(const Arc *arc);

/* Of both. */
Reach reach_polygon(const Arc *arc);
