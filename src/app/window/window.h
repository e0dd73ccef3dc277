/* The main window. */
#pragma once

#include <adwaita.h>

#include "lecture/launch.h"

#define ARC_TYPE_WINDOW arc_window_get_type()
G_DECLARE_FINAL_TYPE(ArcWindow, arc_window, ARC, WINDOW, AdwApplicationWindow)

/* `settings` may be NULL. */
ArcWindow *arc_window_new(GtkApplication *application, GSettings *settings, const Launch *launch);

/* Shows the window, and then whatever there is to say about how it was started. */
void arc_window_start(ArcWindow *self, const Launch *launch);
