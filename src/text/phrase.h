/* Short formatted lines that need no freeing. */
#pragma once

#include <glib.h>

typedef struct {
    char text[384];
} Phrase;

G_GNUC_PRINTF(1, 2) Phrase phrase(const char *format, ...);

/* Frees `text`. */
Phrase phrase_take(char *text);

/* A number to stand after "×": 500, 10⁹ or 2·10¹⁹. */
Phrase phrase_factor(double factor);
