#include "text/text.h"

#include <string.h>

enum { EXCERPT_CHARACTERS = 40, PATH_CHARACTERS = 120, LONGEST_CHARACTER = 4 };

G_STATIC_ASSERT(PATH_CHARACTERS *LONGEST_CHARACTER + (int)sizeof "…" <= (int)sizeof(Excerpt));

static gunichar printable(gunichar c)
{
    switch (g_unichar_type(c)) {
    case G_UNICODE_CONTROL:
        return g_unichar_isspace(c) ? ' ' : 0xFFFD;
    case G_UNICODE_LINE_SEPARATOR:
    case G_UNICODE_PARAGRAPH_SEPARATOR:
        return ' ';
    case G_UNICODE_FORMAT:
    case G_UNICODE_UNASSIGNED:
        return 0xFFFD;
    default:
        return c;
    }
}

static Excerpt excerpt_of(const char *prefix, const char *valid, int limit)
{
    Excerpt excerpt = {{0}};
    char *end = g_stpcpy(excerpt.text, prefix);
    for (int i = 0; i < limit && *valid; i++, valid = g_utf8_next_char(valid))
        end += g_unichar_to_utf8(printable(g_utf8_get_char(valid)), end);
    if (*valid)
        g_stpcpy(end, "…");
    return excerpt;
}

Excerpt text_excerpt(const char *bytes)
{
    const size_t enough = (size_t)(EXCERPT_CHARACTERS + 1) * LONGEST_CHARACTER;
    g_autofree char *start = g_strndup(bytes, enough);
    g_autofree char *valid = g_utf8_make_valid(start, -1);
    return excerpt_of("", valid, EXCERPT_CHARACTERS);
}

Excerpt text_excerpt_path(const char *path)
{
    g_autofree char *valid = g_filename_display_name(path);
    const long excess = g_utf8_strlen(valid, -1) - PATH_CHARACTERS;
    if (excess <= 0)
        return excerpt_of("", valid, PATH_CHARACTERS);
    return excerpt_of("…", g_utf8_offset_to_pointer(valid, excess), PATH_CHARACTERS);
}

bool text_is_blank(gunichar c)
{
    enum { END_OF_FILE = 0x1A, ZERO_WIDTH_SPACE = 0x200B, BYTE_ORDER_MARK = 0xFEFF };
    return g_unichar_isspace(c) || c == END_OF_FILE || c == ZERO_WIDTH_SPACE ||
           c == BYTE_ORDER_MARK;
}

char *text_trim(char *text)
{
    while (text_is_blank(g_utf8_get_char(text)))
        text = g_utf8_next_char(text);
    char *end = text + strlen(text);
    while (end > text && text_is_blank(g_utf8_get_char(g_utf8_prev_char(end))))
        end = g_utf8_prev_char(end);
    *end = '\0';
    return text;
}

char *text_drop_direction_marks(char *text)
{
    char *kept = text;
    for (const char *at = text; *at != '\0';) {
        const gunichar c = g_utf8_get_char(at);
        const bool mark = c == 0x061C || c == 0x200E || c == 0x200F ||
                          (c >= 0x202A && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069);
        for (const char *next = g_utf8_next_char(at); at < next; at++)
            if (!mark)
                *kept++ = *at;
    }
    *kept = '\0';
    return text;
}

static bool quotes_pair(gunichar open, gunichar close)
{
    static const gunichar pairs[][2] = {
        {'"', '"'}, {'\'', '\''}, {U'“', U'”'}, {U'‘', U'’'}, {U'„', U'“'}, {U'«', U'»'},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(pairs); i++)
        if (open == pairs[i][0] && close == pairs[i][1])
            return true;
    return false;
}

static bool holds_quote(const char *start, const char *end, gunichar open, gunichar close)
{
    for (const char *p = start; p < end; p = g_utf8_next_char(p)) {
        if (*p == '\\')
            p++;
        else if (g_utf8_get_char(p) == open || g_utf8_get_char(p) == close)
            return true;
    }
    return false;
}

/* Quotes within do not count against the outer pair if they are a pair themselves, or if the outer
 * pair guards a blank. So any text that is quoted, or has a blank at an end, can be quoted again.
 */
bool text_is_quoted(const char *text)
{
    const char *start = text;
    const char *end = text + strlen(text);
    while (start < end) {
        const char *last = g_utf8_prev_char(end);
        const gunichar open = g_utf8_get_char(start);
        const gunichar close = g_utf8_get_char(last);
        if (last == start || !quotes_pair(open, close))
            return false;
        start = g_utf8_next_char(start);
        end = last;
        if (!holds_quote(start, end, open, close) || text_is_blank(g_utf8_get_char(start)) ||
            text_is_blank(g_utf8_get_char(g_utf8_prev_char(end))))
            return true;
    }
    return false;
}

char *text_unquote(char *text)
{
    if (!text_is_quoted(text))
        return text;
    *g_utf8_prev_char(text + strlen(text)) = '\0';
    return g_utf8_next_char(text);
}
