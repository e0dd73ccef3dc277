/* The solvers behind the method table. Each expects an arc within its reach. */
#pragma once

#include "geometry/form.h"
#include "geometry/method.h"

UnitForm solve_osculating(const Arc *arc);
UnitForm solve_midpoint(const Arc *arc);
UnitForm solve_balanced(const Arc *arc);
UnitForm solve_equioscillating(const Arc *arc);
UnitForm solve_minimax(const Arc *arc);
UnitForm solve_scaled(const Arc *arc);
UnitForm solve_custom(const Arc *arc);
UnitForm solve_quartic(const Arc *arc);
UnitForm solve_best(const Arc *arc);
UnitForm solve_best_quadratic(const Arc *arc);
UnitForm solve_rational(const Arc *arc);

Reach reach_osculating(const Arc *arc);
Reach reach_midpoint(const Arc *arc);
Reach reach_balanced(const Arc *arc);
Reach reach_equioscillating(const Arc *arc);
Reach reach_minimax(const Arc *arc);
Reach reach_custom(const Arc *arc);
Reach reach_quartic(const Arc *arc);
Reach reach_best(const Arc *arc);
Reach reach_rational(const Arc *arc);
