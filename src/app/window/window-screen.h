/* Shows the parts of the window that the Interaction's Screen asks for. */
#pragma once

#include "app/window/workspace.h"

void window_screen_setup(Workspace *self);
