/* What each key does. */
#pragma once

#include "interaction/interaction.h"
#include "interaction/modifier.h"

/* What has the keyboard's focus, as far as that may want a key for itself. */
typedef enum {
    FOCUS_OTHER,
    FOCUS_PANEL,
    FOCUS_BUTTON,
    FOCUS_POPOVER,
    FOCUS_TEXT,
    FOCUS_VALUE, /* text that stands for a setting, and has no undo of its own */
} Focus;

typedef struct {
    const char *name;   /* as X11 and GDK have it, a letter in lower case: "a", "plus", "Page_Up" */
    unsigned modifiers; /* of Modifier */
    Focus focus;
    PanelId panel; /* with FOCUS_PANEL */
} Keystroke;

/* False if the key is left to whatever has the focus. */
bool interaction_key(Interaction *self, Keystroke key, double now);

/* Whether it runs a command of the table, with that focus. */
bool key_is_shortcut(Keystroke key);
