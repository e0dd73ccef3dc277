/* The About window. */
#pragma once

#include "app/window/workspace.h"

void window_about_setup(Workspace *self);
