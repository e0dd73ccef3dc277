#include "import/data-uri.h"

#include <stdbool.h>
#include <string.h>

#include "import/quoted.h"

enum { LONGEST_HEADER = 100, LONGEST_QUOTE = sizeof "&quot;" - 1 };

/* Brackets within it, as of a transform, come in pairs. */
static const char *end_in_brackets(const char *at)
{
    for (int depth = 1; *at != '\0'; at++) {
        depth += (*at == '(') - (*at == ')');
        if (depth == 0)
            break;
    }
    return at;
}

static char *take_address(const char *text, const char **cursor)
{
    const char *start = *cursor;
    for (size_t back = MIN(LONGEST_QUOTE, (size_t)(start - text)); back > 0; back--) {
        if (quoted_opener(start - back) == back) {
            bool closed;
            *cursor -= back;
            return quoted_take(cursor, &closed);
        }
    }
    const char *before = start;
    while (before > text && g_ascii_isspace(before[-1]))
        before--;
    *cursor = before == text      ? start + strlen(start)
              : before[-1] == '(' ? end_in_brackets(start)
              : before[-1] == '=' ? start + strcspn(start, " \t\n>")
                                  : start + strcspn(start, "\n");
    return g_strndup(start, (size_t)(*cursor - start));
}

/* In place. As in a browser, a % that starts no escape stays: width='100%' is common. */
static size_t decode_percents(char *text)
{
    size_t size = 0;
    for (const char *at = text; *at != '\0'; at++) {
        const bool escape = *at == '%' && g_ascii_isxdigit(at[1]) && g_ascii_isxdigit(at[2]);
        text[size++] =
            (char)(escape ? 16 * g_ascii_xdigit_value(at[1]) + g_ascii_xdigit_value(at[2]) : *at);
        at += escape ? 2 : 0;
    }
    text[size] = '\0';
    return size;
}

/* GLib passes over line breaks, but drops a last group that lacks its padding. */
static GBytes *decode_base64(char *text)
{
    g_autoptr(GString) digits = g_string_new(NULL);
    for (const char *c = g_strdelimit(g_strdelimit(text, "-", '+'), "_", '/');
         *c != '\0' && *c != '='; c++)
        if (g_ascii_isalnum(*c) || *c == '+' || *c == '/')
            g_string_append_c(digits, *c);
    while (digits->len % 4 != 0)
        g_string_append_c(digits, '=');
    size_t size;
    guchar *data = g_base64_decode(digits->str, &size);
    return g_bytes_new_take(data, size);
}

GBytes *data_uri_take(const char *text, const char **cursor)
{
    if (g_ascii_strncasecmp(*cursor, "data:", strlen("data:")) != 0)
        return NULL;
    g_autofree char *header = g_strndup(*cursor, LONGEST_HEADER);
    if (header[strcspn(header, ",\n")] != ',')
        return NULL;

    g_autofree char *address = take_address(text, cursor);
    char *comma = strchr(address, ',');
    if (comma == NULL)
        return g_bytes_new(NULL, 0);
    g_autofree char *type = g_ascii_strdown(address, comma - address);
    const size_t size = decode_percents(comma + 1);
    return g_str_has_suffix(g_strchomp(type), "base64") ? decode_base64(comma + 1)
                                                        : g_bytes_new(comma + 1, size);
}
