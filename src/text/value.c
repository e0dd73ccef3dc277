#include "text/value.h"

#include <glib.h>
#include <math.h>
#include <string.h>

#include "text/text.h"

#define DIGITS "0123456789"

/* Each take_ function moves the cursor past what it reads. */

static void take_blanks(const char **cursor)
{
    while (text_is_blank(g_utf8_get_char(*cursor)))
        *cursor = g_utf8_next_char(*cursor);
}

/* The first of the words that comes next, after any blanks and in any letter case. */
static bool take_any(const char **cursor, const char *const *words)
{
    const char *start = *cursor;
    take_blanks(&start);
    for (; *words; words++) {
        if (g_ascii_strncasecmp(start, *words, strlen(*words)) == 0) {
            *cursor = start + strlen(*words);
            return true;
        }
    }
    return false;
}

#define TAKE(cursor, ...) take_any(cursor, (const char *const[]){__VA_ARGS__, NULL})

static bool take_minus(const char **cursor)
{
    return !TAKE(cursor, "+") && TAKE(cursor, "-", "−", "–");
}

static bool at_end(const char *cursor)
{
    take_blanks(&cursor);
    return *cursor == '\0';
}

static size_t take_digits(const char **cursor, GString *ascii)
{
    const size_t count = strspn(*cursor, DIGITS);
    g_string_append_len(ascii, *cursor, (gssize)count);
    *cursor += count;
    return count;
}

/* How many digits follow the one space at the cursor. */
static size_t next_group(const char *cursor)
{
    if (g_unichar_type(g_utf8_get_char(cursor)) != G_UNICODE_SPACE_SEPARATOR)
        return 0;
    return strspn(g_utf8_next_char(cursor), DIGITS);
}

/* Spaces may part the digits only into threes, counted from the decimal mark. */
static bool take_mantissa(const char **cursor, GString *ascii)
{
    const size_t whole = take_digits(cursor, ascii);
    while (whole >= 1 && whole <= 3 && next_group(*cursor) == 3) {
        *cursor = g_utf8_next_char(*cursor);
        take_digits(cursor, ascii);
    }
    if (**cursor != '.' && **cursor != ',')
        return whole > 0;

    (*cursor)++;
    g_string_append_c(ascii, '.');
    size_t group = take_digits(cursor, ascii);
    while (group == 3 && next_group(*cursor) >= 1 && next_group(*cursor) <= 3) {
        *cursor = g_utf8_next_char(*cursor);
        group = take_digits(cursor, ascii);
    }
    return whole + group > 0;
}

static int take_superscript_digit(const char **cursor)
{
    static const gunichar digits[] = U"⁰¹²³⁴⁵⁶⁷⁸⁹";
    for (int digit = 0; digit < 10; digit++) {
        if (g_utf8_get_char(*cursor) == digits[digit]) {
            *cursor = g_utf8_next_char(*cursor);
            return digit;
        }
    }
    return -1;
}

/* e-4, ×10^-4 or ×10⁻⁴, if one comes next. */
static void take_exponent(const char **cursor, GString *ascii)
{
    const char *p = *cursor;
    const size_t before = ascii->len;
    const bool power = !TAKE(&p, "e");
    if (power && !(TAKE(&p, "×", "x", "*", "·") && TAKE(&p, "10")))
        return;

    const bool raised = power && !TAKE(&p, "^");
    g_string_append(ascii, (raised ? TAKE(&p, "⁻") : take_minus(&p)) ? "e-" : "e+");
    if (raised) {
        for (int digit; (digit = take_superscript_digit(&p)) >= 0;)
            g_string_append_c(ascii, DIGITS[digit]);
    } else {
        take_digits(&p, ascii);
    }
    if (g_ascii_isdigit(ascii->str[ascii->len - 1]))
        *cursor = p;
    else
        g_string_truncate(ascii, before);
}

/* Without a sign. */
static bool take_decimal(const char **cursor, double *value)
{
    g_autoptr(GString) ascii = g_string_new(NULL);
    const char *p = *cursor;
    take_blanks(&p);
    if (!take_mantissa(&p, ascii))
        return false;
    take_exponent(&p, ascii);
    *value = g_ascii_strtod(ascii->str, NULL);
    *cursor = p;
    return true;
}

/* Divides the value if a slash comes next. */
static bool take_divisor(const char **cursor, double *value)
{
    double divisor = 1;
    if (TAKE(cursor, "/", "⁄") && !(take_decimal(cursor, &divisor) && isnormal(divisor)))
        return false;
    *value /= divisor;
    return true;
}

static bool finish(const char *cursor, bool negative, double size, double *result)
{
    if (!at_end(cursor) || !isfinite(size))
        return false;
    *result = negative && size > 0 ? -size : size;
    return true;
}

bool value_parse_number(const char *text, double *number)
{
    const bool negative = take_minus(&text);
    double size;
    return take_decimal(&text, &size) && take_divisor(&text, &size) &&
           finish(text, negative, size, number);
}

bool value_parse_angle(const char *text, double *degrees)
{
    const bool negative = take_minus(&text);
    double size = 1;
    const bool has_number = take_decimal(&text, &size);
    const bool has_product = has_number && TAKE(&text, "*", "×", "·");
    const bool has_pi = TAKE(&text, "pi", "π");
    if (!has_pi && (!has_number || has_product))
        return false;

    /* π stands for 180 before the division, so that 3π/4 is exactly 135. */
    if (has_pi)
        size *= 180;
    if (!take_divisor(&text, &size))
        return false;

    const bool in_radians = TAKE(&text, "radians", "radian", "rad");
    if (in_radians && !has_pi)
        size = size / G_PI * 180;
    if (!in_radians && !has_pi)
        (void)TAKE(&text, "°", "º", "˚", "degrees", "degree", "deg");
    return finish(text, negative, size, degrees);
}

bool value_parse_count(const char *text, int least, int most, int *count)
{
    /* 4.0 is four, but 1.000 and 1,000 may each be a thousand. */
    const char *mark = strpbrk(text, ".,");
    if (mark && strspn(mark + 1, DIGITS) == 3)
        return false;

    double number;
    if (!value_parse_number(text, &number) || number != floor(number) || number < least ||
        number > most)
        return false;
    *count = (int)number;
    return true;
}

bool value_is_ambiguous(const char *text)
{
    const size_t whole = strspn(text, DIGITS);
    return whole >= 1 && whole <= 3 && text[0] != '0' && text[whole] == ',' &&
           strspn(text + whole + 1, DIGITS) == 3 && at_end(text + whole + 4);
}

bool value_parse_pair(const char *text, double *first, double *second)
{
    const char *gap = strchr(text, ';');
    if (!gap)
        gap = strstr(text, ", ");
    if (!gap)
        gap = strpbrk(text, " \t");
    if (!gap && strchr(text, '.'))
        gap = strchr(text, ',');
    if (!gap)
        return false;
    g_autofree char *before = g_strndup(text, gap - text);
    return value_parse_number(before, first) && value_parse_number(gap + 1, second);
}
