#include "lecture/encoding.h"

#include <stdbool.h>
#include <string.h>

/* By the byte-order mark, or else by the zero byte in a first character that is ASCII. */
static const char *wide_encoding(const char *data, size_t size)
{
    if (size >= 4 && memcmp(data, "\xFF\xFE\0\0", 4) == 0)
        return "UTF-32LE";
    if (size >= 4 && memcmp(data, "\0\0\xFE\xFF", 4) == 0)
        return "UTF-32BE";
    if (size >= 2 && (memcmp(data, "\xFF\xFE", 2) == 0 || data[1] == '\0'))
        return "UTF-16LE";
    if (size >= 2 && (memcmp(data, "\xFE\xFF", 2) == 0 || data[0] == '\0'))
        return "UTF-16BE";
    return NULL;
}

/* Each line is judged alone, so that one pasted from an old file does not garble the others. */
static bool append_line(GString *text, const char *line, size_t length)
{
    if (g_utf8_validate_len(line, length, NULL)) {
        g_string_append_len(text, line, (gssize)length);
        return true;
    }
    g_autofree char *converted =
        g_convert(line, (gssize)length, "UTF-8", "WINDOWS-1252", NULL, NULL, NULL);
    if (converted)
        g_string_append(text, converted);
    return converted != NULL;
}

static char *decode_lines(const char *data, size_t size)
{
    if (memchr(data, '\0', size))
        return NULL;

    g_autofree char *terminated = g_strndup(data, size);
    const char *line = terminated + (g_str_has_prefix(terminated, "\uFEFF") ? strlen("\uFEFF") : 0);
    g_autoptr(GString) text = g_string_sized_new(size);
    while (*line) {
        const char *end = line;
        while (*end && *end != '\r' && *end != '\n')
            end++;
        if (!append_line(text, line, end - line))
            return NULL;
        g_string_append_c(text, '\n');
        line = end + (*end == '\r');
        line += *line == '\n';
    }
    return g_string_free(g_steal_pointer(&text), FALSE);
}

char *encoding_decode(GBytes *bytes)
{
    size_t size;
    const char *data = g_bytes_get_data(bytes, &size);
    if (size == 0)
        return g_strdup("");

    const char *wide = wide_encoding(data, size);
    if (!wide)
        return decode_lines(data, size);
    size_t converted_size;
    g_autofree char *converted =
        g_convert(data, (gssize)size, "UTF-8", wide, NULL, &converted_size, NULL);
    return converted ? decode_lines(converted, converted_size) : NULL;
}
