/* Figures as files. */
#pragma once

#include <gio/gio.h>

#include "render/figure/figure.h"

typedef enum { PICTURE_SVG, PICTURE_PDF, PICTURE_PNG } PictureFormat;

enum { PICTURE_MIN_SIDE = 64, PICTURE_MAX_SIDE = 16384 };

/* A PNG is drawn in memory, at four bytes a pixel: 256 MiB at most. */
enum { PICTURE_MAX_PIXELS = 8192 * 8192 };

/* By the name's ending, in any letter case. */
bool picture_format_of(const char *path, PictureFormat *format, GError **error);

/* The caller owns the bytes. */
GBytes *picture_render(const Figure *figure, PictureFormat format, GError **error);

/* In the format that the path names. A failure leaves an existing file as it was. */
bool picture_save(const Figure *figure, const char *path, GError **error);
