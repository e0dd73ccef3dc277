/* The lengths, transforms and viewports of SVG. */
#pragma once

#include "geometry/curve/affine.h"
#include "geometry/curve/box.h"
#include "import/scanner.h"

/* What relative lengths refer to. */
typedef struct {
    Box viewport; /* in user units */
    double font_size;
} Measures;

typedef enum { ALONG_X, ALONG_Y, ALONG_DIAGONAL } Direction;

/* In user units. False, leaving `length` alone, for NULL, `auto` and all else that is no length. */
bool svg_length(const char *text, const Measures *measures, Direction direction, double *length);

/* False, leaving `transform` alone, if any of the list is not understood. */
bool svg_transform(const char *text, Affine *transform);

/* The point that a transform is about; the origin for NULL. */
Point svg_transform_origin(const char *text, const Measures *measures);

/* False for NULL, and for a box of negative size. */
bool svg_view_box(const char *text, Box *box);

/* The map that puts a viewBox into a viewport of this size, as preserveAspectRatio (or NULL) says.
 */
Affine svg_fit_view_box(Box view_box, Point size, const char *aspect);
