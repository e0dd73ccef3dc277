/* The outline of a character in a TrueType or CFF font, in font units. The drawing's name says
 * which face it is from. */
#pragma once

#include "import/drawing.h"

/* `character` is one character, or its code as in U+25CF. */
Drawing *glyph_from_file(const char *path, const char *character, GError **error);

/* `name` is an installed face's, as font_match() takes it. */
Drawing *glyph_from_font(const char *name, const char *character, GError **error);
