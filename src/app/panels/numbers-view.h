/* One segment's control points, weights and coefficients, as text to select and copy. */
#pragma once

#include <adwaita.h>

#include "app/model/model.h"

#define ARC_TYPE_NUMBERS_VIEW arc_numbers_view_get_type()
G_DECLARE_FINAL_TYPE(ArcNumbersView, arc_numbers_view, ARC, NUMBERS_VIEW, AdwBin)

GtkWidget *arc_numbers_view_new(ArcModel *model);
