#include "text/decimal-mark.h"

#include <glib.h>
#include <string.h>

/* As printf writes it: localeconv is not safe on several threads. */
DecimalMark decimal_mark(void)
{
    char half[16];
    g_snprintf(half, sizeof half, "%.1f", 0.5);
    DecimalMark mark;
    g_strlcpy(mark.text, half + 1, MIN(strlen(half) - 1, sizeof mark.text));
    return mark;
}
