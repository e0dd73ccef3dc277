/* The help, the list of keys and the About window. */
#pragma once

#include "app/window/workspace.h"

void window_help_setup(Workspace *self);
