/* An interval of values. */
#pragma once

#include <math.h>

#include "geometry/curve/numeric.h"

typedef struct {
    double low;
    double high;
} Range;

#define RANGE_EMPTY ((Range){INFINITY, -INFINITY})

static inline Range range_include(Range range, double value)
{
    return (Range){numeric_min(value, range.low), numeric_max(value, range.high)};
}

static inline Range range_union(Range a, Range b)
{
    return (Range){numeric_min(b.low, a.low), numeric_max(b.high, a.high)};
}

/* The greatest size of a value in it. */
static inline double range_peak(Range range)
{
    return numeric_max(fabs(range.low), fabs(range.high));
}

/* The range of the values times 1 or −1. Adding to zero turns −0 into 0. */
static inline Range range_signed(Range range, double sign)
{
    return sign < 0 ? (Range){0 - range.high, 0 - range.low}
                    : (Range){0 + range.low, 0 + range.high};
}

/* How far it reaches upward for a positive sign, and downward for a negative one. */
static inline double range_extreme(Range range, double sign)
{
    return sign > 0 ? range.high : -range.low;
}

static inline double range_clamp(double value, Range range)
{
    return numeric_max(range.low, numeric_min(value, range.high));
}
