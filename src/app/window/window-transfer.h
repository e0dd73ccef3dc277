/* What other programs hand over: files, SVG and path data that are pasted or dropped. */
#pragma once

#include "app/window/workspace.h"

void window_transfer_setup(Workspace *self);
