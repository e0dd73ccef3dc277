#include "interaction/keys.h"

#include "interaction/commands.h"
#include "interaction/document.h"
#include "interaction/grips.h"
#include "interaction/interaction-private.h"
#include "interaction/screen.h"
#include "study/edits.h"

enum { SHIFT = MODIFIER_SHIFT, CONTROL = MODIFIER_CONTROL, ALT = MODIFIER_ALT };

typedef enum {
    WHILE_TYPING = 1 << 0, /* it works in a text field too */
    QUIET = 1 << 1,        /* where it does not apply it does not say why */
    IN_VALUES = 1 << 2,    /* it works in the field of a setting too */
} Manner;

typedef struct {
    const char *key;
    unsigned modifiers;
    unsigned manner;
    const char *command;
    const char *choice;
} Shortcut;

#define UP_AND_DOWN(key, name)                                                                     \
    {key, .command = name "-up"},                                                                  \
    {                                                                                              \
        key, SHIFT, .command = name "-down"                                                        \
    }

static const Shortcut shortcuts[] = {
    UP_AND_DOWN("a", "alpha"),
    UP_AND_DOWN("n", "segments"),
    UP_AND_DOWN("m", "method"),
    UP_AND_DOWN("l", "handle"),
    UP_AND_DOWN("f", "fine-handle"),
    UP_AND_DOWN("t", "probe"),
    UP_AND_DOWN("g", "gain"),
    UP_AND_DOWN("o", "arc"),
    UP_AND_DOWN("d", "degree"),
    {"r", .command = "level-once"},
    {"r", SHIFT, .command = "level"},
    {"BackSpace", .command = "back"},
    {"p", .command = "select-next"},
    {"p", SHIFT, .command = "select-previous"},
    {"v", .command = "overlay"},
    {"s", .command = "one-segment"},
    {"k", .command = "lock"},
    {"q", .command = "lift-focus"},

    {"plus", .command = "zoom-in"},
    {"equal", .command = "zoom-in"},
    {"KP_Add", .command = "zoom-in"},
    {"plus", CONTROL, .command = "zoom-in"},
    {"minus", .command = "zoom-out"},
    {"KP_Subtract", .command = "zoom-out"},
    {"minus", CONTROL, .command = "zoom-out"},
    {"0", .command = "fit"},
    {"0", CONTROL, .command = "fit"},
    {"w", .command = "worst"},
    {"1", .command = "fill-1"},
    {"2", .command = "fill-2"},
    {"3", .command = "fill-3"},
    {"4", .command = "fill-4"},
    {"1", ALT, WHILE_TYPING, "page", "errors"},
    {"2", ALT, WHILE_TYPING, "page", "convergence"},
    {"3", ALT, WHILE_TYPING, "page", "handle"},
    {"4", ALT, WHILE_TYPING, "page", "parameter"},
    {"5", ALT, WHILE_TYPING, "page", "tolerance"},
    {"6", ALT, WHILE_TYPING, "page", "numbers"},
    {"7", ALT, WHILE_TYPING, "page", "weights"},

    {"z", CONTROL, QUIET | IN_VALUES, .command = "undo"},
    {"z", CONTROL | SHIFT, QUIET | IN_VALUES, .command = "redo"},
    {"y", CONTROL, QUIET | IN_VALUES, .command = "redo"},
    {"r", CONTROL, WHILE_TYPING, .command = "reset"},

    {"Page_Down", 0, WHILE_TYPING | QUIET, .command = "next"},
    {"Page_Up", 0, WHILE_TYPING | QUIET, .command = "previous"},
    {"F5", 0, WHILE_TYPING, .command = "present"},
    {"F8", 0, WHILE_TYPING, .command = "options"},
    {"F9", 0, WHILE_TYPING, .command = "scenes"},
    {"b", .command = "blank"},
    {"period", .command = "blank"},
    {"c", .command = "tools"},
    {"h", .command = "sliders"},
    {"x", .command = "point"},
    {"n", CONTROL, WHILE_TYPING, .command = "add-scene"},
    {"u", CONTROL, IN_VALUES, .command = "update-scene"},

    {"o", CONTROL, WHILE_TYPING, .command = "open"},
    {"v", CONTROL, .command = "paste"},
    {"g", CONTROL, WHILE_TYPING, .command = "glyph"},
    {"s", CONTROL, WHILE_TYPING, .command = "save"},
    {"s", CONTROL | SHIFT, WHILE_TYPING, .command = "save-as"},
    {"w", CONTROL, WHILE_TYPING, .command = "close-lecture"},
    {"e", CONTROL, WHILE_TYPING, .command = "export-figure"},
    {"c", CONTROL | SHIFT, WHILE_TYPING, .command = "copy-image"},
    {"F1", 0, WHILE_TYPING, .command = "help"},
    {"question", CONTROL, WHILE_TYPING, .command = "show-help-overlay"},
    {"q", CONTROL, WHILE_TYPING, .command = "quit"},
};

static bool works_in(const Shortcut *shortcut, Focus focus)
{
    return focus == FOCUS_TEXT    ? shortcut->manner & WHILE_TYPING
           : focus == FOCUS_VALUE ? shortcut->manner & (WHILE_TYPING | IN_VALUES)
                                  : true;
}

static const Shortcut *find_shortcut(Keystroke key)
{
    /* Whether a sign or a digit needs Shift depends on the keyboard. */
    const bool letter = g_ascii_islower(key.name[0]) && key.name[1] == '\0';
    const unsigned modifiers = letter ? key.modifiers : key.modifiers & ~SHIFT;
    for (size_t i = 0; i < G_N_ELEMENTS(shortcuts); i++)
        if (g_str_equal(shortcuts[i].key, key.name) && shortcuts[i].modifiers == modifiers &&
            works_in(&shortcuts[i], key.focus))
            return &shortcuts[i];
    return NULL;
}

bool key_is_shortcut(Keystroke key)
{
    return find_shortcut(key) != NULL;
}

/* A hall is not told of a stray key. */
static void run_shortcut(Interaction *self, const Shortcut *shortcut)
{
    if (!interaction_command(self, shortcut->command, shortcut->choice, self->now) &&
        !(shortcut->manner & QUIET) && !self->screen.presenting)
        interaction_say(self, MESSAGE_REFUSAL,
                        interaction_obstacle(self, commands_find(shortcut->command)));
}

/* On the canvas, where y grows downward; (0, 0) for any other key. */
static Point arrow_of(const char *key)
{
    return (Point){g_str_equal(key, "Right") - g_str_equal(key, "Left"),
                   g_str_equal(key, "Down") - g_str_equal(key, "Up")};
}

/* The command of a key that a focused widget may want for itself, or NULL. */
static const char *shared_command(const Interaction *self, Keystroke key)
{
    if (key.focus == FOCUS_TEXT || key.focus == FOCUS_VALUE || key.focus == FOCUS_POPOVER ||
        (key.modifiers & ~SHIFT) != 0)
        return NULL;
    if (g_str_equal(key.name, "Escape"))
        return "escape";
    if (g_str_equal(key.name, "space"))
        return key.focus != FOCUS_BUTTON ? "play" : NULL;
    /* A clicker may send arrows, so while presenting a lecture they never move a ring. */
    const Point arrow = arrow_of(key.name);
    if (point_length(arrow) == 0 || !self->screen.presenting || document_length(self) == 0)
        return NULL;
    return arrow.x + arrow.y > 0 ? "next" : "previous";
}

static bool press_in_panel(Interaction *self, Keystroke key)
{
    const Point arrow = arrow_of(key.name);
    if (point_length(arrow) > 0 && interaction_nudge_ring(self, key.panel, arrow, key.modifiers))
        return true;

    const Press press = interaction_press_at(self, key.panel, (Point){0, 0});
    Scene scene = self->study.scene;
    if (g_str_equal(key.name, "Return") || g_str_equal(key.name, "KP_Enter"))
        scene = edit_toggle_panel(&self->study, key.panel);
    else if (point_length(arrow) == 0 || !panel_step(key.panel, &press, arrow, &scene))
        return false;
    interaction_edit(self, &scene);
    return true;
}

bool interaction_key(Interaction *self, Keystroke key, double now)
{
    self->now = now;
    if (interaction_wake(self))
        return true;
    const Shortcut *shortcut = find_shortcut(key);
    if (shortcut != NULL) {
        run_shortcut(self, shortcut);
        return true;
    }
    const char *command = shared_command(self, key);
    if (command != NULL) {
        interaction_command(self, command, NULL, now);
        return true;
    }
    return key.focus == FOCUS_PANEL && interaction_layout(self).shown[key.panel] &&
           press_in_panel(self, key);
}
