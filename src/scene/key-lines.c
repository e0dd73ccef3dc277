#include "scene/key-lines.h"

#include <string.h>

#include "scene/text.h"

static bool is_blank_or_comment(const char *text)
{
    return *text == '\0' || *text == '#' || *text == ';';
}

static KeyLine read_line(char *text, int number)
{
    char *close = *text == '[' ? strchr(text, ']') : NULL;
    if (close && is_blank_or_comment(text_trim(close + 1))) {
        *close = '\0';
        return (KeyLine){KEY_LINE_SECTION, number, text_trim(text + 1), NULL};
    }
    char *equals = strchr(text, '=');
    if (*text == '[' || !equals || equals == text)
        return (KeyLine){KEY_LINE_MALFORMED, number, text, NULL};
    *equals = '\0';
    return (KeyLine){KEY_LINE_ENTRY, number, text_trim(text), text_trim(equals + 1)};
}

GArray *key_lines_split(char *text)
{
    GArray *lines = g_array_new(FALSE, FALSE, sizeof(KeyLine));
    for (int number = 1; text; number++) {
        char *content = text_trim(strsep(&text, "\n"));
        if (!is_blank_or_comment(content)) {
            const KeyLine line = read_line(content, number);
            g_array_append_val(lines, line);
        }
    }
    return lines;
}

/* Only # starts one: a semicolon here parts the items of a list. */
char *key_line_bare_value(const KeyLine *line)
{
    return g_strndup(line->value, strcspn(line->value, "#"));
}
