/* The cubic methods. Each solver expects an arc within its reach. */
#pragma once

#include "geometry/methods/arc.h"
#include "geometry/methods/reach.h"
#include "geometry/symmetric/form.h"

UnitForm solve_osculating(const Arc *arc);
UnitForm solve_midpoint(const Arc *arc);
UnitForm solve_balanced(const Arc *arc);
UnitForm solve_equioscillating(const Arc *arc);
UnitForm solve_minimax(const Arc *arc);
UnitForm solve_scaled(const Arc *arc);
UnitForm solve_custom(const Arc *arc);

Reach reach_osculating(const Arc *arc);
Reach reach_midpoint(const Arc *arc);
Reach reach_balanced(const Arc *arc);
Reach reach_equioscillating(const Arc *arc);
Reach reach_minimax(const Arc *arc);
Reach reach_custom(const Arc *arc);
