/* Stepping through the open lecture, and editing it. */
#pragma once

#include "app/window/workspace.h"

void window_lecture_setup(Workspace *self);
