/* Numbers of about 32 digits, each the unevaluated sum of two doubles (Dekker, 1971). */
#pragma once

#include <math.h>

typedef struct {
    double high;
    double low;
} Wide;

static inline Wide wide_of(double value)
{
    return (Wide){value, 0};
}

static inline Wide wide_normalised(double high, double low)
{
    const double sum = high + low;
    return (Wide){sum, low - (sum - high)};
}

static inline Wide wide_product(Wide a, Wide b)
{
    const double high = a.high * b.high;
    return wide_normalised(high, fma(a.high, b.high, -high) + (a.high * b.low + a.low * b.high));
}

static inline Wide wide_times(Wide a, double factor)
{
    return wide_product(a, wide_of(factor));
}

static inline Wide wide_difference(Wide a, Wide b)
{
    const double high = a.high - b.high;
    const double taken = a.high - high;
    const double lost = (a.high - (high + taken)) + (taken - b.high);
    return wide_normalised(high, lost + (a.low - b.low));
}

static inline Wide wide_sum(Wide a, Wide b)
{
    return wide_difference(a, (Wide){-b.high, -b.low});
}

static inline Wide wide_quotient(Wide a, double divisor)
{
    const double high = a.high / divisor;
    return wide_normalised(high, (fma(-high, divisor, a.high) + a.low) / divisor);
}
