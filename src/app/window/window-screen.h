/* Shows the parts of the window that the Interaction's Screen asks for. */
#pragma once

#include "app/window/workspace.h"

void window_screen_setup(Workspace *self);

/* For the strips of controls. Call it before they follow the model, so that a strip which goes has
 * lost the focus by the time it hides any of its rows. */
void window_screen_setup_strips(Workspace *self);
