#include "film/yuv.h"

#include <string.h>

/* BT.709's weights of red, green and blue, in 65536ths, for 219 levels of luma and 224 of chroma.
 * Each row of chroma sums to zero, so that grey stays grey. */
static const int luma_weights[] = {11966, 40254, 4064};
static const int blue_weights[] = {-6596, -22188, 28784};
static const int red_weights[] = {28784, -26145, -2639};

/* Two pixels by two, which share their chroma. */
typedef struct {
    guint8 upper[2];
    guint8 lower[2];
    guint8 blue;
    guint8 red;
} Block;

static int weigh(const int weights[3], guint32 pixel)
{
    return weights[0] * (int)(pixel >> 16 & 0xff) + weights[1] * (int)(pixel >> 8 & 0xff) +
           weights[2] * (int)(pixel & 0xff);
}

static guint8 luma(guint32 pixel)
{
    return (guint8)((weigh(luma_weights, pixel) + (16 << 16) + (1 << 15)) >> 16);
}

static guint8 chroma(const int weights[3], const guint32 pixels[4])
{
    int sum = (128 << 18) + (1 << 17);
    for (int i = 0; i < 4; i++)
        sum += weigh(weights, pixels[i]);
    return (guint8)(sum >> 18);
}

static Block block_of(const guint32 pixels[4])
{
    return (Block){{luma(pixels[0]), luma(pixels[1])},
                   {luma(pixels[2]), luma(pixels[3])},
                   chroma(blue_weights, pixels),
                   chroma(red_weights, pixels)};
}

void yuv_convert(cairo_surface_t *image, guint8 *planes)
{
    const size_t width = cairo_image_surface_get_width(image);
    const size_t height = cairo_image_surface_get_height(image);
    const size_t stride = cairo_image_surface_get_stride(image);
    const guint8 *pixels = cairo_image_surface_get_data(image);
    guint8 *blue = planes + width * height;
    guint8 *red = blue + width * height / 4;
    guint64 last[2] = {0, 0};
    Block block = block_of((const guint32[4]){0});
    for (size_t y = 0; y < height; y += 2) {
        for (size_t x = 0; x < width; x += 2) {
            guint64 upper;
            guint64 lower;
            memcpy(&upper, pixels + y * stride + 4 * x, sizeof upper);
            memcpy(&lower, pixels + (y + 1) * stride + 4 * x, sizeof lower);
            if (upper != last[0] || lower != last[1]) {
                guint32 four[4];
                last[0] = upper;
                last[1] = lower;
                memcpy(four, last, sizeof four);
                block = block_of(four);
            }
            memcpy(planes + y * width + x, block.upper, 2);
            memcpy(planes + (y + 1) * width + x, block.lower, 2);
            *blue++ = block.blue;
            *red++ = block.red;
        }
    }
}
