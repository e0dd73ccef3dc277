#include "text/escape.h"

#include "text/text.h"

char *escape_text(const char *text)
{
    g_autofree char *valid = g_utf8_make_valid(text, -1);
    GString *value = g_string_new(NULL);
    for (const char *c = valid; *c; c++) {
        if (*c == '\\')
            g_string_append(value, "\\\\");
        else if (*c == '\n' || (*c == '\r' && c[1] != '\n'))
            g_string_append(value, "\\n");
        else if (*c != '\r')
            g_string_append_c(value, *c);
    }

    /* The reader takes off blanks at the ends, and then one pair of quotes. */
    if (value->len > 0 &&
        (text_is_quoted(value->str) || text_is_blank(g_utf8_get_char(value->str)) ||
         text_is_blank(g_utf8_get_char(g_utf8_prev_char(value->str + value->len))))) {
        g_string_prepend_c(value, '"');
        g_string_append_c(value, '"');
    }
    return g_string_free(value, FALSE);
}

/* What the backslash at `p` and the letter after it stand for, or NULL. Before a small letter, \r,
 * \s and \t are far more often the start of \rho, \sqrt or \theta than an escape. */
static const char *escape_at(const char *p, bool at_start, bool quoted)
{
    switch (p[1]) {
    case 'n':
        return "\n";
    case '\\':
        return "\\";
    case '"':
        return quoted ? "\"" : NULL;
    case 'r':
        return p[2] == '\\' && p[3] == 'n' ? "" : NULL;
    case 's':
        return at_start || !g_ascii_islower(p[2]) ? " " : NULL;
    case 't':
        return g_ascii_islower(p[2]) ? NULL : "\t";
    default:
        return NULL;
    }
}

/* cairo refuses a whole page over one of Unicode's noncharacters. */
static bool can_be_drawn(gunichar c)
{
    const bool noncharacter = (c >= 0xFDD0 && c <= 0xFDEF) || (c & 0xFFFE) == 0xFFFE;
    return c == '\t' || !(g_unichar_iscntrl(c) || noncharacter);
}

char *unescape_text(const char *value)
{
    g_autofree char *copy = g_strdup(value);
    const char *p = text_unquote(copy);
    const bool quoted = p != copy;
    GString *text = g_string_new(NULL);
    bool at_start = true;
    while (*p) {
        const char *meaning = *p == '\\' ? escape_at(p, at_start, quoted) : NULL;
        at_start = at_start && meaning && *meaning == ' ';
        if (meaning) {
            g_string_append(text, meaning);
            p += 2;
        } else {
            const gunichar c = g_utf8_get_char(p);
            g_string_append_unichar(text, can_be_drawn(c) ? c : 0xFFFD);
            p = g_utf8_next_char(p);
        }
    }
    return g_string_free(text, FALSE);
}
