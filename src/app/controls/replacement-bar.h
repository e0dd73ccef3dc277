/* The switch between a drawing's own curve and its replacement, above the list of arcs. */
#pragma once

#include <adwaita.h>

#include "app/model/model.h"

#define ARC_TYPE_REPLACEMENT_BAR arc_replacement_bar_get_type()
G_DECLARE_FINAL_TYPE(ArcReplacementBar, arc_replacement_bar, ARC, REPLACEMENT_BAR, AdwBin)

GtkWidget *arc_replacement_bar_new(ArcModel *model);
