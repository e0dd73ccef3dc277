#include "import/scanner.h"

#include <glib.h>
#include <math.h>
#include <string.h>

enum { MAX_DECIMALS = 30 };

/* The binary grids that are looked for. FreeType has 64 parts to a unit, and cairo 256. */
enum { LEAST_PARTS = 8, MOST_PARTS = 4096 };

/* In bits: chance puts numbers on a grid so well once in 500 times. */
static const double least_evidence = 9;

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

/* How unlikely it is, in bits, that numbers rounded to `step` are all on a grid of 1/`parts`; 0 if
 * they are not. Numbers that differ by whole units, or in sign, count once. */
static double evidence_of_grid(const char *text, const char *end, double step, int parts)
{
    /* A fine last digit may be off by more, where a number is the difference of two others. */
    const double slack = (step * parts < 0.01 ? 2 : 0.51) * step * parts;
    bool seen[MOST_PARTS / 2 + 1] = {true};
    double bits = 0;
    for (Scanner scanner = {.at = text}; scanner.at < end;) {
        double number;
        if (!scanner_number(&scanner, &number)) {
            scanner.at++;
            continue;
        }
        const double place = fabs(remainder(number, 1)) * parts;
        if (fabs(place - round(place)) > slack)
            return 0;
        bits -= seen[lround(place)] ? 0 : log2(2 * slack);
        seen[lround(place)] = true;
    }
    return bits;
}

double scanner_rounding(const Scanner *scanner, const char *text)
{
    const double step = 1 / pow(10, scanner->decimals);
    for (int parts = LEAST_PARTS; parts <= MOST_PARTS && 3 * step * parts < 1; parts *= 2)
        if (evidence_of_grid(text, scanner->at, step, parts) >= least_evidence)
            return 1.0 / parts;
    return step;
}
