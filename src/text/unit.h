/* Units of length. */
#pragma once

#include <stdbool.h>

typedef enum {
    UNIT_NONE,
    UNIT_MM,
    UNIT_CM,
    UNIT_M,
    UNIT_UM,
    UNIT_IN,
    UNIT_PT,
    UNIT_PX,
    UNIT_PERCENT,
    UNIT_COUNT
} Unit;

/* In ASCII, as in files; "" for none. */
const char *unit_id(Unit unit);

/* As people read it. */
const char *unit_symbol(Unit unit);

/* NAN for none, and for per cent. */
double unit_millimetres(Unit unit);

/* The unit of that size, or none. */
Unit unit_of_size(double millimetres);

/* Cuts the unit, if there is one, off the end of a text in place. */
Unit unit_take(char *text);
