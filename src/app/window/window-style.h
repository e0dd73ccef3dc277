/* Light or dark, and controls that grow and shrink with the window. */
#pragma once

#include "app/window/workspace.h"

void window_style_setup(Workspace *self);
