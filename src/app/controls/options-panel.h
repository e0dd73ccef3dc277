/* The side panel with the layers, the methods to compare, the shape and the ways to reshape. */
#pragma once

#include <adwaita.h>

#include "app/model/model.h"

#define ARC_TYPE_OPTIONS_PANEL arc_options_panel_get_type()
G_DECLARE_FINAL_TYPE(ArcOptionsPanel, arc_options_panel, ARC, OPTIONS_PANEL, AdwBin)

GtkWidget *arc_options_panel_new(ArcModel *model);
