/* Sprite sheets: files that draw no shapes, but hold symbols for others to use. */
#pragma once

#include "import/svg-walk.h"

/* All the document's `symbol` elements, in their order. */
GPtrArray *svg_symbols(xmlNode *root);

/* Each in its own units, which count as px. They are set out on a square grid, with the first where
 * its own coordinates put it. */
bool svg_sprites_draw(Walk *walk, const Context *root, const GPtrArray *symbols);
