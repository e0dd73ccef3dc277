/* A font's file, as HarfBuzz reads it. */
#pragma once

#include <hb.h>

#include "import/font-match.h"

G_DEFINE_AUTOPTR_CLEANUP_FUNC(hb_font_t, hb_font_destroy)

/* A refusal names the format, if it is one of fonts. */
hb_font_t *font_open(const FontFace *face, GError **error);

/* The family and style in the file; or the file's name, if it has none. */
Phrase font_own_name(hb_font_t *font, const char *path);

typedef enum { PAINT_OUTLINE, PAINT_COLOUR, PAINT_BITMAP } GlyphPaint;

/* How the font shows a visible character. `blank` says that its glyph has no outline; only then can
 * it be a bitmap. */
GlyphPaint font_glyph_paint(hb_font_t *font, hb_codepoint_t glyph, bool blank);
