#include "render/chart/axis.h"

#include <glib.h>
#include <math.h>

/* Forgives the rounding in a value that is meant to be round. */
static const double slack = 1 + 1e-9;

double axis_fraction(Axis axis, double value)
{
    if (axis.logarithmic)
        return log(value / axis.low) / log(axis.high / axis.low);
    return (value - axis.low) / (axis.high - axis.low);
}

double axis_value(Axis axis, double fraction)
{
    if (axis.logarithmic)
        return axis.low * pow(axis.high / axis.low, fraction);
    return axis.low + fraction * (axis.high - axis.low);
}

void ticks_add(Ticks *ticks, double value, Numeral label)
{
    if (ticks->count == AXIS_MAX_TICKS)
        return;
    ticks->values[ticks->count] = value;
    ticks->labels[ticks->count++] = label;
}

static bool leaves_three(Axis axis, double step)
{
    return floor(axis.high / step + 1e-9) - ceil(axis.low / step - 1e-9) >= 2;
}

static double step_for(Axis axis, double most)
{
    const double span = axis.high - axis.low;
    most = CLAMP(most, 2, 12);
    double step = round_step_down(span / most);
    /* Never so coarse that fewer than three ticks are left. */
    while (span / step > most) {
        const double next = round_step_after(step);
        if (!(next > step) || !leaves_three(axis, next))
            return leaves_three(axis, 2 * step) ? 2 * step : step;
        step = next;
    }
    return step;
}

static Ticks ticks_scaled(Axis axis, double most, int exponent)
{
    Ticks ticks = {.exponent = exponent};
    if (!(axis.high > axis.low) || !isfinite(axis.high - axis.low))
        return ticks;
    const double step = step_for(axis, most);
    const int decimals = MAX(0, exponent - round_decade(step));
    const double first = ceil(axis.low / step - 1e-9);
    for (int i = 0; i < AXIS_MAX_TICKS && first + i <= axis.high / step + 1e-9; i++) {
        const double value = (first + i) * step;
        const double shown = value / pow(10, exponent);
        ticks_add(&ticks, value, notation_fixed(shown, shown == 0 ? 0 : decimals));
    }
    return ticks;
}

static int exponent_for(Axis axis)
{
    const int decade = round_decade(fmax(fabs(axis.low), fabs(axis.high)) / 1.1);
    return decade < -1 || decade > 3 ? decade : 0;
}

Ticks ticks_linear(Axis axis, double most)
{
    return ticks_scaled(axis, most, exponent_for(axis));
}

Ticks ticks_plain(Axis axis, double most)
{
    return ticks_scaled(axis, most, 0);
}

Ticks ticks_about(Axis axis, double most, double centre, Numeral centre_label, double finest)
{
    if (step_for(axis, most) * slack >= finest) {
        Ticks sums = ticks_plain((Axis){centre + axis.low, centre + axis.high, false}, most);
        for (int i = 0; i < sums.count; i++)
            sums.values[i] -= centre;
        return sums;
    }
    Ticks ticks = ticks_linear(axis, most);
    for (int i = 0; i < ticks.count; i++) {
        const Numeral offset = ticks.labels[i];
        if (ticks.values[i] > 0)
            g_snprintf(ticks.labels[i].text, sizeof offset.text, "+%s", offset.text);
        else if (ticks.values[i] == 0)
            ticks.labels[i] = centre_label;
    }
    return ticks;
}

Ticks ticks_decades(Axis axis, double most)
{
    Ticks ticks = {0};
    const int low = round_decade(axis.low);
    const int high = round_decade(axis.high);
    const int step = (int)ceil((high - low) / CLAMP(most, 1, 12));
    for (int decade = low; decade <= high; decade++) {
        if (decade % MAX(1, step) == 0 && pow(10, decade) * slack >= axis.low)
            ticks_add(&ticks, pow(10, decade),
                      decade == 0 ? notation_fixed(1, 0) : notation_power_of_ten(decade));
    }
    return ticks;
}
