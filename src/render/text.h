/* Type, set by Pango and remembered. All text is plain: none is read as markup. */
#pragma once

#include <pango/pangocairo.h>

#include "render/raster.h"

/* The width of one line. */
double text_width(const Theme *theme, Font font, const char *text);

/* Draws one line from the left end of its baseline. */
void text_paint(const Raster *raster, Point start, Font font, const char *text);
void text_show(cairo_t *cr, Point start, Font font, const char *text);

/* Text wrapped to a width, and cut short with an ellipsis past a height. The caller owns it. */
PangoLayout *text_paragraph(Font font, const char *text, double width, double height);
