/* An element with its style: its lengths, and its own transform. What is not understood of these is
 * noted in the sketch, and left out. */
#pragma once

#include "import/css.h"
#include "import/svg-values.h"

typedef struct {
    Sketch *sketch;
    const xmlNode *node;
    const Style *style;
    const Measures *measures;
} SvgElement;

void svg_note_unknown(const SvgElement *element, const char *name, const char *value);

/* A length from its style or else its attribute, or `absent`. */
double svg_length_of(const SvgElement *element, const char *name, Direction direction,
                     double absent);
Point svg_pair_of(const SvgElement *element, const char *x, const char *y, double absent);

/* Whether any of transform, translate, rotate and scale is set. */
bool svg_is_transformed(const Style *style);

/* Whether its transform refers to the box round its own content, and not to the viewport. */
bool svg_needs_own_box(const Style *style);

/* All four as one map. Percentages and the origin refer to `box`; `usual_origin` stands for one
 * that is not set, and counts from the box's corner. */
Affine svg_own_transform(const SvgElement *element, Box box, Point usual_origin);
