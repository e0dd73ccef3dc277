/* The error shapes of least maximum. */
#pragma once

#include "geometry/methods/arc.h"
#include "geometry/symmetric/error-shape.h"

/* The shape of scale 1 with the least maximum, among those of this degree in ω with these ends. */
ErrorShape least_shape(int degree, Ends ends);
