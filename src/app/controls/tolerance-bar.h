/* The radius and the tolerance, above the table of the fewest segments. */
#pragma once

#include <adwaita.h>

#include "app/model/model.h"

#define ARC_TYPE_TOLERANCE_BAR arc_tolerance_bar_get_type()
G_DECLARE_FINAL_TYPE(ArcToleranceBar, arc_tolerance_bar, ARC, TOLERANCE_BAR, GtkWidget)

GtkWidget *arc_tolerance_bar_new(ArcModel *model);
