/* The figures in a piece of prose: numerals, exponents and number words. Subscripts are names, and
 * "one" and "first" are too often no count at all, so those are not figures. */
#pragma once

#include <glib.h>
#include <stdbool.h>

typedef struct {
    int start; /* in bytes */
    int end;
    double value;
    double unit; /* of the last digit shown; 0 for a fraction, which has no digits to round */
} Figure;

/* The first figure that starts at or after the byte `from`. */
bool figure_find(const char *text, int from, Figure *figure);

/* Whether `value` rounds to the figure. A fraction 1/n stands for whatever rounds to that n. */
bool figure_rounds(const Figure *figure, double value);

/* Whether `value` gives the figure when its further digits are dropped. */
bool figure_cuts(const Figure *figure, double value);
