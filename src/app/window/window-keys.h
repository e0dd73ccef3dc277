/* The keys that work whatever has the focus, unless that is a text field. */
#pragma once

#include "app/window/workspace.h"

void window_keys_setup(Workspace *self);
