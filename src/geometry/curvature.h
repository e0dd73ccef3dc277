/* The curvature of a counter-clockwise segment, against the unit circle's. */
#pragma once

#include "geometry/form.h"

typedef struct {
    double kappa;  /* infinite at a cusp */
    double excess; /* κ − 1, to full relative precision */
} Curvature;

Curvature curvature_at(const UnitForm *form, const FormPoint *point);

/* κ − 1 at t. */
double curvature_excess(const UnitForm *form, double t);

/* Whether the segment lies along a line: κ is then 0, and so is its limit where the curve stops. */
bool curvature_is_straight(const UnitForm *form);

/* 0, κ's extrema, and ½: κ is monotone between neighbours. */
HalfPlaces curvature_turns(const UnitForm *form);

/* The zeros of κ − 1 after 0. */
HalfPlaces curvature_zeros(const UnitForm *form, const HalfPlaces *turns);
