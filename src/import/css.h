/* The properties that decide whether and where a shape is drawn, from attributes and style sheets.
 */
#pragma once

#include "import/xml.h"

typedef enum {
    PROPERTY_DISPLAY,
    PROPERTY_VISIBILITY,
    PROPERTY_TRANSFORM,
    PROPERTY_TRANSFORM_ORIGIN,
    PROPERTY_FONT_SIZE,
    PROPERTY_CLIP_PATH,
    PROPERTY_MASK,
    PROPERTY_COUNT
} Property;

/* Each value is NULL, or lasts as long as the sheet and the document. */
typedef struct {
    const char *values[PROPERTY_COUNT];
} Style;

typedef struct {
    GArray *rules;
    GStringChunk *texts;
    gint64 work; /* for selector_matches() */
} Sheet;

/* From all the document's `style` elements. */
Sheet sheet_of(xmlNode *root, Sketch *sketch);
void sheet_clear(Sheet *sheet);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Sheet, sheet_clear)

/* The element's own values: nothing is inherited here. */
Style sheet_style(Sheet *sheet, const xmlNode *node);
