/* The shapes of SVG. */
#pragma once

#include "import/svg-values.h"
#include "import/xml.h"

bool svg_is_shape(const char *name);

/* Draws it as the sketch's present element, which it ends. */
void svg_shape_draw(Sketch *sketch, const xmlNode *node, const Measures *measures);

/* An attribute that is a length, or `absent`. */
double svg_length_of(const xmlNode *node, const char *name, const Measures *measures,
                     Direction direction, double absent);
