/* The Export menu. */
#pragma once

#include "app/window/workspace.h"

void window_export_setup(Workspace *self);
