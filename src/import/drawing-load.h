/* A drawing from a file, or from pasted text. */
#pragma once

#include "import/drawing.h"

/* By its ending. */
bool drawing_is_svg_name(const char *path);
bool drawing_is_font_name(const char *path);

Drawing *drawing_load(const char *path, const Watch *watch, GError **error);

/* A whole SVG document, some of its elements, or bare path data. */
Drawing *drawing_from_text(const char *text, const Watch *watch, GError **error);
