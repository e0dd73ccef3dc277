/* The line that says what the pointer can do where it is. */
#pragma once

#include "interaction/interaction.h"

/* Translated. Both are empty while the pointer is on no panel. */
typedef struct {
    Phrase action; /* what a drag or a click does, or why it cannot */
    Phrase more;   /* the keys that change it, and the other gestures */
} Hint;

/* It may change with CHANGED_POINTER, CHANGED_STUDY and CHANGED_SCREEN. A hall is told only of
 * rings. */
Hint interaction_hint(const Interaction *self);
