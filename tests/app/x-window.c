#include "x-window.h"

#include <gdk/x11/gdkx.h>

unsigned long x_window_id(void *window)
{
    return gdk_x11_surface_get_xid(gtk_native_get_surface(window));
}
