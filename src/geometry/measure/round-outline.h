/* Whether a whole closed subpath is round, whatever it is made of. */
#pragma once

#include "geometry/measure/drawn-arc.h"

/* Measures the subpath against one circle. False if it is open, too far from any circle, or a
 * polygon of few sides; and if only ellipses are looked for. */
bool round_outline_measure(const Subpath *subpath, const Criteria *criteria, DrawnArc *outline);
