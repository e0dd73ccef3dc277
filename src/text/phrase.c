#include "text/phrase.h"

#include <string.h>

#include "text/notation.h"

Phrase phrase(const char *format, ...)
{
    Phrase result;
    va_list arguments;
    va_start(arguments, format);
    const int length = g_vsnprintf(result.text, sizeof result.text, format, arguments);
    va_end(arguments);
    if (length >= (int)sizeof result.text) {
        const char *end;
        g_utf8_validate(result.text, -1, &end);
        result.text[end - result.text] = '\0';
    }
    return result;
}

Phrase phrase_take(char *text)
{
    const Phrase result = phrase("%s", text);
    g_free(text);
    return result;
}

Phrase phrase_factor(double factor)
{
    g_auto(GStrv) parts = g_strsplit(
        (factor < 99950 ? notation_short(factor, 3) : notation_scientific(factor, 3)).text, "×", 2);
    if (parts[1] == NULL)
        return phrase("%s", parts[0]);
    /* 5.00 and 1.50 lose their zeros, and then a bare decimal mark. */
    char *end = parts[0] + strlen(parts[0]);
    while (end[-1] == '0')
        *--end = '\0';
    while (!g_ascii_isdigit(end[-1]))
        *--end = '\0';
    return g_str_equal(parts[0], "1") ? phrase("%s", parts[1])
                                      : phrase("%s·%s", parts[0], parts[1]);
}
