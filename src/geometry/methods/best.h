/* The curves of least max |φ|. Each solver expects an arc within its reach. */
#pragma once

#include "geometry/methods/arc.h"
#include "geometry/methods/reach.h"
#include "geometry/symmetric/form.h"

UnitForm solve_quartic(const Arc *arc);
UnitForm solve_best(const Arc *arc);

Reach reach_quartic(const Arc *arc);
Reach reach_best(const Arc *arc);
