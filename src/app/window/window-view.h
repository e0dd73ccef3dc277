/* Playing, zooming, presenting and the style. */
#pragma once

#include "app/window/workspace.h"

void window_view_setup(Workspace *self);
void window_set_presenting(Workspace *self, bool presenting);
