#include "import/scanner.h"

#include <glib.h>
#include <math.h>
#include <string.h>

enum { MAX_DECIMALS = 30 };

void scanner_skip_space(Scanner *scanner)
{
    while (g_ascii_isspace(*scanner->at))
        scanner->at++;
}

void scanner_skip_separator(Scanner *scanner)
{
    scanner_skip_space(scanner);
    scanner->at += *scanner->at == ',';
    scanner_skip_space(scanner);
}

static const char *past_digits(const char *text)
{
    while (g_ascii_isdigit(*text))
        text++;
    return text;
}

static const char *past_sign(const char *text)
{
    return text + (*text == '+' || *text == '-');
}

bool scanner_number(Scanner *scanner, double *number)
{
    const char *digits = past_sign(scanner->at);
    const char *point = past_digits(digits);
    const char *end = *point == '.' ? past_digits(point + 1) : point;
    if (end - digits <= (*point == '.'))
        return false;

    double decimals = *point == '.' ? (double)(end - point - 1) : 0;
    if ((*end == 'e' || *end == 'E') && g_ascii_isdigit(*past_sign(end + 1))) {
        decimals -= (double)g_ascii_strtoll(end + 1, NULL, 10);
        end = past_digits(past_sign(end + 1));
    }
    /* strtod would go on to read “0x1” as hexadecimal. */
    *number = end == digits + 1 && *digits == '0' ? 0 : g_ascii_strtod(scanner->at, NULL);
    if (!isfinite(*number))
        return false;
    scanner->decimals = (int)CLAMP(decimals, scanner->decimals, MAX_DECIMALS);
    scanner->at = end;
    scanner_skip_separator(scanner);
    return true;
}

bool scanner_flag(Scanner *scanner, bool *flag)
{
    if (*scanner->at != '0' && *scanner->at != '1')
        return false;
    *flag = *scanner->at++ == '1';
    scanner_skip_separator(scanner);
    return true;
}

bool scanner_word(Scanner *scanner, const char *word)
{
    const bool found = g_ascii_strncasecmp(scanner->at, word, strlen(word)) == 0;
    scanner->at += found ? strlen(word) : 0;
    return found;
}

double scanner_rounding(const Scanner *scanner)
{
    return 1 / pow(10, scanner->decimals);
}
