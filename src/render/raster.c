#include "render/raster-pixels.h"

static int nearest_edge(double position, int limit)
{
    return (int)lround(fmin(fmax(position, 0), limit));
}

PixelBox raster_box(const Raster *raster, Rect rect)
{
    const Point low = raster_to_device(raster, (Point){rect.left, rect.top});
    const Point high = raster_to_device(raster, (Point){rect.right, rect.bottom});
    return (PixelBox){nearest_edge(low.x, raster->width), nearest_edge(low.y, raster->height),
                      nearest_edge(high.x, raster->width), nearest_edge(high.y, raster->height)};
}

void raster_fill_box(const Raster *raster, PixelBox box, Colour colour)
{
    box = clip_box(raster, box);
    for (int y = box.top; y < box.bottom; y++)
        fill_pixels(row_of(raster, y), box.left, box.right, colour);
}

void raster_mask(const Raster *raster, const guint8 *mask, int stride, PixelBox box, Colour colour)
{
    const PixelBox seen = clip_box(raster, box);
    for (int y = seen.top; y < seen.bottom && seen.left < seen.right; y++)
        blend_run(row_of(raster, y) + seen.left,
                  mask + (size_t)(y - box.top) * stride + (seen.left - box.left),
                  seen.right - seen.left, colour);
}
