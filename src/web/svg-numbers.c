#include "web/svg-numbers.h"

#include <math.h>
#include <stdlib.h>

/* In hundredths, so that rounding errors cannot add up along a path. */
typedef struct {
    long x;
    long y;
} Place;

static void append_hundredths(GString *svg, long number)
{
    char digits[24];
    char *start = digits + sizeof digits;
    const long fraction = labs(number) % 100;
    if (fraction % 10 != 0)
        *--start = (char)('0' + fraction % 10);
    if (fraction != 0) {
        *--start = (char)('0' + fraction / 10);
        *--start = '.';
    }
    for (long whole = labs(number) / 100; whole > 0; whole /= 10)
        *--start = (char)('0' + whole % 10);
    if (number <= 0)
        *--start = number < 0 ? '-' : '0';
    g_string_append_len(svg, start, digits + sizeof digits - start);
}

void svg_append_number(GString *svg, double number)
{
    append_hundredths(svg, lround(100 * number));
}

static void append_coordinate(GString *svg, long number)
{
    if (number >= 0 && g_ascii_isdigit(svg->str[svg->len - 1]))
        g_string_append_c(svg, ' ');
    append_hundredths(svg, number);
}

static long read_hundredths(const char **text)
{
    char *end;
    const double number = g_ascii_strtod(*text, &end);
    *text = end;
    return lround(100 * number);
}

static const char *past_spaces(const char *text)
{
    while (*text == ' ')
        text++;
    return text;
}

void svg_append_path(GString *svg, const char *data)
{
    Place at = {0, 0};
    Place start = at;
    char last = '\0';
    for (data = past_spaces(data); *data != '\0'; data = past_spaces(data)) {
        const char command = g_ascii_tolower(*data++);
        const int count = command == 'c' ? 3 : command == 'z' ? 0 : 1;
        Place places[3];
        for (int i = 0; i < count; i++) {
            places[i].x = read_hundredths(&data);
            places[i].y = read_hundredths(&data);
        }
        /* cairo ends a closed path with a move that draws nothing. */
        if (command == 'm' && *past_spaces(data) == '\0')
            break;
        if (command != last || command == 'm')
            g_string_append_c(svg, command);
        for (int i = 0; i < count; i++) {
            append_coordinate(svg, places[i].x - at.x);
            append_coordinate(svg, places[i].y - at.y);
        }
        at = count > 0 ? places[count - 1] : start;
        start = command == 'm' ? at : start;
        last = command;
    }
}
