/* Opening files, and saving and closing lectures, without ever losing unsaved work. */
#pragma once

#include "app/window/workspace.h"

void window_files_setup(Workspace *self);
void window_open_path(Workspace *self, const char *path);

/* Shows why a file was not read, or what in it was passed over. Either may be NULL. */
void window_report_reading(Workspace *self, const char *failure, const GPtrArray *warnings);

/* True if there is unsaved work; the viewer is then asked, and the window closes if they agree. */
bool window_asks_before_closing(Workspace *self);
