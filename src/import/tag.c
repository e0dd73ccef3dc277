#include "import/tag.h"

#include <string.h>

#include "import/quoted.h"

#define SPACES " \t\r\n\f"

typedef const char *const Spelling[2];

static Spelling element_spellings[] = {
    {"clippath", "clipPath"}, {"foreignobject", "foreignObject"}, {"flowroot", "flowRoot"}, {NULL}};

/* SVG's names that have capitals, and the names that JSX has for others. */
static Spelling attribute_spellings[] = {{"viewbox", "viewBox"},
                                         {"preserveaspectratio", "preserveAspectRatio"},
                                         {"systemlanguage", "systemLanguage"},
                                         {"requiredfeatures", "requiredFeatures"},
                                         {"requiredextensions", "requiredExtensions"},
                                         {"classname", "class"},
                                         {"clippath", "clip-path"},
                                         {"transformorigin", "transform-origin"},
                                         {"xlinkhref", "href"},
                                         {"xlink:href", "href"},
                                         {NULL}};

static TagName spelt(const char *text, size_t length, Spelling *spellings)
{
    TagName name = {0};
    for (size_t i = 0; i < MIN(length, sizeof name.text - 1); i++)
        name.text[i] = g_ascii_tolower(text[i]);
    for (; (*spellings)[0] != NULL; spellings++)
        if (g_str_equal(name.text, (*spellings)[0]))
            g_strlcpy(name.text, (*spellings)[1], sizeof name.text);
    return name;
}

/* Up to the first character that XML does not allow in one. */
static size_t name_length(const char *text)
{
    return g_ascii_isalpha(*text) ? strspn(text, G_CSET_a_2_z G_CSET_A_2_Z G_CSET_DIGITS "-_") : 0;
}

TagName tag_name(const char *text)
{
    const size_t length = name_length(text);
    if (length > 0 && (text[length] == ':' || text[length] == '.'))
        text += length + 1;
    return spelt(text, name_length(text), element_spellings);
}

void tag_append_text(GString *xml, const char *text)
{
    for (const char *c = text; *c != '\0'; c++) {
        if (strchr("<>&\"", *c) != NULL)
            g_string_append_printf(xml, "&#%d;", *c);
        else
            g_string_append_c(xml, g_ascii_iscntrl(*c) ? ' ' : *c);
    }
}

static void skip_spaces(const char **cursor)
{
    *cursor += strspn(*cursor, SPACES);
}

/* What stands in JSX's braces, if it is a number or a string; otherwise NULL. */
static char *take_expression(const char **cursor)
{
    const char *start = *cursor + 1;
    int depth = 0;
    do {
        depth += (**cursor == '{') - (**cursor == '}');
    } while (*++*cursor != '\0' && depth > 0);
    g_autofree char *inner = g_strstrip(g_strndup(start, (size_t)(*cursor - start) - (depth == 0)));
    const char *rest = inner;
    if (quoted_opener(inner) == 0)
        return inner[strspn(inner, G_CSET_DIGITS "+-.")] == '\0' ? g_steal_pointer(&inner) : NULL;
    bool closed;
    g_autofree char *value = quoted_take(&rest, &closed);
    return closed && *rest == '\0' && strstr(value, "${") == NULL ? g_steal_pointer(&value) : NULL;
}

/* NULL if a program works it out. */
static char *take_value(const char **cursor, Tag *tag)
{
    if (**cursor == '{')
        return take_expression(cursor);
    if (quoted_opener(*cursor) > 0) {
        bool closed;
        char *value = quoted_take(cursor, &closed);
        tag->damaged =
            tag->damaged || !closed || (strchr(value, '<') && g_str_has_suffix(value, "="));
        return value;
    }
    const char *start = *cursor;
    *cursor += strcspn(start, SPACES "<>");
    *cursor -= **cursor == '>' && (*cursor)[-1] == '/';
    return quoted_decode(start, (size_t)(*cursor - start));
}

static bool is_geometry(const char *name)
{
    static const char *const names[] = {
        "d",  "points", "transform", "style", "viewBox", "href", "x",  "y",  "width", "height",
        "cx", "cy",     "r",         "rx",    "ry",      "x1",   "y1", "x2", "y2",    NULL};
    return g_strv_contains(names, name);
}

/* Of two with one name the first counts, as in HTML. In a template, :name is worked out. */
static void take_attribute(const char **cursor, GHashTable *taken, Tag *tag, GString *xml)
{
    const bool bound = **cursor == ':';
    const char *start = *cursor + bound;
    *cursor += MAX(1, strcspn(*cursor, SPACES "=/<>"));
    const TagName name = spelt(start, (size_t)(*cursor - start), attribute_spellings);
    skip_spaces(cursor);
    if (**cursor != '=')
        return;
    ++*cursor;
    skip_spaces(cursor);
    g_autofree char *value = take_value(cursor, tag);
    if (value == NULL || bound) {
        if (is_geometry(name.text))
            tag->computed = name;
    } else if (name.text[0] != '\0' && name.text[name_length(name.text)] == '\0' &&
               !g_str_equal(name.text, "xmlns") && g_hash_table_add(taken, g_strdup(name.text))) {
        g_string_append_printf(xml, " %s=\"", name.text);
        tag_append_text(xml, value);
        g_string_append_c(xml, '"');
    }
}

Tag tag_take_attributes(const char **cursor, GString *xml)
{
    Tag tag = {0};
    g_autoptr(GHashTable) taken = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    for (skip_spaces(cursor); strchr("<>", **cursor) == NULL; skip_spaces(cursor)) {
        tag.empty = **cursor == '/';
        if (**cursor == '{')
            g_free(take_expression(cursor));
        else if (**cursor == '\\')
            *cursor += (*cursor)[1] != '\0' ? 2 : 1; /* a line break, in a program's string */
        else
            take_attribute(cursor, taken, &tag, xml);
    }
    *cursor += **cursor == '>';
    return tag;
}
