/* The outline of a character in a TrueType or CFF font, in font units. */
#pragma once

#include "import/drawing.h"

/* `character` is one character, or its code as in U+25CF. */
Drawing *glyph_from_file(const char *path, const char *character, GError **error);

/* `name` is an installed font's, as Fontconfig takes it: "Inter" or "Inter:style=Bold". No other
 * font stands in for it. */
Drawing *glyph_from_font(const char *name, const char *character, GError **error);
