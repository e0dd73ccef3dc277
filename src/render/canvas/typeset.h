/* Whole labels, laid out by Pango and remembered. All text is plain: none is read as markup.
 * No layout leaves this file, so that every use of one is under the glyph lock. */
#pragma once

#include <pango/pangocairo.h>

#include "geometry/curve/point.h"
#include "render/canvas/rect.h"
#include "render/canvas/theme.h"

/* The width of one line. */
double typeset_width(const Theme *theme, Font font, const char *text);

/* Draws one line from the left end of its baseline, with the context's source. */
void typeset_show(cairo_t *cr, const Theme *theme, Point start, Font font, const char *text);

/* Draws text wrapped to the box's width, and cut short with an ellipsis past its height, with the
 * context's source. Gives the height that it took. */
double typeset_paragraph(cairo_t *cr, Rect box, PangoAlignment alignment, Font font,
                         const char *text, PangoAttrList *colours);

typedef struct {
    bool cut;
    bool missing_glyphs; /* no installed font has some of its letters */
} ParagraphFaults;

/* How the text would fail to come out whole in a box of this size. */
ParagraphFaults typeset_paragraph_faults(Font font, const char *text, double width, double height);
