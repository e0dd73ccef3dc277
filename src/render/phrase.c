#include "render/phrase.h"

#include "scene/notation.h"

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
    g_auto(GStrv) parts = g_strsplit(notation_short(factor, 3).text, "×", 2);
    if (parts[1] == NULL)
        return phrase("%s", parts[0]);
    return g_str_equal(parts[0], "1") ? phrase("%s", parts[1])
                                      : phrase("%s·%s", parts[0], parts[1]);
}
