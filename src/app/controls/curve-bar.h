/* Play, and the ways to move the view, below the curve. */
#pragma once

#include <adwaita.h>

#include "app/model/model.h"

#define ARC_TYPE_CURVE_BAR arc_curve_bar_get_type()
G_DECLARE_FINAL_TYPE(ArcCurveBar, arc_curve_bar, ARC, CURVE_BAR, AdwBin)

GtkWidget *arc_curve_bar_new(ArcModel *model);
