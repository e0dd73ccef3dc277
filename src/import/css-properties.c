#include "import/css-properties.h"

#include <glib/gi18n.h>
#include <string.h>

#include "import/css-transform.h"
#include "text/text.h"

static const char *const names[PROPERTY_COUNT] = {
    [PROPERTY_DISPLAY] = "display",
    [PROPERTY_VISIBILITY] = "visibility",
    [PROPERTY_FONT_SIZE] = "font-size",
    [PROPERTY_CLIP_PATH] = "clip-path",
    [PROPERTY_MASK] = "mask",
    [PROPERTY_TRANSFORM_ORIGIN] = "transform-origin",
    [PROPERTY_TRANSFORM] = "transform",
    [PROPERTY_SCALE] = "scale",
    [PROPERTY_ROTATE] = "rotate",
    [PROPERTY_TRANSLATE] = "translate",
    [PROPERTY_TRANSFORM_BOX] = "transform-box",
    [PROPERTY_OFFSET_PATH] = "offset-path",
    [PROPERTY_ANIMATION] = "animation",
    [PROPERTY_X] = "x",
    [PROPERTY_Y] = "y",
    [PROPERTY_CX] = "cx",
    [PROPERTY_CY] = "cy",
    [PROPERTY_R] = "r",
    [PROPERTY_RX] = "rx",
    [PROPERTY_RY] = "ry",
    [PROPERTY_WIDTH] = "width",
    [PROPERTY_HEIGHT] = "height",
    [PROPERTY_D] = "d",
};

/* Whether a value is valid does not depend on these. */
static const Measures any_measures = {{{0, 0}, {1, 1}}, 1, 1};

const char *property_name(Property property)
{
    return names[property];
}

Property property_named(const char *name)
{
    static const struct {
        const char *name;
        Property property;
    } aliases[] = {{"animation-name", PROPERTY_ANIMATION},
                   {"offset", PROPERTY_OFFSET_PATH},
                   {"font", PROPERTY_FONT_SIZE}};
    Scanner scanner = {.at = name};
    scanner_word(&scanner, "-webkit-");
    for (size_t i = 0; i < G_N_ELEMENTS(aliases); i++)
        if (g_ascii_strcasecmp(scanner.at, aliases[i].name) == 0)
            return aliases[i].property;
    Property property = 0;
    while (property < PROPERTY_COUNT && g_ascii_strcasecmp(scanner.at, names[property]) != 0)
        property++;
    return property;
}

bool property_moves(Property property)
{
    return property >= PROPERTY_TRANSFORM_ORIGIN && property < PROPERTY_COUNT &&
           property != PROPERTY_ANIMATION;
}

bool property_is_reset(const char *value)
{
    return css_is_keyword(value, "initial") || css_is_keyword(value, "unset") ||
           css_is_keyword(value, "revert");
}

char *property_path_data(const char *value)
{
    Scanner scanner = {.at = value};
    if (!scanner_word(&scanner, "path("))
        return NULL;
    scanner_skip_space(&scanner);
    const char *end =
        *scanner.at == '"' || *scanner.at == '\'' ? strchr(scanner.at + 1, *scanner.at) : NULL;
    if (end == NULL)
        return NULL;
    /* A string goes on to the next line after a backslash. */
    return g_strdelimit(g_strndup(scanner.at + 1, end - scanner.at - 1), "\\", ' ');
}

static bool is_one_of(const char *value, const char *const *words)
{
    while (*words != NULL && !css_is_keyword(value, *words))
        words++;
    return *words != NULL;
}

static bool is_valid_length(Property property, const char *value)
{
    static const char *const sizes[] = {"auto",        "min-content", "max-content",
                                        "fit-content", "stretch",     NULL};
    Scanner scanner = {.at = value};
    double length;
    if (!css_quantity(&scanner, CSS_DISTANCE, &any_measures, ALONG_X, &length))
        return property >= PROPERTY_RX && is_one_of(value, sizes);
    return *scanner.at == '\0' && !(property >= PROPERTY_R && length < 0);
}

static bool is_valid(Property property, const char *value)
{
    static const char *const boxes[] = {"view-box",   "fill-box",   "content-box",
                                        "stroke-box", "border-box", NULL};
    Affine map;
    if (property_is_reset(value) || css_is_keyword(value, "inherit") ||
        css_is_keyword(value, "revert-layer") || css_has_variable(value))
        return true;
    switch (property) {
    case PROPERTY_TRANSFORM_ORIGIN:
        return css_transform_origin(value, false, &any_measures, &map.origin);
    case PROPERTY_TRANSFORM:
        return css_transform(value, &any_measures, &map);
    case PROPERTY_SCALE:
        return css_scale(value, &any_measures, &map);
    case PROPERTY_ROTATE:
        return css_rotate(value, &any_measures, &map);
    case PROPERTY_TRANSLATE:
        return css_translate(value, &any_measures, &map);
    case PROPERTY_TRANSFORM_BOX:
        return is_one_of(value, boxes);
    case PROPERTY_D: {
        g_autofree char *data = property_path_data(value);
        return data != NULL || css_is_keyword(value, "none");
    }
    default:
        return property < PROPERTY_X || is_valid_length(property, value);
    }
}

/* The rest of a value of `font` from its size on. A bare number before that is a weight. */
static const char *size_in_font(const char *value)
{
    for (const char *word = value; *word != '\0'; word += strspn(word, " \t\r\n")) {
        const size_t length = strcspn(word, " \t\r\n");
        double size;
        if (strspn(word, "0123456789") < length && css_font_size(word, &any_measures, &size))
            return word;
        word += length;
    }
    return value;
}

static void declare(Declarations *declarations, char *item, GStringChunk *texts, Sketch *sketch)
{
    char *value = strchr(item, ':');
    if (value == NULL)
        return;
    *value++ = '\0';
    const Property property = property_named(g_strstrip(item));
    char *mark = strchr(value, '!');
    if (property == PROPERTY_COUNT || (declarations->important[property] && mark == NULL))
        return;
    if (mark != NULL)
        *mark = '\0';
    if (!is_valid(property, g_strstrip(value))) {
        /* Translators: a property's name and its value. */
        sketch_note(sketch, _("Skipped: “%s: %s”, which is not valid CSS"), names[property],
                    text_excerpt(value).text);
        return;
    }
    declarations->values[property] = g_string_chunk_insert_const(
        texts, g_ascii_strcasecmp(item, "font") == 0 ? size_in_font(value) : value);
    declarations->important[property] = mark != NULL;
    declarations->any = true;
}

Declarations declarations_read(char *text, GStringChunk *texts, Sketch *sketch)
{
    Declarations declarations = {0};
    while (*text != '\0') {
        char *end = (char *)css_find(text, ";{");
        const bool nested = *end == '{';
        char *last = nested ? (char *)css_find(end + 1, "}") : end;
        char *next = last + (*last != '\0');
        *end = '\0';
        if (nested)
            sketch_note(sketch, _("Skipped: the style rule for “%s”"),
                        text_excerpt(g_strstrip(text)).text);
        else
            declare(&declarations, text, texts, sketch);
        text = next;
    }
    return declarations;
}
