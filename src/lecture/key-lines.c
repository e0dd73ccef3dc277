#include "lecture/key-lines.h"

#include <string.h>

#include "scene/text.h"

static bool is_blank_or_comment(const char *text)
{
    return *text == '\0' || *text == '#' || *text == ';';
}

static KeyLine read_line(char *text, int number)
{
    if (is_blank_or_comment(text))
        return (KeyLine){KEY_LINE_COMMENT, number, text, NULL};
    char *close = *text == '[' ? strchr(text, ']') : NULL;
    if (close && is_blank_or_comment(text_trim(close + 1))) {
        *close = '\0';
        return (KeyLine){KEY_LINE_SECTION, number, text_trim(text + 1), text_trim(close + 1)};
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
        if (*content != '\0') {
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

const char *key_line_comment(const KeyLine *line)
{
    return line->kind == KEY_LINE_SECTION ? line->value : line->value + strcspn(line->value, "#");
}

bool key_line_follows_blank(const KeyLine *line)
{
    return line->number > line[-1].number + 1;
}

const KeyLine *key_line_introduction(const KeyLine *header)
{
    const KeyLine *first = header;
    while (first[-1].kind == KEY_LINE_COMMENT)
        first--;
    for (const KeyLine *line = first; line <= header; line++)
        if (key_line_follows_blank(line))
            return line;
    return first;
}

void key_line_append(GString *text, const KeyLine *line)
{
    if (line->kind == KEY_LINE_SECTION)
        g_string_append_printf(text, "[%s]%s%s\n", line->name, *line->value ? " " : "",
                               line->value);
    else if (line->kind == KEY_LINE_ENTRY)
        g_string_append_printf(text, "%s=%s\n", line->name, line->value);
    else
        g_string_append_printf(text, "%s\n", line->name);
}
