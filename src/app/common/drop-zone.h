/* Lies over the window while something is dragged onto it, and says what a drop would do. */
#pragma once

#include <adwaita.h>

#define ARC_TYPE_DROP_ZONE arc_drop_zone_get_type()
G_DECLARE_FINAL_TYPE(ArcDropZone, arc_drop_zone, ARC, DROP_ZONE, AdwBin)

/* `remark` may be empty. */
void arc_drop_zone_show(ArcDropZone *self, const char *action, const char *remark);
