/* A document's style sheets, and the style that they and its attributes give an element. */
#pragma once

#include "import/css-index.h"
#include "import/css-properties.h"

/* Each value is NULL, or lasts as long as the sheet and the document. Geometry is here only if it
 * is set in CSS, and is “auto” if it is reset there. */
typedef struct {
    const char *values[PROPERTY_COUNT];
    bool from_attribute[PROPERTY_COUNT]; /* and so not known to be valid */
} Style;

typedef struct {
    GHashTable *rules; /* by the texts of their selectors */
    RuleIndex *index;
    int rule_count;     /* as they were written */
    GHashTable *movers; /* the names of the @keyframes that move a shape */
    GStringChunk *texts;
    Sketch *sketch; /* for the notes */
    gint64 work;    /* to be held against IMPORT_MAX_MATCHES */
} Sheet;

/* From all the document's `style` elements. */
Sheet sheet_of(xmlNode *root, Sketch *sketch);
void sheet_clear(Sheet *sheet);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Sheet, sheet_clear)

/* The element's own values. Only the keyword `inherit` takes one from `outer`. */
Style sheet_style(Sheet *sheet, const xmlNode *node, const Style *outer);

/* Whether the style has an animation that may move its element. */
bool sheet_animates(const Sheet *sheet, const Style *style);
