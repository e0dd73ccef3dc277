/* Hands an image to GTK by the cheapest way that its renderer has. */
#pragma once

#include <gtk/gtk.h>

/* A node that fills the widget with an opaque image. It holds a reference to the image for as long
 * as it needs the pixels, which must not change until then. */
GskRenderNode *image_node_new(cairo_surface_t *image, GtkWidget *widget);
