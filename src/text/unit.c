#include "text/unit.h"

#include <glib.h>
#include <math.h>
#include <string.h>

/* The point and the pixel are those of CSS and PostScript. */
static const struct {
    const char *id;
    double millimetres;
} units[UNIT_COUNT] = {{"", NAN},         {"mm", 1},         {"cm", 10},
                       {"m", 1000},       {"um", 0.001},     {"in", 25.4},
                       {"pt", 25.4 / 72}, {"px", 25.4 / 96}, {"%", NAN}};

const char *unit_id(Unit unit)
{
    return units[unit].id;
}

const char *unit_symbol(Unit unit)
{
    return unit == UNIT_UM ? "µm" : units[unit].id;
}

double unit_millimetres(Unit unit)
{
    return units[unit].millimetres;
}

Unit unit_of_size(double millimetres)
{
    for (Unit unit = 0; unit < UNIT_COUNT; unit++)
        if (fabs(millimetres / units[unit].millimetres - 1) < 1e-5)
            return unit;
    return UNIT_NONE;
}

static bool cut(char *text, const char *ending)
{
    const size_t length = strlen(text);
    const bool found =
        length > strlen(ending) && g_ascii_strcasecmp(text + length - strlen(ending), ending) == 0;
    if (found)
        text[length - strlen(ending)] = '\0';
    return found;
}

Unit unit_take(char *text)
{
    /* The micro sign, and the Greek letter that looks like it. */
    if (cut(text, "\u00B5m") || cut(text, "\u03BCm"))
        return UNIT_UM;
    for (Unit unit = UNIT_MM; unit < UNIT_COUNT; unit++)
        if (unit != UNIT_M && cut(text, units[unit].id))
            return unit;
    return cut(text, "m") ? UNIT_M : UNIT_NONE;
}
