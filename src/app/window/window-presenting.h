/* Presenting: the full screen, and what a lecturer can still reach in it. */
#pragma once

#include "app/window/workspace.h"

void window_presenting_setup(Workspace *self);
void window_set_presenting(Workspace *self, bool presenting);
void window_set_blank(Workspace *self, bool blank);
