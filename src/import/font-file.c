#include "import/font-file.h"

#include <glib/gi18n.h>
#include <hb-ot.h>

#include "files/file-types.h"
#include "files/load.h"
#include "import/import-limits.h"
#include "text/error.h"
#include "text/text.h"

static void refuse_format(const char *path, FontFormat format, GError **error)
{
    const Excerpt name = text_excerpt_path(load_name(path));
    if (format == FONT_BITMAP)
        (void)refuse_input(error, _("%s is a bitmap font, and has no outlines to measure"),
                           name.text);
    else if (format == FONT_WOFF || format == FONT_WOFF2 || format == FONT_TYPE_1)
        (void)refuse_input(error,
                           /* Translators: a file's name, and a format such as WOFF. */
                           _("%s is a %s font, which Arcscope cannot read: convert it to TrueType "
                             "or OpenType"),
                           name.text,
                           format == FONT_WOFF    ? "WOFF"
                           : format == FONT_WOFF2 ? "WOFF2"
                                                  : "Type 1");
    else
        (void)refuse_input(error, _("%s is not a TrueType or OpenType font of up to %d MiB"),
                           name.text, IMPORT_MAX_FONT_MEBIBYTES);
}

hb_font_t *font_open(const FontFace *face, GError **error)
{
    const size_t most = (size_t)IMPORT_MAX_FONT_MEBIBYTES << 20;
    g_autoptr(GBytes) bytes = load_bytes(face->path, most + 1, error);
    if (bytes == NULL)
        return NULL;
    size_t size;
    const char *data = g_bytes_get_data(bytes, &size);
    hb_blob_t *blob =
        hb_blob_create(data, size <= most ? (unsigned)size : 0, HB_MEMORY_MODE_READONLY,
                       g_bytes_ref(bytes), (hb_destroy_func_t)g_bytes_unref);
    hb_face_t *tables = hb_face_create(blob, face->index);
    hb_font_t *font = hb_face_get_glyph_count(tables) > 0 ? hb_font_create(tables) : NULL;
    hb_face_destroy(tables);
    hb_blob_destroy(blob);
    if (font == NULL)
        refuse_format(face->path, face->bitmap ? FONT_BITMAP : file_font_format(bytes), error);
    else if (face->instance > 0)
        hb_font_set_var_named_instance(font, face->instance - 1);
    return font;
}

/* Empty if the font has neither. */
static Excerpt name_entry(hb_font_t *font, hb_ot_name_id_t preferred, hb_ot_name_id_t other)
{
    const hb_ot_name_id_t ids[] = {preferred, other};
    Phrase name = {0};
    for (size_t i = 0; i < G_N_ELEMENTS(ids) && name.text[0] == '\0'; i++) {
        unsigned size = sizeof name.text;
        hb_ot_name_get_utf8(hb_font_get_face(font), ids[i], HB_LANGUAGE_INVALID, &size, name.text);
    }
    return text_excerpt(name.text);
}

Phrase font_own_name(hb_font_t *font, const char *path)
{
    const Excerpt family =
        name_entry(font, HB_OT_NAME_ID_TYPOGRAPHIC_FAMILY, HB_OT_NAME_ID_FONT_FAMILY);
    const Excerpt style =
        name_entry(font, HB_OT_NAME_ID_TYPOGRAPHIC_SUBFAMILY, HB_OT_NAME_ID_FONT_SUBFAMILY);
    if (family.text[0] == '\0')
        return phrase_take(g_filename_display_basename(load_name(path)));
    return phrase("%s%s%s", family.text, style.text[0] != '\0' ? " " : "", style.text);
}

/* Gives up the reference. */
static bool holds_data(hb_blob_t *blob)
{
    const bool holds = hb_blob_get_length(blob) > 0;
    hb_blob_destroy(blob);
    return holds;
}

static bool has_table(hb_face_t *face, const char *tag)
{
    return holds_data(hb_face_reference_table(face, hb_tag_from_string(tag, -1)));
}

/* Before version 7, HarfBuzz cannot look a glyph up in a COLR table of version 1. */
GlyphPaint font_glyph_paint(hb_font_t *font, hb_codepoint_t glyph, bool blank)
{
    hb_face_t *face = hb_font_get_face(font);
    if (hb_ot_color_glyph_get_layers(face, glyph, 0, NULL, NULL) > 0 ||
        holds_data(hb_ot_color_glyph_reference_svg(face, glyph)) ||
        holds_data(hb_ot_color_glyph_reference_png(font, glyph)) ||
        (blank && has_table(face, "COLR")))
        return PAINT_COLOUR;
    return blank && (has_table(face, "EBDT") || has_table(face, "bdat")) ? PAINT_BITMAP
                                                                         : PAINT_OUTLINE;
}
