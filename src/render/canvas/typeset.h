/* Whole labels, laid out by Pango and remembered. All text is plain: none is read as markup. */
#pragma once

#include <pango/pangocairo.h>

#include "geometry/curve/point.h"
#include "render/canvas/theme.h"

/* The width of one line. */
double typeset_width(const Theme *theme, Font font, const char *text);

/* Draws one line from the left end of its baseline, with the context's source. */
void typeset_show(cairo_t *cr, const Theme *theme, Point start, Font font, const char *text);

/* Text wrapped to a width, and cut short with an ellipsis past a height. The caller owns it. */
PangoLayout *typeset_paragraph(Font font, const char *text, double width, double height);

/* Whether a paragraph lacks some of the text that it was made for. */
bool typeset_is_cut(PangoLayout *paragraph, const char *text);
