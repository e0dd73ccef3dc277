/* Keeps Xlib's names, such as Font, away from the project's. */
#pragma once

#include <gtk/gtk.h>

/* The id by which xdotool knows a window. */
unsigned long x_window_id(void *window);
