#include "import/glyph.h"

#include <glib/gi18n.h>

#include "import/font-file.h"
#include "import/overlap.h"
#include "import/sketch.h"
#include "text/error.h"
#include "text/text.h"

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

static Phrase glyph_name(const char *face, gunichar code)
{
    char letter[16] = "";
    if (g_unichar_isgraph(code))
        g_unichar_to_utf8(code, letter);
    else
        g_snprintf(letter, sizeof letter, "U+%04X", code);
    /* Translators: a character, and the name of a font. */
    return phrase(_("“%s” in %s"), letter, face);
}

/* A space has no outline in any font, and needs no excuse. */
static bool check_paint(Sketch *sketch, hb_font_t *font, hb_codepoint_t glyph, gunichar code,
                        GError **error)
{
    const char *name = sketch->drawing->name;
    const bool blank = sketch->drawing->segments.count == 0;
    const GlyphPaint paint =
        g_unichar_isgraph(code) ? font_glyph_paint(font, glyph, blank) : PAINT_OUTLINE;
    if (paint == PAINT_OUTLINE)
        return true;
    if (blank)
        return refuse_input(
            error,
            paint == PAINT_COLOUR
                /* Translators: the placeholder is such as "“O” in Inter Bold". */
                ? _("%s is a colour glyph, and has no outline of its own to measure")
                : _("%s is a bitmap glyph, and has no outline to measure"),
            name);
    sketch_note(sketch, "%s",
                _("Skipped: the glyph’s colour picture; its plain outline is measured"));
    return true;
}

/* A face without a name takes the one in its file. */
static Drawing *read_glyph(const FontFace *face, const char *character, GError **error)
{
    gunichar code = 0;
    g_autoptr(hb_font_t) font =
        read_character(character, &code, error) ? font_open(face, error) : NULL;
    if (font == NULL)
        return NULL;
    const Phrase name = face->name.text[0] != '\0' ? face->name : font_own_name(font, face->path);
    hb_codepoint_t glyph;
    if (!hb_font_get_nominal_glyph(font, code, &glyph)) {
        (void)refuse_input(error, _("%s has no glyph for “%s” (U+%04X)"), name.text,
                           text_excerpt(character).text, code);
        return NULL;
    }

    g_auto(Sketch) sketch = sketch_new();
    sketch.drawing->y_up = true;
    sketch.drawing->mm_per_unit = NAN;
    sketch.drawing->name = g_strdup(glyph_name(name.text, code).text);
    draw_glyph(font, glyph, &sketch);
    sketch_end_element(&sketch, 1);
    if (!check_paint(&sketch, font, glyph, code, error))
        return NULL;
    if (!sketch.full && contours_overlap(&sketch.drawing->segments))
        sketch_note(&sketch, "%s",
                    _("The glyph has overlapping contours, which are measured as they are, hidden "
                      "parts included"));
    return sketch_finish(&sketch, error);
}

Drawing *glyph_from_file(const char *path, const char *character, GError **error)
{
    g_auto(FontFace) face = {.path = g_strdup(path)};
    return read_glyph(&face, character, error);
}

Drawing *glyph_from_font(const char *name, const char *character, GError **error)
{
    g_auto(FontFace) face = {0};
    return font_match(name, &face, error) ? read_glyph(&face, character, error) : NULL;
}
