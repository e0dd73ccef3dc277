/* A list model that holds only a number of rows, for a view that looks each row up by its position.
 */
#pragma once

#include <gio/gio.h>

#define ARC_TYPE_ROW_COUNT arc_row_count_get_type()
G_DECLARE_FINAL_TYPE(ArcRowCount, arc_row_count, ARC, ROW_COUNT, GObject)

/* All the rows count as changed. */
void arc_row_count_set(ArcRowCount *self, guint count);
