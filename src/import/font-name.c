#include "import/font-name.h"

#include <math.h>
#include <string.h>

static const char *const trait_names[TRAIT_COUNT] = {
    [TRAIT_WIDTH] = FC_WIDTH, [TRAIT_WEIGHT] = FC_WEIGHT, [TRAIT_SLANT] = FC_SLANT};

/* TRAIT_COUNT for any other property. */
static Trait trait_named(const char *property)
{
    Trait trait = 0;
    while (trait < TRAIT_COUNT && !g_str_equal(property, trait_names[trait]))
        trait++;
    return trait;
}

static void set_trait(Traits *traits, Trait trait, double value)
{
    traits->values[trait] = trait == TRAIT_SLANT && value > 0 ? FC_SLANT_ITALIC : value;
}

/* The text up to one of the marks, which a backslash escapes. The cursor stops at the mark. */
static char *take_until(const char **cursor, const char *marks)
{
    GString *text = g_string_new(NULL);
    for (; **cursor != '\0' && strchr(marks, **cursor) == NULL; ++*cursor) {
        *cursor += **cursor == '\\' && (*cursor)[1] != '\0';
        g_string_append_c(text, **cursor);
    }
    return g_strstrip(g_string_free(text, FALSE));
}

static void take_property(FontName *name, GString *style, const char *property, const char *value)
{
    static const char *const hints[] = {
        FC_SIZE,     FC_PIXEL_SIZE, FC_DPI,      FC_LANG,    FC_FILE,
        FC_INDEX,    FC_FONTFORMAT, FC_FOUNDRY,  FC_SPACING, FC_ANTIALIAS,
        FC_HINTING,  FC_HINT_STYLE, FC_AUTOHINT, FC_RGBA,    FC_POSTSCRIPT_NAME,
        FC_FULLNAME, NULL};
    const Trait trait = trait_named(property);
    char *end;
    const double number = g_ascii_strtod(value, &end);
    if (trait < TRAIT_COUNT && end > value && *end == '\0')
        set_trait(&name->traits, trait, number);
    else if (trait < TRAIT_COUNT || g_str_equal(property, FC_STYLE))
        g_string_append_printf(style, " %s", value);
    else if (!g_strv_contains(hints, property))
        name->understood = false;
}

/* Of a list, as fc-list prints families and styles, the first counts; but "Inter, Bold" is no
 * list. */
FontName font_name_parse(const char *text)
{
    FontName name = {.traits = {{NAN, NAN, NAN}}, .understood = true};
    const char *cursor = text;
    g_autofree char *family = take_until(&cursor, ",:");
    g_autoptr(GString) style = g_string_new(NULL);
    g_autofree char *rest = take_until(&cursor, ":");
    g_autofree char *rest_key = font_name_key(rest + (*rest == ','));
    if (*rest_key != '\0' && traits_read(rest_key, &(Traits){0}))
        g_string_append_printf(style, " %s", rest + 1);
    name.hints = FcNameParse((const FcChar8 *)cursor);
    if (name.hints == NULL)
        name.hints = FcPatternCreate();

    while (*cursor++ == ':') {
        g_autofree char *word = take_until(&cursor, "=:");
        if (*cursor == '=') {
            cursor++;
            g_autofree char *property = g_ascii_strdown(word, -1);
            g_autofree char *value = take_until(&cursor, ",:");
            take_property(&name, style, property, value);
            g_free(take_until(&cursor, ":"));
        } else {
            g_string_append_printf(style, " %s", word);
        }
    }
    /* The instances of a variable font may share these names, so a style tells more. */
    FcChar8 *own;
    const bool by_own_name =
        style->len == 0 &&
        (FcPatternGetString(name.hints, FC_POSTSCRIPT_NAME, 0, &own) == FcResultMatch ||
         FcPatternGetString(name.hints, FC_FULLNAME, 0, &own) == FcResultMatch);
    name.words = g_strconcat(by_own_name ? (const char *)own : family, style->str, NULL);
    return name;
}

void font_name_clear(FontName *name)
{
    g_clear_pointer(&name->words, g_free);
    g_clear_pointer(&name->hints, FcPatternDestroy);
}

char *font_name_key(const char *words)
{
    g_autofree char *valid = g_utf8_make_valid(words, -1);
    g_autofree char *folded = g_utf8_casefold(valid, -1);
    g_autofree char *plain = g_utf8_normalize(folded, -1, G_NORMALIZE_NFKC);
    GString *key = g_string_new(NULL);
    for (const char *c = plain; *c != '\0'; c++)
        if (strchr(" \t-_", *c) == NULL)
            g_string_append_c(key, *c);
    return g_string_free(key, FALSE);
}

/* Takes the longest word that Fontconfig knows as a trait. */
static bool take_trait(const char **key, Traits *traits)
{
    for (size_t length = MIN(strlen(*key), strlen("ultracondensed")); length > 0; length--) {
        g_autofree char *word = g_strndup(*key, length);
        /* "normal" is a weight and a width, and which of them is found varies. */
        const FcConstant *constant =
            FcNameGetConstant((const FcChar8 *)(g_str_equal(word, "normal") ? "regular" : word));
        if (constant != NULL && trait_named(constant->object) < TRAIT_COUNT) {
            set_trait(traits, trait_named(constant->object), constant->value);
            *key += length;
            return true;
        }
    }
    return false;
}

bool traits_read(const char *key, Traits *traits)
{
    while (*key != '\0')
        if (!take_trait(&key, traits))
            return false;
    return true;
}

Traits traits_of(const FcPattern *font)
{
    Traits traits = {{[TRAIT_WIDTH] = FC_WIDTH_NORMAL, [TRAIT_WEIGHT] = FC_WEIGHT_REGULAR}};
    double value;
    for (Trait trait = 0; trait < TRAIT_COUNT; trait++)
        if (FcPatternGetDouble(font, trait_names[trait], 0, &value) == FcResultMatch)
            set_trait(&traits, trait, value);
    return traits;
}

int traits_compare(const Traits *a, const Traits *b)
{
    for (Trait trait = 0; trait < TRAIT_COUNT; trait++)
        if (a->values[trait] != b->values[trait])
            return a->values[trait] < b->values[trait] ? -1 : 1;
    return 0;
}
