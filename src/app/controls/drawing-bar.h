/* A drawing's name, and how its arcs are found and measured, above its outline. */
#pragma once

#include <adwaita.h>

#include "app/model/model.h"

#define ARC_TYPE_DRAWING_BAR (arc_drawing_bar_get_type())
G_DECLARE_FINAL_TYPE(ArcDrawingBar, arc_drawing_bar, ARC, DRAWING_BAR, AdwBin)

GtkWidget *arc_drawing_bar_new(ArcModel *model);
