/* The shapes of SVG. */
#pragma once

#include "import/svg-element.h"

bool svg_is_shape(const char *name);

/* Draws it as its sketch's present element, which it ends. */
void svg_shape_draw(const SvgElement *shape);

/* In its own coordinates. Nothing is drawn or noted in its sketch. */
Box svg_shape_bounds(SvgElement shape);
