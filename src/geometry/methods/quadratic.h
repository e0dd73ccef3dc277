/* The quadratic methods. Each solver expects an arc within its reach. */
#pragma once

#include "geometry/methods/arc.h"
#include "geometry/methods/reach.h"
#include "geometry/symmetric/form.h"

UnitForm solve_best_quadratic(const Arc *arc);
UnitForm solve_rational(const Arc *arc);

Reach reach_rational(const Arc *arc);
