/* Hands an image to GTK by the cheapest way that its renderer has. */
#pragma once

#include <gtk/gtk.h>
#include <stdbool.h>

/* A node that fills the widget with an opaque image, pixel for pixel. It holds a reference to the
 * image. */
GskRenderNode *image_node_new(cairo_surface_t *image, GtkWidget *widget);

/* Whether the image may be drawn into again, for a node that takes the place of its last one. */
bool image_node_allows_redraw(cairo_surface_t *image, GtkWidget *widget);
