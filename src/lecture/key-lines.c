#include "lecture/key-lines.h"

#include <string.h>

#include "scene/settings.h"
#include "text/text.h"

static bool is_blank_or_comment(const char *text)
{
    return *text == '\0' || *text == '#' || *text == ';';
}

/* The marks would hide what kind of line it is. Prose after the first = or : keeps its own. */
static char *without_leading_marks(char *text)
{
    char *rest = text + strcspn(text, "=:");
    const char first = *rest;
    *rest = '\0';
    char *end = text + strlen(text_drop_direction_marks(text));
    *rest = first;
    memmove(end, rest, strlen(rest) + 1);
    return text_trim(text);
}

static bool is_key(const char *name)
{
    return settings_find(name) >= 0 || g_ascii_strcasecmp(name, "title") == 0 ||
           g_ascii_strcasecmp(name, "caption") == 0 || g_ascii_strcasecmp(name, "answer") == 0 ||
           g_ascii_strcasecmp(name, "format") == 0;
}

/* A colon does for = only after a known key, since prose that ran on to a new line has them too. */
static char *find_separator(char *text)
{
    char *first = text + strcspn(text, "=:");
    g_autofree char *name = g_strndup(text, first - text);
    return *first == ':' && is_key(text_trim(name)) ? first : strchr(text, '=');
}

static KeyLine read_line(char *text, int number)
{
    text = is_blank_or_comment(text) ? text : without_leading_marks(text);
    if (is_blank_or_comment(text))
        return (KeyLine){KEY_LINE_COMMENT, number, text, NULL};

    char *close = *text == '[' ? strchr(text, ']') : NULL;
    if (close && is_blank_or_comment(text_trim(close + 1))) {
        *close = '\0';
        return (KeyLine){KEY_LINE_SECTION, number, text_trim(text + 1), text_trim(close + 1)};
    }

    char *separator = find_separator(text);
    if (*text == '[' || !separator || separator == text)
        return (KeyLine){KEY_LINE_MALFORMED, number, text, NULL};
    *separator = '\0';
    return (KeyLine){KEY_LINE_ENTRY, number, text_trim(text), text_trim(separator + 1)};
}

GArray *key_lines_split(char *text)
{
    GArray *lines = g_array_new(FALSE, FALSE, sizeof(KeyLine));
    for (int number = 1; text; number++) {
        char *end = strchr(text, '\n');
        if (end)
            *end = '\0';
        const KeyLine line = read_line(text_trim(text), number);
        if (line.kind != KEY_LINE_COMMENT || *line.name != '\0')
            g_array_append_val(lines, line);
        text = end ? end + 1 : NULL;
    }
    return lines;
}

/* Only # is sure to start one: a semicolon also parts the items of a list. */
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
