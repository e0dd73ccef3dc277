/* Care of a widget's gestures. */
#pragma once

#include <gtk/gtk.h>

/* GTK 4.8 sends no release to a widget that was hidden while it was pressed. Its gestures then stay
 * active, and keep it from being freed. After this call they end when it is hidden. */
void gestures_end_when_hidden(GtkWidget *widget);

/* For a slider in a list that scrolls, which the wheel would otherwise move as it passed by. */
void gestures_ignore_wheel(GtkWidget *widget);
