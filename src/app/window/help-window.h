/* The help topics, in a window that can stay open beside the main one. */
#pragma once

#include <adwaita.h>

#include "app/window/workspace.h"

#define ARC_TYPE_HELP_WINDOW arc_help_window_get_type()
G_DECLARE_FINAL_TYPE(ArcHelpWindow, arc_help_window, ARC, HELP_WINDOW, AdwWindow)

/* The workspace must outlive it. Closing it only hides it. */
GtkWindow *arc_help_window_new(Workspace *workspace);
