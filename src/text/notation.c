#include "text/notation.h"

#include <float.h>
#include <glib/gi18n.h>
#include <math.h>
#include <stdbool.h>
#include <stdlib.h>
#include <string.h>

#include "text/decimal-mark.h"

#define MINUS "−"
#define GROUP_SPACE "\u00A0" /* never breaks a line */

enum { MOST_DECIMALS = 20, MOST_UNGROUPED_DECIMALS = 5, MOST_UNGROUPED_DIGITS = 4 };

static void append(Numeral *numeral, const char *text)
{
    g_strlcat(numeral->text, text, sizeof numeral->text);
}

static Numeral numeral_of(const char *text)
{
    Numeral numeral = {{0}};
    append(&numeral, text);
    return numeral;
}

/* printf's %e, %f or %g, with a decimal point. */
static Numeral print_ascii(double value, int precision, char conversion)
{
    const char tens = (char)('0' + precision / 10);
    const char units = (char)('0' + precision % 10);
    const char format[] = {'%', '.', tens, units, conversion, '\0'};
    Numeral ascii;
    g_ascii_formatd(ascii.text, sizeof ascii.text, format, value);
    return ascii;
}

static Numeral localise(const char *ascii, bool grouped)
{
    Numeral numeral = {{0}};
    const char *point = NULL;
    for (const char *c = ascii; *c; c++) {
        if (*c == '-') {
            if (strpbrk(ascii, "123456789"))
                append(&numeral, MINUS);
        } else if (*c == '.') {
            append(&numeral, decimal_mark().text);
            point = c;
        } else {
            if (grouped && point && c - point > 1 && (c - point) % 3 == 1)
                append(&numeral, GROUP_SPACE);
            append(&numeral, (const char[]){*c, '\0'});
        }
    }
    return numeral;
}

static void drop_trailing_zeros(char *ascii)
{
    if (!strchr(ascii, '.'))
        return;
    char *end = ascii + strlen(ascii);
    while (end[-1] == '0')
        end--;
    end[end[-1] == '.' ? -1 : 0] = '\0';
}

typedef enum { ALWAYS_POWER, PLAIN_IF_MODEST, SHORTEST } Style;

static Numeral significant(double value, int digits, Style style)
{
    if (isnan(value))
        return numeral_of("–");
    if (isinf(value))
        return numeral_of(value < 0 ? MINUS "∞" : "∞");
    if (value == 0)
        return numeral_of("0");

    /* The exponent is that of the rounded value: 9.9996 to four digits is 1.000×10¹. */
    digits = CLAMP(digits, 1, DBL_DECIMAL_DIG);
    Numeral ascii = print_ascii(value, digits - 1, 'e');
    char *mark = strchr(ascii.text, 'e');
    const int exponent = (int)strtol(mark + 1, NULL, 10);
    *mark = '\0';

    const bool plain = style != ALWAYS_POWER && exponent >= -3 && exponent < 6;
    if (plain)
        ascii = print_ascii(value, MAX(digits - 1 - exponent, 0), 'f');
    if (style == SHORTEST)
        drop_trailing_zeros(ascii.text);

    Numeral numeral = localise(ascii.text, false);
    if (!plain) {
        append(&numeral, "×");
        append(&numeral, notation_power_of_ten(exponent).text);
    }
    return numeral;
}

Numeral notation_scientific(double value, int digits)
{
    return significant(value, digits, ALWAYS_POWER);
}

Numeral notation_general(double value, int digits)
{
    return significant(value, digits, PLAIN_IF_MODEST);
}

Numeral notation_short(double value, int digits)
{
    return significant(value, digits, SHORTEST);
}

Numeral notation_degrees(double value, int digits)
{
    Numeral numeral = notation_short(value, digits);
    if (!strstr(numeral.text, "×")) {
        append(&numeral, "°");
        return numeral;
    }
    append(&numeral, " ");
    /* Translators: short for degrees of angle, as in "2.61×10⁻⁶ deg". */
    append(&numeral, _("deg"));
    return numeral;
}

Numeral notation_fixed(double value, int decimals)
{
    /* From here on a double has no decimals to show, and its digits might not fit. */
    if (!(fabs(value) < 1e16))
        return notation_short(value, DBL_DIG);
    decimals = CLAMP(decimals, 0, MOST_DECIMALS);
    return localise(print_ascii(value, decimals, 'f').text, decimals > MOST_UNGROUPED_DECIMALS);
}

Numeral notation_whole(double value)
{
    if (!(fabs(value) < 1e16))
        return notation_fixed(value, 0);
    const Numeral digits = print_ascii(fabs(round(value)), 0, 'f');
    const size_t count = strlen(digits.text);
    Numeral numeral = numeral_of(round(value) < 0 ? MINUS : "");
    for (size_t i = 0; i < count; i++) {
        if (count > MOST_UNGROUPED_DIGITS && i > 0 && (count - i) % 3 == 0)
            append(&numeral, GROUP_SPACE);
        append(&numeral, (const char[]){digits.text[i], '\0'});
    }
    return numeral;
}

Numeral notation_power_of_ten(int exponent)
{
    Numeral numeral = numeral_of("10");
    append(&numeral, notation_superscript(exponent).text);
    return numeral;
}

static Numeral in_script(int value, const char *minus, const char *const digits[10])
{
    char ascii[16];
    g_snprintf(ascii, sizeof ascii, "%d", value);
    Numeral numeral = {{0}};
    for (const char *c = ascii; *c; c++)
        append(&numeral, *c == '-' ? minus : digits[*c - '0']);
    return numeral;
}

Numeral notation_superscript(int value)
{
    static const char *const digits[] = {"⁰", "¹", "²", "³", "⁴", "⁵", "⁶", "⁷", "⁸", "⁹"};
    return in_script(value, "⁻", digits);
}

Numeral notation_subscript(int value)
{
    static const char *const digits[] = {"₀", "₁", "₂", "₃", "₄", "₅", "₆", "₇", "₈", "₉"};
    return in_script(value, "₋", digits);
}

/* Returns how many digits that took. */
static int print_exactly(double value, Numeral *ascii)
{
    /* %g drops trailing zeros, so DBL_DIG digits cover every shorter form of a normal number. */
    for (int digits = isnormal(value) ? DBL_DIG : 1;; digits++) {
        *ascii = print_ascii(value, digits, 'g');
        if (digits == DBL_DECIMAL_DIG || g_ascii_strtod(ascii->text, NULL) == value)
            return digits;
    }
}

Numeral notation_full(double value)
{
    return notation_short(value, print_exactly(value, &(Numeral){0}));
}

Numeral notation_exact(double value)
{
    Numeral ascii;
    /* Whole numbers are common in JSON, and several times as quick to print as such. */
    if (fabs(value) <= G_MAXINT && value == (int)value && (value != 0 || !signbit(value)))
        g_snprintf(ascii.text, sizeof ascii.text, "%d", (int)value);
    else
        print_exactly(value, &ascii);
    return ascii;
}
