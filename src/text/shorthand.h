/* What \phi, ^2 and _1 turn into as they are typed. */
#pragma once

#include <glib.h>

typedef struct {
    int length; /* how many characters it replaces; 0 for none */
    char text[8];
} Expansion;

/* For the valid UTF-8 that ends where a character has just been typed. */
Expansion shorthand_expand(const char *typed);
