/* Playing, zooming and the style. */
#pragma once

#include "app/window/workspace.h"

void window_view_setup(Workspace *self);
