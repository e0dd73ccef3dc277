#include "import/glyph.h"

#include <fontconfig/fontconfig.h>
#include <glib/gi18n.h>
#include <hb-ot.h>
#include <hb.h>
#include <string.h>

#include "files/load.h"
#include "import/import-limits.h"
#include "import/sketch.h"
#include "text/error.h"
#include "text/phrase.h"
#include "text/text.h"

G_DEFINE_AUTOPTR_CLEANUP_FUNC(FcPattern, FcPatternDestroy)
G_DEFINE_AUTOPTR_CLEANUP_FUNC(hb_font_t, hb_font_destroy)

#define PEN_PARAMETERS                                                                             \
    hb_draw_funcs_t *functions G_GNUC_UNUSED, void *sketch, hb_draw_state_t *state G_GNUC_UNUSED

/* HarfBuzz passes floats, which hold a font's whole and half units exactly. */
static Point point_of(float x, float y)
{
    return (Point){(double)x, (double)y};
}

static void move_to(PEN_PARAMETERS, float x, float y, void *unused G_GNUC_UNUSED)
{
    sketch_move(sketch, point_of(x, y));
}

static void line_to(PEN_PARAMETERS, float x, float y, void *unused G_GNUC_UNUSED)
{
    sketch_line(sketch, point_of(x, y));
}

static void quadratic_to(PEN_PARAMETERS, float x1, float y1, float x, float y,
                         void *unused G_GNUC_UNUSED)
{
    sketch_curve(sketch, (const Point[]){point_of(x1, y1), point_of(x, y)}, 2);
}

static void cubic_to(PEN_PARAMETERS, float x1, float y1, float x2, float y2, float x, float y,
                     void *unused G_GNUC_UNUSED)
{
    sketch_curve(sketch, (const Point[]){point_of(x1, y1), point_of(x2, y2), point_of(x, y)}, 3);
}

static void close_path(PEN_PARAMETERS, void *unused G_GNUC_UNUSED)
{
    sketch_close(sketch);
}

static void draw_glyph(hb_font_t *font, hb_codepoint_t glyph, Sketch *sketch)
{
    hb_draw_funcs_t *pen = hb_draw_funcs_create();
    hb_draw_funcs_set_move_to_func(pen, move_to, NULL, NULL);
    hb_draw_funcs_set_line_to_func(pen, line_to, NULL, NULL);
    hb_draw_funcs_set_quadratic_to_func(pen, quadratic_to, NULL, NULL);
    hb_draw_funcs_set_cubic_to_func(pen, cubic_to, NULL, NULL);
    hb_draw_funcs_set_close_path_func(pen, close_path, NULL, NULL);
#if HB_VERSION_ATLEAST(7, 0, 0)
    hb_font_draw_glyph(font, glyph, pen, sketch);
#else
    hb_font_get_glyph_shape(font, glyph, pen, sketch);
#endif
    hb_draw_funcs_destroy(pen);
}

static bool read_character(const char *text, gunichar *character, GError **error)
{
    guint64 code;
    if (g_ascii_strncasecmp(text, "U+", 2) == 0 &&
        g_ascii_string_to_unsigned(text + 2, 16, 1, 0x10ffff, &code, NULL)) {
        *character = (gunichar)code;
        return true;
    }
    g_autofree char *composed =
        g_utf8_validate(text, -1, NULL) ? g_utf8_normalize(text, -1, G_NORMALIZE_NFC) : NULL;
    const char *single = composed != NULL && g_utf8_strlen(text, -1) == 1 ? text : composed;
    if (single == NULL || g_utf8_strlen(single, -1) != 1)
        return refuse_input(
            error, _("Invalid glyph “%s”: expected one character, or a code such as U+25CF"),
            text_excerpt(text).text);
    *character = g_utf8_get_char(single);
    return true;
}

/* `index` is Fontconfig's: a face of a collection, with a named instance in its upper half. */
static hb_font_t *open_font(const char *path, unsigned index, GError **error)
{
    const size_t most = (size_t)IMPORT_MAX_FONT_MEBIBYTES << 20;
    g_autoptr(GBytes) bytes = load_bytes(path, most + 1, error);
    if (bytes == NULL)
        return NULL;
    size_t size;
    const char *data = g_bytes_get_data(bytes, &size);
    hb_blob_t *blob =
        hb_blob_create(data, size <= most ? (unsigned)size : 0, HB_MEMORY_MODE_READONLY,
                       g_bytes_ref(bytes), (hb_destroy_func_t)g_bytes_unref);
    hb_face_t *face = hb_face_create(blob, index & 0xffff);
    hb_font_t *font = hb_face_get_glyph_count(face) > 0 ? hb_font_create(face) : NULL;
    hb_face_destroy(face);
    hb_blob_destroy(blob);
    if (font == NULL)
        (void)refuse_input(error, _("%s is not a TrueType or OpenType font of up to %d MiB"),
                           text_excerpt_path(path).text, IMPORT_MAX_FONT_MEBIBYTES);
    else if (index >> 16 > 0)
        hb_font_set_var_named_instance(font, (index >> 16) - 1);
    return font;
}

/* The face's own full name; or its file's, if it has none. */
static Phrase face_name(hb_font_t *font, const char *path)
{
    Phrase name = {0};
    unsigned size = sizeof name.text;
    hb_ot_name_get_utf8(hb_font_get_face(font), HB_OT_NAME_ID_FULL_NAME, HB_LANGUAGE_INVALID, &size,
                        name.text);
    return size > 0 ? name : phrase_take(g_filename_display_basename(path));
}

static char *glyph_name(const char *face, gunichar code)
{
    char letter[16] = "";
    if (g_unichar_isgraph(code))
        g_unichar_to_utf8(code, letter);
    else
        g_snprintf(letter, sizeof letter, "U+%04X", code);
    /* Translators: a character, and the name of a font. */
    return g_strdup_printf(_("“%s” in %s"), letter, face);
}

/* `face` may be NULL, for the font to name itself. */
static Drawing *read_glyph(const char *path, unsigned index, const char *face,
                           const char *character, GError **error)
{
    gunichar code = 0;
    g_autoptr(hb_font_t) font =
        read_character(character, &code, error) ? open_font(path, index, error) : NULL;
    hb_codepoint_t glyph;
    if (font == NULL)
        return NULL;
    if (!hb_font_get_nominal_glyph(font, code, &glyph)) {
        (void)refuse_input(error, _("%s has no glyph for “%s” (U+%04X)"),
                           text_excerpt_path(path).text, text_excerpt(character).text, code);
        return NULL;
    }

    g_auto(Sketch) sketch = sketch_new();
    sketch.drawing->y_up = true;
    sketch.drawing->mm_per_unit = NAN;
    sketch.drawing->name = glyph_name(face != NULL ? face : face_name(font, path).text, code);
    draw_glyph(font, glyph, &sketch);
    sketch_end_element(&sketch, 1);
    return sketch_finish(&sketch, error);
}

Drawing *glyph_from_file(const char *path, const char *character, GError **error)
{
    return read_glyph(path, 0, NULL, character, error);
}

/* Fontconfig always offers some font, which will do only for a generic name. */
static bool is_named(const FcPattern *font, const FcChar8 *wanted)
{
    static const char *const generic[] = {"sans", "sans-serif", "serif", "monospace", "mono", NULL};
    static const char *const fields[] = {FC_FAMILY, FC_FULLNAME, FC_POSTSCRIPT_NAME};
    g_autofree char *lower = g_ascii_strdown((const char *)wanted, -1);
    FcChar8 *name;
    for (size_t field = 0; field < G_N_ELEMENTS(fields); field++)
        for (int i = 0; FcPatternGetString(font, fields[field], i, &name) == FcResultMatch; i++)
            if (FcStrCmpIgnoreCase(name, wanted) == 0)
                return true;
    return g_strv_contains(generic, lower);
}

static FcPattern *find_by_family(const char *name)
{
    g_autoptr(FcPattern) wanted = FcNameParse((const FcChar8 *)name);
    FcChar8 *family;
    if (wanted == NULL || FcPatternGetString(wanted, FC_FAMILY, 0, &family) != FcResultMatch)
        return NULL;
    g_autofree char *asked = g_strdup((const char *)family);
    FcConfigSubstitute(NULL, wanted, FcMatchPattern);
    FcDefaultSubstitute(wanted);
    FcResult result;
    g_autoptr(FcPattern) font = FcFontMatch(NULL, wanted, &result);
    return font != NULL && is_named(font, (const FcChar8 *)asked) ? g_steal_pointer(&font) : NULL;
}

/* Such as "Inter Bold". */
static FcPattern *find_by_full_name(const char *name)
{
    g_autoptr(FcPattern) wanted = FcPatternBuild(NULL, FC_FULLNAME, FcTypeString, name, NULL);
    FcObjectSet *fields = FcObjectSetBuild(FC_FILE, FC_INDEX, FC_FAMILY, FC_STYLE, NULL);
    FcFontSet *fonts = FcFontList(NULL, wanted, fields);
    FcPattern *font =
        fonts != NULL && fonts->nfont > 0 ? FcPatternDuplicate(fonts->fonts[0]) : NULL;
    g_clear_pointer(&fonts, FcFontSetDestroy);
    FcObjectSetDestroy(fields);
    return font;
}

Drawing *glyph_from_font(const char *name, const char *character, GError **error)
{
    g_autoptr(FcPattern) font = find_by_family(name);
    if (font == NULL)
        font = find_by_full_name(name);
    FcChar8 *path;
    int index = 0;
    if (font == NULL || FcPatternGetString(font, FC_FILE, 0, &path) != FcResultMatch) {
        (void)refuse_input(error, _("No font named “%s” is installed"), text_excerpt(name).text);
        return NULL;
    }
    FcPatternGetInteger(font, FC_INDEX, 0, &index);

    /* The faces of a variable font share one file, and the full name in it. */
    FcChar8 *family;
    FcChar8 *style;
    const bool named = FcPatternGetString(font, FC_FAMILY, 0, &family) == FcResultMatch &&
                       FcPatternGetString(font, FC_STYLE, 0, &style) == FcResultMatch;
    const Phrase face =
        named ? phrase("%s %s", (const char *)family, (const char *)style) : phrase("%s", name);
    return read_glyph((const char *)path, (unsigned)index, face.text, character, error);
}
