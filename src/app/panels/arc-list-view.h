/* A drawing's arcs, from the worst to the best, in a list that scrolls. */
#pragma once

#include <adwaita.h>

#include "app/model/model.h"

#define ARC_TYPE_LIST_VIEW arc_list_view_get_type()
G_DECLARE_FINAL_TYPE(ArcListView, arc_list_view, ARC, LIST_VIEW, AdwBin)

GtkWidget *arc_list_view_new(ArcModel *model);
