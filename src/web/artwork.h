/* The pictures of one web page. cairo draws each as SVG, which is then cut into marks. What the
 * marks share is kept once for the page: glyphs and clips, whose ids from cairo would collide, and
 * paints, which become classes with a light and a dark colour. */
#pragma once

#include <cairo.h>

#include "render/canvas/theme.h"

typedef struct Artwork Artwork;

typedef struct {
    double width;
    double height;
    void (*paint)(cairo_t *cr, Palette palette, const void *data); /* the same shapes in each */
    const void *data;
    bool still; /* it must show without scripts */
} Commission;

Artwork *artwork_new(void);
void artwork_free(Artwork *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Artwork, artwork_free)

/* The picture's marks in the order of painting, each an SVG element as a string. */
GPtrArray *artwork_draw(Artwork *self, const Commission *commission, GError **error);

/* These two come after the last picture is drawn. The first goes within a style element. */
void artwork_append_styles(const Artwork *self, GString *html);
void artwork_append_definitions(const Artwork *self, GString *html);
