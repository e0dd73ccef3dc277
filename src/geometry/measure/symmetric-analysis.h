/* The figures of a method's curve, from its factored φ. */
#pragma once

#include "geometry/measure/analysis.h"
#include "geometry/methods/approximation.h"

Analysis symmetric_analysis(const Approximation *approximation);

/* Two of its figures alone, far cheaper, for charts that need hundreds of them. */
double symmetric_max_radial(const Approximation *approximation);
double symmetric_mean_radial(const Approximation *approximation);
