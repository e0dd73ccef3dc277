/* Text files as editors on any system save them. */
#pragma once

#include <glib.h>

/* The lines that were not UTF-8, each list by their numbers from 1. */
typedef struct {
    GArray *legacy; /* read as Windows-1252, which is a guess */
    GArray *mended; /* UTF-8 but for stray bytes, which alone were read so */
} Guesses;

void guesses_clear(Guesses *guesses);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Guesses, guesses_clear)

/* UTF-8, UTF-16, UTF-32 or Windows-1252 with any line ends, as valid UTF-8 with \n. NULL if the
 * bytes are not text. The caller frees the text and clears the guesses. */
char *encoding_decode(GBytes *bytes, Guesses *guesses);
