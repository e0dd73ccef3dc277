#include "import/snippet.h"

#include <glib/gi18n.h>
#include <string.h>

#include "import/embedded.h"
#include "import/path-data.h"
#include "import/quoted.h"
#include "text/error.h"
#include "text/text.h"

static const char *past_spaces(const char *text)
{
    return text + strspn(text, " \t\r\n");
}

/* A move with two numbers, which a class such as "m-10" lacks. */
static bool starts_as_path_data(const char *text)
{
    enum { ENOUGH = 200 };
    if (strchr("Mm&\\", *past_spaces(text)) == NULL)
        return false;
    g_autofree char *head = g_strndup(text, ENOUGH);
    g_autofree char *plain = quoted_decode(head, strlen(head));
    return g_regex_match_simple(
        "^\\s*m\\s*[-+]?(?>\\d+\\.?\\d*|\\.\\d+)(e[-+]?\\d++)?+[\\s,]*[-+.0-9]", plain,
        G_REGEX_CASELESS | G_REGEX_RAW, 0);
}

static bool starts_as_document(const char *text)
{
    for (const char *next; (next = markup_skip_aside(text)) > text;)
        text = past_spaces(next);
    return *text == '<' && g_str_equal(tag_name(text + 1).text, "svg");
}

/* One that is all of the text may be of any type. */
static const char *find_embedded(const char *text)
{
    const char *inner = text + quoted_opener(text);
    return g_ascii_strncasecmp(inner, "data:", strlen("data:")) == 0 ? inner : embedded_find(text);
}

static const char *find_shape(const char *text)
{
    while ((text = strchr(text, '<')) != NULL && !markup_is_drawn(tag_name(text + 1).text)) {
        const char *past_aside = markup_skip_aside(text);
        text = past_aside > text ? past_aside : text + 1;
    }
    return text;
}

/* The next quote that path data follows, or NULL. */
static const char *find_string(const char *text)
{
    for (; *text != '\0'; text++)
        if (quoted_opener(text) > 0 && starts_as_path_data(text + quoted_opener(text)))
            return text;
    return NULL;
}

static const char *without_attribute_name(const char *text)
{
    const char *sign = *text == 'd' ? past_spaces(text + 1) : text;
    return sign > text && *sign == '=' ? past_spaces(sign + 1) : text;
}

SnippetKind snippet_kind(const char *text)
{
    if (starts_as_path_data(without_attribute_name(text)))
        return SNIPPET_PATH_DATA;
    if (starts_as_document(text))
        return SNIPPET_DOCUMENT;
    if (find_embedded(text) != NULL)
        return SNIPPET_EMBEDDED;
    if (find_shape(text) != NULL)
        return SNIPPET_SHAPES;
    return find_string(text) != NULL ? SNIPPET_STRINGS : SNIPPET_NONE;
}

Drawing *snippet_read_path_data(const char *text, GError **error)
{
    const char *start = without_attribute_name(text);
    g_autofree char *data = quoted_decode(start, strlen(start));
    return path_data_read(text_unquote(data), error);
}

/* Tags before the first shape or style sheet would hide it, and are blanked out. */
static Drawing *read_shapes(const char *text, const Progress *progress, GError **error)
{
    g_autofree char *shapes = g_strdup(text);
    const char *style = strstr(text, "<style");
    const char *first = find_shape(text);
    for (const char *c = text; c < first && c != style; c++)
        shapes[c - text] = *c == '\n' ? '\n' : ' ';
    g_auto(Markup) markup = markup_of_shapes(shapes);
    g_autoptr(Drawing) drawing = embedded_read_markup(&markup, progress, error);
    if (drawing == NULL || drawing->segments.count > 0 || drawing->notes->len > 0)
        return g_steal_pointer(&drawing);
    (void)refuse_input(error, "%s", _("it has no <svg>, and its elements draw nothing"));
    return NULL;
}

/* A program may join several with +. */
static char *take_string(const char **cursor, bool *closed)
{
    GString *data = g_string_new(NULL);
    for (;;) {
        g_autofree char *part = quoted_take(cursor, closed);
        g_string_append(data, part);
        const char *sign = past_spaces(*cursor);
        if (*sign != '+' || quoted_opener(past_spaces(sign + 1)) == 0)
            return g_string_free(data, FALSE);
        *cursor = past_spaces(sign + 1);
    }
}

static bool has_attribute(const char *text, const char *names)
{
    g_autofree char *pattern = g_strdup_printf("(^|\\s)(%s)\\s*=", names);
    return g_regex_match_simple(pattern, text, 0, 0);
}

static Drawing *read_strings(const char *text, const Progress *progress, GError **error)
{
    g_autoptr(GPtrArray) strings = g_ptr_array_new_with_free_func(g_free);
    bool closed = true;
    for (const char *at = text; (at = find_string(at)) != NULL;)
        g_ptr_array_add(strings, take_string(&at, &closed));

    if (strings->len == 1 && strchr(text, '<') == NULL && has_attribute(text, "d") &&
        has_attribute(text, "id|transform|style")) {
        g_autofree char *element = g_strconcat("<path ", text, NULL);
        return read_shapes(element, progress, error);
    }
    g_auto(Markup) markup = {.xml = g_string_new("<svg>")};
    for (guint i = 0; i < strings->len; i++) {
        g_string_append(markup.xml, "<path d=\"");
        tag_append_text(markup.xml, strings->pdata[i]);
        g_string_append(markup.xml, "\"/>");
    }
    g_string_append(markup.xml, "</svg>");
    Sketch read = {.drawing = strings->len == 1 ? path_data_read(strings->pdata[0], error)
                                                : embedded_read_markup(&markup, progress, error)};
    if (read.drawing != NULL && !closed)
        sketch_note(&read, "%s", _("The path data has no closing quote, so it may be cut short"));
    if (read.drawing != NULL && strstr(text, "transform") != NULL)
        sketch_note(&read, "%s", _("Skipped: the transforms beside the path data"));
    return read.drawing;
}

Drawing *snippet_read(const char *text, const Progress *progress, GError **error)
{
    switch (snippet_kind(text)) {
    case SNIPPET_PATH_DATA:
        return snippet_read_path_data(text, error);
    case SNIPPET_DOCUMENT:
    case SNIPPET_EMBEDDED:
        return embedded_read(text, find_embedded(text), progress, error);
    case SNIPPET_SHAPES:
        return read_shapes(text, progress, error);
    case SNIPPET_STRINGS:
        return read_strings(text, progress, error);
    case SNIPPET_NONE:
        break;
    }
    (void)refuse_input(error, "%s", _("it holds no SVG and no path data"));
    return NULL;
}
