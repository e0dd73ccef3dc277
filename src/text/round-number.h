/* The round numbers that scales, gains and steps take. */
#pragma once

/* The exponent of the leading digit. */
int round_decade(double value);

/* Not below the value: 1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6 or 8 times a power of ten. */
double round_number_up(double value);

/* Not above the value: 1, 2 or 5 times a power of ten. */
double round_step_down(double value);

/* The nearest of those that is strictly above the value, and strictly below it. */
double round_step_after(double value);
double round_step_before(double value);
