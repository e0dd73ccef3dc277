/* The weights, the slider of conics and the exact curves, above the cone. */
#pragma once

#include "app/model/model.h"
#include <adwaita.h>

#define ARC_TYPE_WEIGHTS_BAR arc_weights_bar_get_type()
G_DECLARE_FINAL_TYPE(ArcWeightsBar, arc_weights_bar, ARC, WEIGHTS_BAR, GtkWidget)

GtkWidget *arc_weights_bar_new(ArcModel *model);
