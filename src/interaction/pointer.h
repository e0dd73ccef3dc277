/* What the pointer does in a panel. Points are in that panel's own coordinates. */
#pragma once

#include "interaction/interaction.h"
#include "interaction/modifier.h"

/* What a press would do. */
typedef enum { CURSOR_PLAIN, CURSOR_PROBE, CURSOR_CHOOSE, CURSOR_GRAB, CURSOR_SHIFT } Cursor;

typedef enum { BUTTON_MAIN, BUTTON_MIDDLE } Button;

Cursor interaction_hover(Interaction *self, PanelId panel, Point point);
void interaction_leave(Interaction *self, PanelId panel);

typedef struct {
    Ring ring;     /* with GRIP_NONE if none is lit */
    Point pointer; /* in a geared drag; otherwise the ring's own place */
} LitRing;

/* The ring of a panel that is being dragged, or that a press would take. */
LitRing interaction_lit_ring(const Interaction *self, PanelId panel);

/* From a press to its release is one step for undo, and Escape cancels it. `modifiers` is of
 * Modifier. */
void interaction_press(Interaction *self, PanelId panel, Point point, Button button);
void interaction_move(Interaction *self, Point point, unsigned modifiers);
void interaction_release(Interaction *self);

/* Fills the view with the panel, or shows them all again. */
void interaction_double_click(Interaction *self, PanelId panel);

/* Down is positive, and a touchpad gives parts of a notch. False if the panel does not zoom. */
bool interaction_scroll(Interaction *self, PanelId panel, double notches, double now);

void interaction_pinch(Interaction *self, PanelId panel, Point centre, double factor, double now);

/* The panel in view that zooms, or PANEL_COUNT. */
PanelId interaction_zooming_panel(const Interaction *self);

/* About the pointer if it is over the panel, and else about the probe or the middle. */
void interaction_zoom(Interaction *self, PanelId panel, double factor);

/* A pointer that only happens to lie over a panel, as a new scene appears under it, shows no probe.
 */
void interaction_set_pointer_rests(Interaction *self, bool rests);
