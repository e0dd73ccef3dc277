/* The joins of a method's curve, which its symmetry settles. */
#pragma once

#include "geometry/measure/joins.h"
#include "geometry/methods/approximation.h"

Joins symmetric_joins(const Approximation *approximation);
