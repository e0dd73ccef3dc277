/* cairo's pixels as a video holds them. ffmpeg can convert them too, but takes far longer,
 * since it cannot know that most of a frame is bare paper. */
#pragma once

#include <cairo.h>
#include <glib.h>

/* yuv420p, in BT.709 and its usual limited range. The image is CAIRO_FORMAT_RGB24, with even sides.
 * `planes` takes a byte and a half for each pixel. */
void yuv_convert(cairo_surface_t *image, guint8 *planes);
