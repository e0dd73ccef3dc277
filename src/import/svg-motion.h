/* Notes on what would move a shape in a browser, but is not followed. */
#pragma once

#include "import/svg-element.h"

/* Motion paths and CSS animations. */
void svg_note_styled_motion(const SvgElement *element, const Sheet *sheet);

/* If `node` is an animation element that moves `target`. */
void svg_note_animation(Sketch *sketch, const xmlNode *node, const xmlNode *target);
