/* Keeps the focus where the window's keys work. */
#pragma once

#include "app/window/workspace.h"

void window_focus_setup(Workspace *self);

/* Moves it to the scene's first slider, or else to that of α, or else to nothing. */
void window_focus_rest(Workspace *self);

/* Whether the focus is on a widget that is no longer on screen. */
bool window_focus_is_lost(const Workspace *self);
