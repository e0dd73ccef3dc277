#include "text/round-number.h"

#include <glib.h>
#include <math.h>

/* Forgives the rounding in a value that is meant to be round. */
static const double slack = 1 + 1e-9;

int round_decade(double value)
{
    return (int)floor(log10(CLAMP(value * slack, 1e-300, 1e300)));
}

double round_number_up(double value)
{
    static const double steps[] = {1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6, 8};
    const double unit = pow(10, round_decade(value));
    for (size_t i = 0; i < G_N_ELEMENTS(steps); i++) {
        if (steps[i] * unit * slack >= value)
            return steps[i] * unit;
    }
    return 10 * unit;
}

double round_step_down(double value)
{
    const double unit = pow(10, round_decade(value));
    const double digits = value * slack / unit;
    return unit * (digits >= 5 ? 5 : digits >= 2 ? 2 : 1);
}

double round_step_after(double value)
{
    /* The widest step, from 2 to 5. */
    const double widest = 2.5;
    return round_step_down(widest * round_step_down(value));
}

double round_step_before(double value)
{
    return round_step_down(value / (slack * slack));
}
