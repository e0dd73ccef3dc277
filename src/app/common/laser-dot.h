/* A bright mark that follows the mouse, for pointing at things from the front of a hall. It lies
 * over the whole window, and lets every event through. */
#pragma once

#include <gtk/gtk.h>

#define ARC_TYPE_LASER_DOT arc_laser_dot_get_type()
G_DECLARE_FINAL_TYPE(ArcLaserDot, arc_laser_dot, ARC, LASER_DOT, GtkWidget)

/* In its own coordinates. With NAN it shows nothing. */
void arc_laser_dot_move(ArcLaserDot *self, double x, double y);
