#include "import/embedded.h"

#include <glib/gi18n.h>
#include <string.h>

#include "files/encoding.h"
#include "files/file-types.h"
#include "import/data-uri.h"
#include "import/sketch.h"
#include "import/svg.h"
#include "text/error.h"

/* Each try may read the whole page. */
enum { MAX_TRIES = 10 };

typedef struct {
    int line;
    GBytes *content; /* of a data: URI; NULL for an element */
    Markup markup;
} Embedded;

static void embedded_clear(void *data)
{
    Embedded *svg = data;
    g_clear_pointer(&svg->content, g_bytes_unref);
    markup_clear(&svg->markup);
}

const char *embedded_find(const char *text)
{
    static const char address[] = "data:image/svg+xml";
    while (*text != '\0') {
        if (*text == '<' ? g_str_equal(tag_name(text + 1).text, "svg")
                         : g_ascii_strncasecmp(text, address, strlen(address)) == 0)
            return text;
        const char *past_aside = markup_skip_aside(text);
        text = past_aside > text ? past_aside : text + 1;
    }
    return NULL;
}

/* `styled` tells whether the text between them has a style sheet. */
static GArray *list_embedded(const char *text, const char *at, bool *styled)
{
    GArray *list = g_array_new(FALSE, FALSE, sizeof(Embedded));
    g_array_set_clear_func(list, embedded_clear);
    const char *counted = text;
    const char *end_of_last = text;
    for (int line = 1; at != NULL; at = embedded_find(at)) {
        for (; counted < at; counted++) {
            line += *counted == '\n';
            *styled |= counted >= end_of_last && *counted == '<' &&
                       g_str_equal(tag_name(counted + 1).text, "style");
        }
        Embedded svg = {.line = line};
        if (*at == '<')
            svg.markup = markup_take_svg(&at);
        else if ((svg.content = data_uri_take(text, &at)) == NULL)
            at++;
        if (svg.markup.xml != NULL || svg.content != NULL)
            g_array_append_val(list, svg);
        end_of_last = at;
    }
    return list;
}

Drawing *embedded_read_markup(const Markup *markup, const Progress *progress, GError **error)
{
    g_autoptr(GBytes) bytes = g_bytes_new_static(markup->xml->str, markup->xml->len);
    Sketch read = {.drawing = svg_read(bytes, progress, error)};
    if (read.drawing != NULL && markup->damaged)
        sketch_note(&read, "%s",
                    _("An end tag or a quote is missing, so shapes may be missing too"));
    if (read.drawing != NULL && markup->computed.text[0] != '\0')
        sketch_note(&read, _("Skipped: attributes that a program computes, such as “%s”"),
                    markup->computed.text);
    return read.drawing;
}

/* A `use` may refer to any SVG of the page, so the others become its definitions. */
static Drawing *read_element(const GArray *list, const Embedded *svg, const Progress *progress,
                             GError **error)
{
    g_auto(Markup) whole = svg->markup;
    g_autofree char *lines_before = g_strnfill((size_t)svg->line - 1, '\n');
    whole.xml = g_string_append(g_string_new(lines_before), svg->markup.xml->str);
    if (whole.has_use) {
        g_string_truncate(whole.xml, whole.xml->len - strlen("</svg>"));
        g_string_append(whole.xml, "<defs>");
        for (guint i = 0; i < list->len; i++) {
            const Embedded *other = &g_array_index(list, Embedded, i);
            if (other != svg && other->content == NULL)
                g_string_append(whole.xml, other->markup.xml->str);
        }
        g_string_append(whole.xml, "</defs></svg>");
    }
    return embedded_read_markup(&whole, progress, error);
}

/* An address that is not in quotes takes along whatever follows it on its line. */
static Drawing *read_content(GBytes *content, const Progress *progress, GError **error)
{
    /* Translators: it stands where a file's name would, as in "… is a PNG picture". */
    if (!file_check_not_foreign(content, _("its data: URI"), error))
        return NULL;
    g_autoptr(GError) cause = NULL;
    Drawing *drawing = svg_read(content, progress, &cause);
    if (drawing != NULL)
        return drawing;

    g_auto(Guesses) guesses = {0};
    g_autofree char *text =
        cause->domain == INPUT_ERROR ? encoding_decode(content, &guesses) : NULL;
    const char *at = text != NULL && strstr(text, "<!ENTITY") == NULL ? embedded_find(text) : NULL;
    g_auto(Markup) markup = at != NULL && *at == '<' ? markup_take_svg(&at) : (Markup){0};
    if (markup.xml != NULL && !markup.damaged && embedded_find(at) == NULL)
        return embedded_read_markup(&markup, progress, error);
    g_propagate_error(error, g_steal_pointer(&cause));
    return NULL;
}

Drawing *embedded_read(const char *text, const char *first, const Progress *progress,
                       GError **error)
{
    bool styled = false;
    g_autoptr(GArray) list = list_embedded(text, first, &styled);
    if (list->len == 0) {
        (void)refuse_input(error, "%s", _("its data: URI has no comma before its content"));
        return NULL;
    }
    for (guint i = 0;; i++) {
        const Embedded *svg = &g_array_index(list, Embedded, i);
        g_auto(Sketch) read = {.drawing = svg->content != NULL
                                              ? read_content(svg->content, progress, error)
                                              : read_element(list, svg, progress, error)};
        if (read.drawing == NULL)
            return NULL;
        if (read.drawing->segments.count == 0 && i + 1 < MIN(list->len, MAX_TRIES))
            continue;
        if (list->len > 1)
            sketch_note(&read, _("Only SVG %u of %u is read, which starts at line %d"), i + 1,
                        list->len, svg->line);
        if (styled && svg->content == NULL)
            sketch_note(&read, "%s", _("Skipped: the style sheets of the page around the SVG"));
        return g_steal_pointer(&read.drawing);
    }
}
