#include "figure.h"

#include <math.h>
#include <string.h>

static const struct {
    const char *word;
    double value;
} words[] = {
    {"sixty-fourth", 1.0 / 64},
    {"sixteenth", 1.0 / 16},
    {"fifteenth", 1.0 / 15},
    {"tenth", 0.1},
    {"eighth", 0.125},
    {"quarter", 0.25},
    {"third", 1.0 / 3},
    {"half", 0.5},
    {"halve", 0.5},
    {"halves", 0.5},
    {"halving", 0.5},
    {"semicircle", 0.5},
    {"zero", 0},
    {"two", 2},
    {"twice", 2},
    {"double", 2},
    {"doubling", 2},
    {"three", 3},
    {"four", 4},
    {"five", 5},
    {"six", 6},
    {"sixth", 6},
    {"seven", 7},
    {"eight", 8},
    {"nine", 9},
    {"ten", 10},
    {"eleven", 11},
    {"twelve", 12},
    {"sixteen", 16},
    {"twenty", 20},
    {"hundred", 100},
    {"thousand", 1e3},
    {"million", 1e6},
};

#define RAISED "⁻?[⁰¹²³⁴⁵⁶⁷⁸⁹]+"

/* The last choice takes any other numeric sign, so that none goes unnoticed. */
static GRegex *figure_pattern(void)
{
    g_autoptr(GString) pattern = g_string_new(
        "(?<digits>−?[0-9]+(\\.(?<decimals>[0-9]+))?)"
        "(×10(?<power>" RAISED ")|E(?<exponent>-?[0-9]+)|/(?<divisor>[0-9]+)|(?<percent>%))?"
        "|(?<raised>" RAISED ")|\\b(?!zeros)(?<word>");
    for (size_t i = 0; i < G_N_ELEMENTS(words); i++)
        g_string_append_printf(pattern, "%s%s", i > 0 ? "|" : "", words[i].word);
    g_string_append(pattern, ")s?\\b|(?![₀-₉])\\p{N}");
    return g_regex_new(pattern->str, G_REGEX_CASELESS, 0, NULL);
}

/* NULL if that part did not match. Raised digits come back as plain ones. */
static char *part(const GMatchInfo *match, const char *name)
{
    g_autofree char *text = g_match_info_fetch_named(match, name);
    if (text == NULL || *text == '\0')
        return NULL;
    g_autofree char *lowered = g_utf8_normalize(text, -1, G_NORMALIZE_NFKC);
    GString *plain = g_string_new(lowered);
    g_string_replace(plain, "−", "-", 0);
    return g_string_free(plain, FALSE);
}

static double number(const GMatchInfo *match, const char *name, double otherwise)
{
    g_autofree char *text = part(match, name);
    return text != NULL ? g_ascii_strtod(text, NULL) : otherwise;
}

static void read_word(const char *word, Figure *figure)
{
    for (size_t i = 0; i < G_N_ELEMENTS(words); i++) {
        if (g_ascii_strcasecmp(word, words[i].word) == 0)
            figure->value = words[i].value;
    }
    figure->unit = figure->value == floor(figure->value) ? 1 : 0;
}

static void read_numeral(const GMatchInfo *match, Figure *figure)
{
    g_autofree char *decimals = part(match, "decimals");
    g_autofree char *percent = part(match, "percent");
    const double divisor = number(match, "divisor", 1);
    const double scale = pow(10, number(match, "power", number(match, "exponent", 0))) *
                         (percent != NULL ? 0.01 : 1);
    const double places = decimals != NULL ? (double)strlen(decimals) : 0;
    figure->value = number(match, "digits", number(match, "raised", NAN)) * scale / divisor;
    figure->unit = divisor == 1 ? scale * pow(10, -places) : 0;
}

bool figure_find(const char *text, int from, Figure *figure)
{
    static GRegex *pattern;
    if (pattern == NULL)
        pattern = figure_pattern();
    g_autoptr(GMatchInfo) match = NULL;
    if (!g_regex_match_full(pattern, text, -1, from, 0, &match, NULL))
        return false;
    g_match_info_fetch_pos(match, 0, &figure->start, &figure->end);
    g_autofree char *word = part(match, "word");
    if (word != NULL)
        read_word(word, figure);
    else
        read_numeral(match, figure);
    return true;
}

bool figure_rounds(const Figure *figure, double value)
{
    if (figure->unit == 0)
        return fabs(1 / value - 1 / figure->value) <= 0.5;
    return fabs(value - figure->value) <= figure->unit / 2;
}

bool figure_cuts(const Figure *figure, double value)
{
    return value >= figure->value && value < figure->value + figure->unit;
}
