/* SVG files, as outlines in the root's user units. */
#pragma once

#include "import/drawing.h"

/* A refusal is a phrase that starts in lower case, such as "it is not SVG". */
Drawing *svg_read(GBytes *bytes, const Watch *watch, GError **error);
