#include "files/encoding.h"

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

void guesses_clear(Guesses *guesses)
{
    g_clear_pointer(&guesses->legacy, g_array_unref);
    g_clear_pointer(&guesses->mended, g_array_unref);
}

/* The length of the UTF-8 character that starts here, or 0 for a stray byte. */
static size_t character_length(const char *at, const char *end)
{
    const bool valid = g_unichar_validate(g_utf8_get_char_validated(at, end - at));
    return valid ? (size_t)(g_utf8_next_char(at) - at) : 0;
}

/* Text in a code page makes a valid pair of bytes now and then, but far more often does not. */
static bool is_mostly_utf8(const char *line, const char *end)
{
    int strays = 0;
    int letters = 0;
    for (const char *at = line; at < end; at += MAX(1, character_length(at, end))) {
        strays += character_length(at, end) == 0;
        letters += character_length(at, end) > 1;
    }
    return 2 * letters >= strays;
}

/* Five bytes mean nothing in that code page. */
static void append_legacy(GString *text, const char *bytes, size_t length)
{
    for (const char *end = bytes + length; bytes < end; bytes++) {
        size_t taken = 0;
        g_autofree char *whole =
            g_convert(bytes, end - bytes, "UTF-8", "WINDOWS-1252", &taken, NULL, NULL);
        if (whole != NULL) {
            g_string_append(text, whole);
            return;
        }
        g_autofree char *start =
            g_convert(bytes, (gssize)taken, "UTF-8", "WINDOWS-1252", NULL, NULL, NULL);
        g_string_append_printf(text, "%s\uFFFD", start != NULL ? start : "");
        bytes += taken;
    }
}

/* Each line is judged alone, so that one pasted from an old file does not garble the others. */
static void append_line(GString *text, const char *line, const char *end, int number,
                        Guesses *guesses)
{
    if (g_utf8_validate_len(line, end - line, NULL)) {
        g_string_append_len(text, line, end - line);
    } else if (is_mostly_utf8(line, end)) {
        g_array_append_val(guesses->mended, number);
        for (const char *stray = NULL; line < end; line = stray + 1) {
            g_utf8_validate_len(line, end - line, &stray);
            g_string_append_len(text, line, stray - line);
            append_legacy(text, stray, stray < end);
        }
    } else {
        g_array_append_val(guesses->legacy, number);
        append_legacy(text, line, end - line);
    }
}

static char *decode_lines(const char *data, size_t size, Guesses *guesses)
{
    if (memchr(data, '\0', size))
        return NULL;

    g_autofree char *terminated = g_strndup(data, size);
    const char *line = terminated + (g_str_has_prefix(terminated, "\uFEFF") ? strlen("\uFEFF") : 0);
    g_autoptr(GString) text = g_string_sized_new(size);
    for (int number = 1; *line; number++) {
        const char *end = line;
        while (*end && *end != '\r' && *end != '\n')
            end++;
        append_line(text, line, end, number, guesses);
        g_string_append_c(text, '\n');
        line = end + (*end == '\r');
        line += *line == '\n';
    }
    return g_string_free(g_steal_pointer(&text), FALSE);
}

char *encoding_decode(GBytes *bytes, Guesses *guesses)
{
    *guesses =
        (Guesses){g_array_new(FALSE, FALSE, sizeof(int)), g_array_new(FALSE, FALSE, sizeof(int))};
    size_t size;
    const char *data = g_bytes_get_data(bytes, &size);
    if (size == 0)
        return g_strdup("");

    const char *wide = wide_encoding(data, size);
    if (!wide)
        return decode_lines(data, size, guesses);
    size_t converted_size;
    g_autofree char *converted =
        g_convert(data, (gssize)size, "UTF-8", wide, NULL, &converted_size, NULL);
    return converted ? decode_lines(converted, converted_size, guesses) : NULL;
}
