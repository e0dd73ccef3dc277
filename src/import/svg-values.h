/* The lengths, transforms and viewports in SVG's attributes. */
#pragma once

#include "geometry/curve/affine.h"
#include "import/css-values.h"

/* In user units. False, leaving `length` alone, for NULL, `auto` and all else that is no length. */
bool svg_length(const char *text, const Measures *measures, Direction direction, double *length);

/* The attribute, which has no units. False if any of the list is not valid. */
bool svg_transform(const char *text, Affine *transform);

/* False for NULL, and for a box of negative size. */
bool svg_view_box(const char *text, Box *box);

/* The map that puts a viewBox into a viewport of this size, as preserveAspectRatio (or NULL) says.
 */
Affine svg_fit_view_box(Box view_box, Point size, const char *aspect);
