/* At small angles the last bit of L moves φ by more than its own size, so this one difference is
 * taken with about 32 digits. */
#include "geometry/handle-offset.h"

#include <math.h>

/* The unevaluated sum of two doubles. */
typedef struct {
    double high;
    double low;
} Wide;

static Wide normalised(double high, double low)
{
    const double sum = high + low;
    return (Wide){sum, low - (sum - high)};
}

static Wide product(Wide a, Wide b)
{
    const double high = a.high * b.high;
    return normalised(high, fma(a.high, b.high, -high) + (a.high * b.low + a.low * b.high));
}

static Wide times(Wide a, double factor)
{
    return product(a, (Wide){factor, 0});
}

static Wide difference(Wide a, Wide b)
{
    const double high = a.high - b.high;
    const double taken = a.high - high;
    const double lost = (a.high - (high + taken)) + (taken - b.high);
    return normalised(high, lost + (a.low - b.low));
}

double handle_offset(double handle, double degrees, int segments)
{
    static const Wide pi = {3.141592653589793, 1.2246467991473532e-16};
    const double divisor = 720.0 * segments;
    const double turns = degrees / divisor;
    const Wide x = product(pi, (Wide){turns, fma(-turns, divisor, degrees) / divisor});
    const Wide square = product(x, x);

    /* Lambert: tan x = x/(1 − x²/(3 − x²/(5 − …))), cut where the rest is below 10⁻³³. */
    int odd = 1;
    double rest = 1;
    while (rest > 1e-33) {
        rest *= square.high / (odd * (odd + 2));
        odd += 2;
    }
    Wide above = {odd, 0};
    Wide below = {1, 0};
    for (odd -= 2; odd > 0; odd -= 2) {
        const Wide next = difference(times(above, odd), product(square, below));
        below = above;
        above = next;
    }

    const Wide thrice = times(above, 3);
    return difference(times(thrice, handle), times(product(x, below), 4)).high / thrice.high;
}
