/* The curvature of a counter-clockwise segment, against the unit circle's. */
#pragma once

#include "geometry/symmetric/form.h"

Curvature curvature_at(const UnitForm *form, const CircleJet *point);

/* κ − 1 at t. */
double curvature_excess(const UnitForm *form, double t);

/* Whether the segment lies along a line: κ is then 0, and so is its limit where the curve stops. */
bool curvature_is_straight(const UnitForm *form);

/* 0, κ's extrema, and ½: κ is monotone between neighbours. */
HalfParameters curvature_turns(const UnitForm *form);

/* The zeros of κ − 1 after 0. */
HalfParameters curvature_zeros(const UnitForm *form, const HalfParameters *turns);
