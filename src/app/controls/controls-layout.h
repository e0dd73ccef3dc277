/* Places the parts of the controls: beside the three sliders if there is room, and else below them.
 */
#pragma once

#include <gtk/gtk.h>

/* For a widget with five children, in this order: the sliders, in three equal rows; the part for
 * each of those rows; and a line across the foot. In a narrow window the first two parts share one
 * place, so the first is left out unless the second, a GtkStack, shows its page "none". */
GtkLayoutManager *controls_layout_new(void);
