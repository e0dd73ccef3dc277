/* The transform properties of CSS, whose grammar is not that of the attribute `transform`.
 *
 * Each function returns whether the text is valid. The result is not finite if it cannot be worked
 * out, or leaves the plane. Percentages are of `measures->viewport`. */
#pragma once

#include "geometry/curve/affine.h"
#include "import/css-values.h"

typedef bool CssTransformReader(const char *text, const Measures *measures, Affine *map);

CssTransformReader css_transform, css_translate, css_rotate, css_scale;

/* From the box's corner. Only as an attribute may it have lengths with no unit. */
bool css_transform_origin(const char *text, bool is_attribute, const Measures *measures,
                          Point *origin);
