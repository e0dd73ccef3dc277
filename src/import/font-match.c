#include "import/font-match.h"

#include <glib/gi18n.h>
#include <math.h>
#include <string.h>

#include "files/file-types.h"
#include "files/load.h"
#include "import/font-name.h"
#include "text/error.h"
#include "text/text.h"

/* How a name fits a face, from the best. A face has further families and styles in other languages,
 * and for programs that know only four styles: Inter Black is also the Regular of "Inter Black". */
typedef enum { AS_FAMILY_AND_STYLE, AS_FAMILY, AS_OWN_NAME, AS_FURTHER_STYLE, FIT_COUNT } Fit;

/* NULL past the last. */
static const char *text_of(const FcPattern *font, const char *property, int index)
{
    FcChar8 *text;
    return FcPatternGetString(font, property, index, &text) == FcResultMatch ? (const char *)text
                                                                             : NULL;
}

static bool flag_of(const FcPattern *font, const char *property)
{
    FcBool flag;
    return FcPatternGetBool(font, property, 0, &flag) == FcResultMatch && flag;
}

static Phrase name_of(const FcPattern *font)
{
    const char *style = text_of(font, FC_STYLE, 0);
    return phrase("%s%s%s", text_of(font, FC_FAMILY, 0), style != NULL ? " " : "",
                  style != NULL ? style : "");
}

/* Every face, in Fontconfig's order of preference, which puts a family's regular one first. The
 * pattern that stands for a whole variable font is no face. */
static GPtrArray *list_faces(const char *family, const FcPattern *hints)
{
    g_autoptr(FcPattern) wanted = FcPatternDuplicate(hints);
    FcPatternAddString(wanted, FC_FAMILY, (const FcChar8 *)family);
    FcConfigSubstitute(NULL, wanted, FcMatchPattern);
    FcDefaultSubstitute(wanted);
    FcResult result;
    FcFontSet *fonts = FcFontSort(NULL, wanted, FcFalse, NULL, &result);
    GPtrArray *faces = g_ptr_array_new_with_free_func((GDestroyNotify)FcPatternDestroy);
    for (int i = 0; fonts != NULL && i < fonts->nfont; i++) {
        FcPattern *font = fonts->fonts[i];
        if (flag_of(font, FC_VARIABLE) || !text_of(font, FC_FILE, 0) ||
            !text_of(font, FC_FAMILY, 0))
            continue;
        FcPatternReference(font);
        g_ptr_array_add(faces, font);
    }
    g_clear_pointer(&fonts, FcFontSetDestroy);
    return faces;
}

static bool has_key(const char *words, const char *key)
{
    g_autofree char *own = font_name_key(words);
    return g_str_equal(own, key);
}

static bool has_name(const FcPattern *font, const char *property, const char *key)
{
    for (int i = 0; text_of(font, property, i) != NULL; i++)
        if (has_key(text_of(font, property, i), key))
            return true;
    return false;
}

static bool fits(const FcPattern *font, const char *key, Fit fit)
{
    if (fit == AS_FAMILY_AND_STYLE)
        return has_key(name_of(font).text, key);
    if (fit == AS_FAMILY)
        return has_name(font, FC_FAMILY, key);
    if (fit == AS_OWN_NAME)
        return has_name(font, FC_POSTSCRIPT_NAME, key) || has_name(font, FC_FULLNAME, key);
    for (int i = text_of(font, FC_FAMILY, 1) != NULL; text_of(font, FC_FAMILY, i) != NULL; i++) {
        g_autofree char *family = font_name_key(text_of(font, FC_FAMILY, i));
        if (g_str_has_prefix(key, family) && has_name(font, FC_STYLE, key + strlen(family)))
            return true;
    }
    return false;
}

static const FcPattern *find_named(const GPtrArray *faces, const char *key)
{
    for (Fit fit = 0; fit < FIT_COUNT; fit++)
        for (guint i = 0; i < faces->len; i++)
            if (fits(faces->pdata[i], key, fit))
                return faces->pdata[i];
    return NULL;
}

static const FcPattern *find_by_traits(const GPtrArray *faces, const char *family,
                                       const Traits *wanted)
{
    g_autofree char *key = font_name_key(family);
    for (guint i = 0; i < faces->len; i++) {
        const Traits traits = traits_of(faces->pdata[i]);
        if (traits_compare(&traits, wanted) == 0 && fits(faces->pdata[i], key, AS_FAMILY))
            return faces->pdata[i];
    }
    return NULL;
}

static bool is_generic(const char *key)
{
    static const char *const generic[] = {"sans",     "sansserif", "serif",   "monospace", "mono",
                                          "systemui", "cursive",   "fantasy", NULL};
    return g_strv_contains(generic, key);
}

/* The installed family that the words start with, and where the rest of them start; or NULL. */
static const char *find_family(const GPtrArray *faces, const char *words, const char **rest)
{
    enum { LONGEST_FAMILY = 200 };
    for (size_t length = MIN(strlen(words), LONGEST_FAMILY); length > 0; length--) {
        *rest = words + length;
        if (strchr(" -_", **rest) == NULL &&
            !(g_ascii_islower((*rest)[-1]) && g_ascii_isupper(**rest)))
            continue;
        g_autofree char *start = g_strndup(words, length);
        g_autofree char *key = font_name_key(start);
        for (guint i = 0; i < faces->len; i++)
            for (int k = 0; text_of(faces->pdata[i], FC_FAMILY, k) != NULL; k++)
                if (has_key(text_of(faces->pdata[i], FC_FAMILY, k), key))
                    return text_of(faces->pdata[i], FC_FAMILY, k);
        if (is_generic(key) && faces->len > 0) {
            g_autoptr(FcPattern) no_hints = FcPatternCreate();
            g_autoptr(GPtrArray) offered = list_faces(g_strchomp(start), no_hints);
            return text_of(offered->pdata[0], FC_FAMILY, 0); /* which `faces` holds too */
        }
    }
    return NULL;
}

/* A size, as in "Inter-12", changes no outline. What the style does not name is as in the family's
 * regular face. */
static const FcPattern *find_styled(const GPtrArray *faces, const char *family, const char *rest)
{
    g_autoptr(GRegex) size = g_regex_new("^-[0-9]{1,2}(\\.[0-9]+)?( |$)", 0, 0, NULL);
    g_autofree char *style = g_regex_replace_literal(size, rest, -1, 0, "", 0, NULL);
    g_autofree char *family_key = font_name_key(family);
    g_autofree char *style_key = font_name_key(style);
    g_autofree char *key = g_strconcat(family_key, style_key, NULL);
    const FcPattern *named = find_named(faces, key);
    if (named != NULL)
        return named;
    Traits traits = traits_of(find_named(faces, family_key));
    return traits_read(style_key, &traits) ? find_by_traits(faces, family, &traits) : NULL;
}

static const FcPattern *with_traits(const GPtrArray *faces, const FcPattern *font,
                                    const Traits *given)
{
    const Traits own = traits_of(font);
    Traits wanted = own;
    for (Trait trait = 0; trait < TRAIT_COUNT; trait++)
        if (!isnan(given->values[trait]))
            wanted.values[trait] = given->values[trait];
    return traits_compare(&own, &wanted) == 0
               ? font
               : find_by_traits(faces, text_of(font, FC_FAMILY, 0), &wanted);
}

static bool is_readable(const FcPattern *font)
{
    enum { SIGNATURE_BYTES = 32 };
    g_autoptr(GBytes) start = load_bytes(text_of(font, FC_FILE, 0), SIGNATURE_BYTES, NULL);
    return start != NULL && file_font_format(start) == FONT_OPENTYPE;
}

/* A face is often installed twice, once as Type 1 or WOFF. */
static const FcPattern *readable_twin(const GPtrArray *faces, const FcPattern *font)
{
    if (is_readable(font))
        return font;
    g_autofree char *key = font_name_key(name_of(font).text);
    for (Fit fit = 0; fit < FIT_COUNT; fit++)
        for (guint i = 0; i < faces->len; i++)
            if (fits(faces->pdata[i], key, fit) && is_readable(faces->pdata[i]))
                return faces->pdata[i];
    return font;
}

static int compare_faces(const void *a, const void *b)
{
    const FcPattern *const fonts[] = {*(FcPattern *const *)a, *(FcPattern *const *)b};
    const Traits traits[] = {traits_of(fonts[0]), traits_of(fonts[1])};
    const int order = traits_compare(&traits[0], &traits[1]);
    return order != 0 ? order : strcmp(name_of(fonts[0]).text, name_of(fonts[1]).text);
}

/* It sorts the faces. */
static char *list_styles(GPtrArray *faces, const char *family)
{
    g_autofree char *key = font_name_key(family);
    g_autoptr(GHashTable) listed = g_hash_table_new(g_str_hash, g_str_equal);
    GString *list = g_string_new(NULL);
    g_ptr_array_sort(faces, compare_faces);
    for (guint i = 0; i < faces->len; i++) {
        const char *style = text_of(faces->pdata[i], FC_STYLE, 0);
        if (style != NULL && fits(faces->pdata[i], key, AS_FAMILY) &&
            g_hash_table_add(listed, (char *)style))
            g_string_append_printf(list, "%s%s", list->len > 0 ? ", " : "", style);
    }
    return g_string_free(list, FALSE);
}

static FontFace face_of(const FcPattern *font)
{
    int index = 0;
    FcPatternGetInteger(font, FC_INDEX, 0, &index);
    return (FontFace){.path = g_strdup(text_of(font, FC_FILE, 0)),
                      .index = (unsigned)index & 0xffff,
                      .instance = (unsigned)index >> 16,
                      .bitmap = !flag_of(font, FC_OUTLINE) && !flag_of(font, FC_COLOR),
                      .name = name_of(font)};
}

void font_face_clear(FontFace *face)
{
    g_clear_pointer(&face->path, g_free);
}

bool font_match(const char *name, FontFace *face, GError **error)
{
    g_autofree char *valid = g_utf8_make_valid(name, -1);
    g_auto(FontName) wanted = font_name_parse(text_unquote(text_trim(valid)));
    g_autofree char *key = font_name_key(wanted.words);
    g_autoptr(GPtrArray) all = list_faces(wanted.words, wanted.hints);
    const char *rest = NULL;
    const char *family = find_family(all, wanted.words, &rest);
    g_autoptr(GPtrArray) faces =
        family != NULL ? list_faces(family, wanted.hints) : g_ptr_array_ref(all);

    const FcPattern *font = find_named(faces, key);
    if (font == NULL && family != NULL)
        font = find_styled(faces, family, rest);
    if (font != NULL)
        font = with_traits(faces, font, &wanted.traits);
    if (font != NULL && wanted.understood) {
        *face = face_of(readable_twin(faces, font));
        return true;
    }
    if (family == NULL)
        return refuse_input(error, _("No font named “%s” is installed"), text_excerpt(name).text);
    g_autofree char *styles = list_styles(faces, family);
    /* Translators: the name that was given, a family of fonts, and a list. */
    return refuse_input(error, _("No font named “%s” is installed. The styles of %s are: %s"),
                        text_excerpt(name).text, family, styles);
}
