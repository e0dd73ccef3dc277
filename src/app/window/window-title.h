/* The window's title, which names what is open. */
#pragma once

#include "app/window/workspace.h"

void window_title_setup(Workspace *self);
