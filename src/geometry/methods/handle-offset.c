/* At small angles the last bit of L moves φ by more than its own size, so this one difference is
 * taken with about 32 digits. */
#include "geometry/methods/handle-offset.h"

#include <math.h>

#include "geometry/curve/wide.h"

double handle_offset(double handle, double degrees, int segments)
{
    static const Wide pi = {3.141592653589793, 1.2246467991473532e-16};
    const double divisor = 720.0 * segments;
    const double turns = degrees / divisor;
    const Wide x = wide_product(pi, (Wide){turns, fma(-turns, divisor, degrees) / divisor});
    const Wide square = wide_product(x, x);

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
        const Wide next = wide_difference(wide_times(above, odd), wide_product(square, below));
        below = above;
        above = next;
    }

    const Wide thrice = wide_times(above, 3);
    return wide_difference(wide_times(thrice, handle), wide_times(wide_product(x, below), 4)).high /
           thrice.high;
}
