/* One thing that a menu, a button or a key can ask for. */
#pragma once

#include "interaction/interaction.h"

/* `which` tells apart the commands that share their functions. A command with choices gets the
 * index of the choice in its place. */
typedef struct {
    char name[40];
    /* NULL for one that only a window can carry out, which is passed on to the observer. */
    void (*run)(Interaction *self, int which);
    /* Why it does not apply now, translated; or NULL. One that always applies has none. */
    const char *(*obstacle)(const Interaction *self, int which);
    /* For a switch, whether it is on; for choices, the index of the one in force, or −1. May be
     * NULL. */
    int (*state)(const Interaction *self, int which);
    int which;
    const char *const *choices; /* ending with NULL; or NULL */
    const char *setting;        /* that a scene must offer for it to apply; may be NULL */
} Command;

/* Adds the rows of a table to an array of Command. */
#define COMMANDS_ADD(commands, table) g_array_append_vals(commands, table, G_N_ELEMENTS(table))
