/* Chooses what a figure shows, its size and its format, with a preview. */
#pragma once

#include "app/window/workspace.h"
#include "render/figure/figure.h"

#define ARC_TYPE_FIGURE_DIALOG arc_figure_dialog_get_type()
G_DECLARE_FINAL_TYPE(ArcFigureDialog, arc_figure_dialog, ARC, FIGURE_DIALOG, AdwWindow)

GtkWindow *arc_figure_dialog_new(Workspace *workspace);

/* With a film's own rows too, and a preview that moves. */
GtkWindow *arc_figure_dialog_new_for_film(Workspace *workspace);

/* Puts a picture on the clipboard, and says so in the window. */
void figure_copy(Workspace *workspace, const Figure *figure);
