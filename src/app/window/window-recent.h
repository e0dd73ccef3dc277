/* The files that were last opened or saved, in the Open menu. */
#pragma once

#include "app/window/workspace.h"

/* Puts a file first. It does nothing in a window without settings. */
void window_recent_add(Workspace *self, const char *path);

/* Lists them now, and after each change. Their action is `win.open-recent`, with their address. */
void window_recent_list(Workspace *self);

void window_recent_forget(Workspace *self, const char *address);
