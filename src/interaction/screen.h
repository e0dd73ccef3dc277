/* Which parts of the window show: at the desk, and while presenting. */
#pragma once

#include "interaction/interaction.h"

/* It may change with CHANGED_SCREEN and with CHANGED_LECTURE. */
typedef struct {
    bool presenting;
    bool blank;
    bool shows_tools;       /* the header bar and the page's bar */
    bool shows_curve_tools; /* the bar below the curve */
    bool shows_options;
    bool shows_sliders;
    bool lists_scenes;
    bool pointing; /* the mouse is a presenter's pointer */
} Screen;

Screen interaction_screen(const Interaction *self);

void interaction_set_presenting(Interaction *self, bool presenting);

typedef enum { SIDE_SCENES, SIDE_OPTIONS } SidePanel;

/* In a narrow window the one that opens closes the other. */
void interaction_show_side_panel(Interaction *self, SidePanel panel, bool shown);

/* While presenting, the tools come when the pointer is at the top edge, and go when it leaves. */
void interaction_call_tools(Interaction *self, bool called);

/* Brings the picture back to a blank screen. False if it was not blank. The key or click that does
 * this should do nothing else. */
bool interaction_wake(Interaction *self);
