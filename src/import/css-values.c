#include "import/css-values.h"

#include <glib.h>
#include <string.h>

#include "geometry/curve/angle.h"

static size_t word_length(const char *text)
{
    size_t length = 0;
    while (g_ascii_isalnum(text[length]) || text[length] == '-')
        length++;
    return length;
}

bool css_keyword(Scanner *scanner, const char *word)
{
    const size_t length = strlen(word);
    if (g_ascii_strncasecmp(scanner->at, word, length) != 0 ||
        word_length(scanner->at + length) > 0)
        return false;
    scanner->at += length;
    scanner_skip_space(scanner);
    return true;
}

bool css_is_keyword(const char *text, const char *word)
{
    Scanner scanner = {.at = text != NULL ? text : ""};
    scanner_skip_space(&scanner);
    return css_keyword(&scanner, word) && *scanner.at == '\0';
}

bool css_has_variable(const char *text)
{
    for (Scanner scanner = {.at = text}; *scanner.at != '\0'; scanner.at++)
        if (scanner_word(&scanner, "var(") || scanner_word(&scanner, "env(") ||
            scanner_word(&scanner, "attr("))
            return true;
    return false;
}

const char *css_find(const char *text, const char *stops)
{
    char quote = '\0';
    for (int depth = 0; *text != '\0'; text++) {
        if (*text == '\\' && text[1] != '\0')
            text++;
        else if (quote != '\0')
            quote = *text == quote || *text == '\n' ? '\0' : quote;
        else if (depth == 0 && strchr(stops, *text) != NULL)
            break;
        else if (*text == '"' || *text == '\'')
            quote = *text;
        else if (strchr("([{", *text) != NULL)
            depth++;
        else if (strchr(")]}", *text) != NULL && depth > 0)
            depth--;
    }
    return text;
}

/* Any function is taken for one of arithmetic, such as calc() or min(). */
static bool skip_function(Scanner *scanner)
{
    const char *open = scanner->at + word_length(scanner->at);
    if (!g_ascii_isalpha(*scanner->at) || *open != '(')
        return false;
    scanner->at = css_find(open + 1, ")");
    scanner_word(scanner, ")");
    return true;
}

/* Those that depend on the window, on a container or on a font's own metrics. */
static bool skip_unknown_unit(Scanner *scanner)
{
    static const char *const families[] = {"v", "sv", "lv", "dv", "cq"};
    static const char *const sides[] = {"w", "h", "i", "b", "min", "max"};
    static const char *const others[] = {"lh", "rlh", "cap", "rcap", "ic", "ric", "rex", "rch"};
    for (size_t i = 0; i < G_N_ELEMENTS(others); i++)
        if (css_keyword(scanner, others[i]))
            return true;
    for (size_t i = 0; i < G_N_ELEMENTS(families); i++)
        if (scanner_word(scanner, families[i]))
            for (size_t k = 0; k < G_N_ELEMENTS(sides); k++)
                if (css_keyword(scanner, sides[k]))
                    return true;
    return false;
}

static bool apply_unit(Scanner *scanner, CssKinds kinds, const Measures *measures,
                       Direction direction, double *value)
{
    if (scanner_word(scanner, "%")) {
        const Point size = box_size(measures->viewport);
        const double wholes[] = {size.x, size.y, point_length(size) / G_SQRT2};
        *value = kinds & CSS_FRACTION ? *value / 100 : *value * (wholes[direction] / 100);
        return kinds & (CSS_PERCENTAGE | CSS_FRACTION);
    }
    if (!g_ascii_isalpha(*scanner->at))
        return kinds & CSS_NUMBER || *value == 0;

    const struct {
        const char *name;
        CssKinds kind;
        double size;
    } units[] = {{"px", CSS_LENGTH, 1},
                 {"pt", CSS_LENGTH, 96 / 72.0},
                 {"pc", CSS_LENGTH, 16},
                 {"mm", CSS_LENGTH, 96 / 25.4},
                 {"cm", CSS_LENGTH, 96 / 2.54},
                 {"in", CSS_LENGTH, 96},
                 {"q", CSS_LENGTH, 96 / 101.6},
                 {"em", CSS_LENGTH, measures->font_size},
                 {"ex", CSS_LENGTH, measures->font_size / 2},
                 {"ch", CSS_LENGTH, measures->font_size / 2},
                 {"rem", CSS_LENGTH, measures->root_font_size},
                 {"deg", CSS_ANGLE, 1},
                 {"grad", CSS_ANGLE, 0.9},
                 {"rad", CSS_ANGLE, 1 / ANGLE_RADIANS_PER_DEGREE},
                 {"turn", CSS_ANGLE, 360}};
    for (size_t i = 0; i < G_N_ELEMENTS(units); i++) {
        if (css_keyword(scanner, units[i].name)) {
            *value *= units[i].size;
            return kinds & units[i].kind;
        }
    }
    *value = NAN;
    return kinds & CSS_LENGTH && skip_unknown_unit(scanner);
}

bool css_quantity(Scanner *scanner, CssKinds kinds, const Measures *measures, Direction direction,
                  double *value)
{
    Scanner ahead = *scanner;
    double number = NAN;
    if (scanner_number(&ahead, &number)) {
        /* It has also passed a separator, which means something here. */
        while (g_ascii_isspace(ahead.at[-1]) || ahead.at[-1] == ',')
            ahead.at--;
        if (!apply_unit(&ahead, kinds, measures, direction, &number))
            return false;
    } else if (!skip_function(&ahead)) {
        return false;
    }
    scanner_skip_space(&ahead);
    *scanner = ahead;
    *value = number;
    return true;
}

bool css_font_size(const char *text, const Measures *inherited, double *size)
{
    const double outer = inherited->font_size;
    const struct {
        const char *name;
        double size;
    } words[] = {{"xx-small", 9},
                 {"x-small", 10},
                 {"small", 13},
                 {"medium", CSS_USUAL_FONT_SIZE},
                 {"large", 18},
                 {"x-large", 24},
                 {"xx-large", 32},
                 {"xxx-large", 48},
                 {"smaller", outer / 1.2},
                 {"larger", outer * 1.2}};
    Scanner scanner = {.at = text};
    scanner_skip_space(&scanner);
    for (size_t i = 0; i < G_N_ELEMENTS(words); i++) {
        if (css_keyword(&scanner, words[i].name)) {
            *size = words[i].size;
            return true;
        }
    }
    /* A percentage is of the size that is inherited. */
    const Measures measures = {{{0, 0}, {outer, outer}}, outer, inherited->root_font_size};
    return css_quantity(&scanner, CSS_NUMBER | CSS_DISTANCE, &measures, ALONG_X, size);
}
