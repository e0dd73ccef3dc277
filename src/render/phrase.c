#include "render/phrase.h"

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
