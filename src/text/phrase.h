/* Short formatted lines that need no freeing. */
#pragma once

#include <glib.h>

typedef struct {
    char text[384];
} Phrase;

G_GNUC_PRINTF(1, 2) Phrase phrase(const char *format, ...);

/* Frees `text`. */
Phrase phrase_take(char *text);

/* A magnification, to stand after "×": 500, 289 000, 10⁹, 20 billion or 2·10¹⁹. */
Phrase phrase_factor(double factor);

/* A measured ratio, to stand before "×": 1.39, 289 000, 2.9 billion or ≈10¹⁹. */
Phrase phrase_ratio(double ratio);
