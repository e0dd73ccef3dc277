/* What \phi, ^2, _1 and ^{n-i} turn into as they are typed. */
#pragma once

#include <glib.h>

enum { EXPANSION_MAX_GROUP = 12 };

typedef struct {
    int length; /* how many characters it replaces; 0 for none */
    char text[3 * EXPANSION_MAX_GROUP + 1];
} Expansion;

/* For the valid UTF-8 that ends where a character has just been typed. */
Expansion shorthand_expand(const char *typed);
