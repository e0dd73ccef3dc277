#include "import/markup.h"

#include <string.h>

#include "import/import-limits.h"
#include "import/quoted.h"
#include "import/svg-shapes.h"

typedef struct {
    Markup markup;
    const char *at;
    GArray *open; /* of TagName */
    bool loose;   /* the <svg> is not the text's own */
} Mender;

void markup_clear(Markup *markup)
{
    if (markup->xml != NULL)
        g_string_free(g_steal_pointer(&markup->xml), TRUE);
}

bool markup_is_drawn(const char *name)
{
    static const char *const holders[] = {"g",    "use",    "defs",    "symbol", "clipPath",
                                          "mask", "marker", "pattern", "switch", NULL};
    return svg_is_shape(name) || g_strv_contains(holders, name);
}

/* These hold no shapes, so they need no end tag; and HTML's own must not hide the shapes in them.
 */
static bool is_leaf(const char *name)
{
    static const char *const names[] = {"use", "image", "stop", "html", "body", "div", "span",
                                        "p",   "br",    "li",   "pre",  "code", NULL};
    return svg_is_shape(name) || g_strv_contains(names, name);
}

/* In any case. The end of the text, if it is not there. */
static const char *find(const char *text, const char *mark)
{
    const size_t length = strlen(mark);
    while (*text != '\0' && (*text != *mark || g_ascii_strncasecmp(text, mark, length) != 0))
        text++;
    return text;
}

static const char *past(const char *text, const char *mark)
{
    const char *found = find(text, mark);
    return *found != '\0' ? found + strlen(mark) : found;
}

const char *markup_skip_aside(const char *text)
{
    if (*text != '<')
        return text;
    if (strncmp(text, "<!--", 4) == 0)
        return past(text + 2, "-->");
    if (text[1] == '?' || (text[1] == '!' && text[2] != '['))
        return past(text, ">");
    if (!g_str_equal(tag_name(text + 1).text, "script"))
        return text;
    const char *content = past(text, ">");
    return content[-2] == '/' ? content : past(content, "</script>");
}

static void close_down_to(Mender *mender, guint depth)
{
    for (guint i = mender->open->len; i > depth; i--)
        g_string_append_printf(mender->markup.xml, "</%s>",
                               g_array_index(mender->open, TagName, i - 1).text);
    g_array_set_size(mender->open, depth);
}

/* One that closes nothing is passed over. */
static void take_end_tag(Mender *mender)
{
    const TagName name = tag_name(strchr(mender->at, '/') + 1);
    mender->at += 1 + strcspn(mender->at + 1, "<>");
    for (guint depth = mender->open->len; depth > (guint)mender->loose; depth--) {
        if (g_str_equal(g_array_index(mender->open, TagName, depth - 1).text, name.text)) {
            mender->markup.damaged |=
                depth < mender->open->len && !g_str_equal(name.text, "foreignObject");
            close_down_to(mender, depth - 1);
            return;
        }
    }
}

/* The only text that bears on shapes. JSX has it in {`…`}. */
static void take_style_sheet(Mender *mender)
{
    static const char *const wrappers[] = {"<![CDATA[", "]]>", "{`", "`}"};
    const char *end = find(mender->at, "</");
    g_autofree char *decoded = quoted_decode(mender->at, (size_t)(end - mender->at));
    g_autoptr(GString) sheet = g_string_new(decoded);
    for (size_t i = 0; i < G_N_ELEMENTS(wrappers); i++)
        g_string_replace(sheet, wrappers[i], "", 1);
    tag_append_text(mender->markup.xml, sheet->str);
    mender->at = end;
}

static void take_start_tag(Mender *mender, TagName name)
{
    Markup *markup = &mender->markup;
    mender->at += 1 + strcspn(mender->at + 1, " \t\r\n\f\\/<>");
    g_string_append_printf(markup->xml, "<%s", name.text);
    const Tag tag = tag_take_attributes(&mender->at, markup->xml);
    const bool empty = tag.empty || is_leaf(name.text);
    g_string_append(markup->xml, empty ? "/>" : ">");
    if (!empty)
        g_array_append_val(mender->open, name);
    if (!empty && g_str_equal(name.text, "style"))
        take_style_sheet(mender);

    markup->damaged |= tag.damaged;
    markup->has_use |= g_str_equal(name.text, "use");
    if (tag.computed.text[0] != '\0')
        markup->computed = tag.computed;
}

static void take_next(Mender *mender)
{
    const char *start = mender->at;
    const char *past_aside = markup_skip_aside(start);
    if (past_aside > start)
        mender->at = past_aside;
    else if (strncmp(start, "{/*", 3) == 0)
        mender->at = past(start, "*/}");
    else if (strncmp(start, "</", 2) == 0 || strncmp(start, "<\\/", 3) == 0) /* as in JSON */
        take_end_tag(mender);
    else if (*start == '<' && tag_name(start + 1).text[0] != '\0')
        take_start_tag(mender, tag_name(start + 1));
    else
        mender->at++;
    for (; start < mender->at; start++)
        if (*start == '\n')
            g_string_append_c(mender->markup.xml, '\n');
}

/* What is nested past the limit is left for the reader of XML to refuse. */
static Markup mend(const char **cursor, bool loose)
{
    g_autoptr(GArray) open = g_array_new(FALSE, FALSE, sizeof(TagName));
    Mender mender = {{.xml = g_string_new(loose ? "<svg>" : "")}, *cursor, open, loose};
    if (loose)
        g_array_append_val(open, (TagName){"svg"});
    do
        take_next(&mender);
    while (*mender.at != '\0' && open->len > 0 && open->len <= IMPORT_MAX_DEPTH);
    mender.markup.damaged |= open->len > 0 && !loose;
    close_down_to(&mender, 0);
    *cursor = mender.at;
    return mender.markup;
}

Markup markup_take_svg(const char **cursor)
{
    return mend(cursor, false);
}

Markup markup_of_shapes(const char *text)
{
    return mend(&text, true);
}
