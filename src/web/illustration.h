/* A scene's panels as a web page shows them, and the words that go with them. */
#pragma once

#include "study/study.h"
#include "web/artwork.h"

/* Side by side, or stacked for a phone. */
typedef enum { SHAPE_WIDE, SHAPE_NARROW, SHAPE_COUNT } Shape;

/* The class of its element, and its key in the script's data. */
const char *shape_name(Shape shape);

/* As artwork_draw(). */
GPtrArray *illustration_draw(Artwork *artwork, const Study *study, Shape shape, bool still,
                             GError **error);

/* The picture in both shapes, with its description. */
bool illustration_append_still(GString *html, Artwork *artwork, const Study *study, GError **error);

/* For a screen reader. The caller frees it. */
char *illustration_describe(const Study *study);

/* As HTML, with its symbols in the colours of their marks. */
void illustration_append_caption(GString *html, const Study *study, const char *caption);
