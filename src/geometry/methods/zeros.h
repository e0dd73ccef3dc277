/* The curve whose φ has chosen zeros. Each solver expects an arc within its reach. */
#pragma once

#include "geometry/methods/arc.h"
#include "geometry/methods/reach.h"
#include "geometry/symmetric/form.h"

/* The zeros of `zeros` are the arc's own, and each rival quartic has its fixed ones. */
UnitForm solve_zeros(const Arc *arc);
Reach reach_zeros(const Arc *arc);
