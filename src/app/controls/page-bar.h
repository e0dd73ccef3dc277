/* The tabs of the pages, and what their charts show, above the page. */
#pragma once

#include <adwaita.h>

#include "app/model/model.h"

#define ARC_TYPE_PAGE_BAR arc_page_bar_get_type()
G_DECLARE_FINAL_TYPE(ArcPageBar, arc_page_bar, ARC, PAGE_BAR, AdwBin)

GtkWidget *arc_page_bar_new(ArcModel *model);
