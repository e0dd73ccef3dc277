/* The root of an SVG file, which sets the drawing's coordinates and the size of their unit.
 *
 * The coordinates are its user units. If it stretches them unequally, the less stretched direction
 * keeps its figures, and the other's are multiplied. Its own transform then moves the shapes within
 * those coordinates as it moves them on the page. Neither changes the size of a unit. */
#pragma once

#include "import/svg-walk.h"

/* Whether its width or its height is 0. */
bool svg_root_has_no_area(const Context *root);

bool svg_root_draw(Walk *walk, const Context *root);
