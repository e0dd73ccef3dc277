#include "interaction/screen.h"

#include "interaction/interaction-private.h"

/* In pixels: a stage narrower than this cannot give up the width of another side panel. */
static const double room_for_a_side_panel = 760;

Screen interaction_screen(const Interaction *self)
{
    const ScreenState *state = &self->screen;
    const bool kept = !state->presenting || state->tools_kept || state->shows_options;
    return (Screen){
        .presenting = state->presenting,
        .blank = state->blank,
        .shows_tools = kept || state->tools_called,
        .shows_curve_tools = kept,
        .shows_options = state->shows_options,
        .pointing = state->pointing,
        .shows_sliders = !state->sliders_hidden,
        .lists_scenes = state->lists_scenes && self->document.bookmark.lecture != NULL,
    };
}

void interaction_set_presenting(Interaction *self, bool presenting)
{
    if (self->screen.presenting == presenting)
        return;
    self->screen = (ScreenState){.presenting = presenting};
    interaction_announce(self, CHANGED_SCREEN);
}

void interaction_show_side_panel(Interaction *self, SidePanel panel, bool shown)
{
    ScreenState *state = &self->screen;
    bool *flag = panel == SIDE_SCENES ? &state->lists_scenes : &state->shows_options;
    if (shown && !*flag && self->stage_size.x < room_for_a_side_panel)
        state->lists_scenes = state->shows_options = false;
    *flag = shown;
    interaction_announce(self, CHANGED_SCREEN);
}

void interaction_call_tools(Interaction *self, bool called)
{
    /* A drag would jump if the stage moved under it. */
    if (!self->screen.presenting || self->screen.tools_called == called ||
        self->drag.kind != DRAG_NONE)
        return;
    self->screen.tools_called = called;
    interaction_announce(self, CHANGED_SCREEN);
}

bool interaction_wake(Interaction *self)
{
    if (!self->screen.blank)
        return false;
    self->screen.blank = false;
    interaction_announce(self, CHANGED_SCREEN);
    return true;
}
