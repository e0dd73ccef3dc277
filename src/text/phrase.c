#include "text/phrase.h"

#include <glib/gi18n.h>
#include <math.h>

#include "text/notation.h"
#include "text/round-number.h"

/* Multiples are written in digits below the first of these, and in words below the last. */
static const double billion = 1e9;
static const double trillion = 1e12;
static const double quadrillion = 1e15;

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

static double to_three_digits(double value)
{
    const double unit = pow(10, round_decade(value) - 2);
    return unit * round(value / unit);
}

/* For a rounded value below a quadrillion. */
static Phrase spoken(double value)
{
    if (value < billion)
        return phrase("%s", (value < 1000 ? notation_short(value, 3) : notation_whole(value)).text);
    if (value < trillion)
        /* Translators: so many times 10⁹, as in "2.9 billion× larger". Keep the no-break space. */
        return phrase(_("%s billion"), notation_short(value / billion, 3).text);
    /* Translators: so many times 10¹², as in "2.9 trillion× larger". Keep the no-break space. */
    return phrase(_("%s trillion"), notation_short(value / trillion, 3).text);
}

Phrase phrase_factor(double factor)
{
    if (!isfinite(factor))
        return phrase("%s", notation_short(factor, 3).text);
    const double rounded = to_three_digits(factor);
    const int decade = round_decade(rounded);
    const Numeral front = notation_short(rounded / pow(10, decade), 3);
    if (rounded >= billion && g_str_equal(front.text, "1"))
        return phrase("%s", notation_power_of_ten(decade).text);
    return rounded < quadrillion ? spoken(rounded)
                                 : phrase("%s·%s", front.text, notation_power_of_ten(decade).text);
}

Phrase phrase_ratio(double ratio)
{
    if (!isfinite(ratio))
        return phrase("%s", notation_short(ratio, 3).text);
    const double rounded = to_three_digits(ratio);
    return rounded < quadrillion
               ? spoken(rounded)
               : phrase("≈%s", notation_power_of_ten((int)lround(log10(ratio))).text);
}
