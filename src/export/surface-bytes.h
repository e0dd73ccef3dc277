/* Catching what a cairo surface writes. */
#pragma once

#include <cairo.h>
#include <glib.h>
#include <stdbool.h>

/* A cairo_write_func_t whose closure is a GByteArray. */
cairo_status_t surface_bytes_append(void *array, const unsigned char *data, unsigned length);

/* `title` may be NULL. */
cairo_surface_t *surface_bytes_pdf(cairo_write_func_t write, void *closure, double width,
                                   double height, const char *title);

/* Destroys the context and finishes its surface. An image surface is first encoded into `png`,
 * which is NULL for the others. */
bool surface_bytes_finish(cairo_t *cr, GByteArray *png, GError **error);
