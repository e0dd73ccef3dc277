/* What filling, stroking and masking share. */
#pragma once

#include <string.h>

#include "render/raster.h"

#define OPAQUE 0xff000000u

typedef guint8 Bytes __attribute__((vector_size(4)));
typedef guint16 Halves __attribute__((vector_size(8)));
typedef guint32 Pixels __attribute__((vector_size(16)));
typedef guint16 Channels __attribute__((vector_size(16)));

/* Four pixels at once, every other channel at a time. */
static inline void blend_four(guint32 *pixels, const guint8 *coverage, Colour colour)
{
    Bytes bytes;
    Channels under;
    memcpy(&bytes, coverage, sizeof bytes);
    memcpy(&under, pixels, sizeof under);
    const Pixels level = __builtin_convertvector(__builtin_convertvector(bytes, Halves), Pixels);
    const Channels doubled = (Channels)(level | level << 16);
    const Channels share = doubled + (doubled >> 7);
    const Channels over = (Channels)((Pixels){0} + (OPAQUE | colour));
    const Channels low = (over & 0xff) * share + (under & 0xff) * (256 - share);
    const Channels high = (over >> 8) * share + (under >> 8) * (256 - share);
    const Channels blended = (high & 0xff00) | low >> 8;
    memcpy(pixels, &blended, sizeof blended);
}

static inline void blend_run(guint32 *pixels, const guint8 *coverage, int count, Colour colour)
{
    int done = 0;
    for (; done + 4 <= count; done += 4)
        blend_four(pixels + done, coverage + done, colour);
    for (; done < count; done++) {
        guint32 last[4] = {pixels[done]};
        blend_four(last, (const guint8[4]){coverage[done]}, colour);
        pixels[done] = last[0];
    }
}

static inline guint32 *row_of(const Raster *raster, int y)
{
    return raster->pixels + (size_t)y * raster->stride;
}

static inline void fill_pixels(guint32 *row, int left, int right, Colour colour)
{
    for (int x = left; x < right; x++)
        row[x] = OPAQUE | colour;
}

static inline PixelBox clip_box(const Raster *raster, PixelBox box)
{
    return (PixelBox){MAX(box.left, raster->clip.left), MAX(box.top, raster->clip.top),
                      MIN(box.right, raster->clip.right), MIN(box.bottom, raster->clip.bottom)};
}

/* The first pixel whose centre is not before a position. */
static inline int pixel_from(double position)
{
    const int offset = 1 << 20; /* makes truncation round down */
    return (int)(position + (offset + 0.5)) - offset;
}
