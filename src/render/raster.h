/* Draws straight into an image's pixels. cairo strokes by building and sorting a polygon, which
 * costs many times more than finding each pixel's distance from the line. */
#pragma once

#include "render/polyline.h"
#include "render/theme.h"

/* Whole device pixels; `right` and `bottom` lie just outside. */
typedef struct {
    int left;
    int top;
    int right;
    int bottom;
} PixelBox;

typedef struct {
    guint32 *pixels;
    int stride; /* in pixels */
    int width;
    int height;
    PixelBox clip;
    double scale; /* device = origin + scale · canvas */
    Point origin;
} Raster;

static inline Point raster_to_device(const Raster *raster, Point point)
{
    return point_along(raster->origin, point, raster->scale);
}

/* The nearest whole pixels, cut to the image. */
PixelBox raster_box(const Raster *raster, Rect rect);

void raster_fill_box(const Raster *raster, PixelBox box, Colour colour);

/* Round caps and joins. The line must already be clipped to near the image. */
void raster_stroke(const Raster *raster, const Polyline *line, double width, Colour colour);

/* Closed runs, by the non-zero rule, with hard edges; likewise clipped. */
void raster_fill(const Raster *raster, const Polyline *outline, Colour colour);

/* Paints through an 8-bit mask that covers `box`. */
void raster_mask(const Raster *raster, const guint8 *mask, int stride, PixelBox box, Colour colour);
