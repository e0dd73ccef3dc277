#include "scene/value-path.h"

#include "geometry/methods/method.h"

enum { MAX_NUMBERS = 2 * BEZIER_MAX_POINTS };

/* Stands for a number in a value's form. */
#define PLACE '#'

/* The 15 digits of a value on the way leave it this far from the path, at most. */
static const double path_width = 1e-6;

typedef struct {
    int count;
    double numbers[MAX_NUMBERS]; /* their logarithms, for a setting that moves by ratios */
    char form[STAGING_VALUE_SIZE];
} Value;

/* A method counts by its stop on the slider, and any other word by its place. */
static bool is_worded(const Setting *setting)
{
    return setting->pace == PACE_STEPS && setting->most == 0;
}

static const char *word_at(const Setting *setting, int place)
{
    return setting->words != NULL ? setting->words[place] : method_get(method_at_stop(place))->id;
}

static int place_of(const Setting *setting, const char *word)
{
    int place = 0;
    while (!g_str_equal(word_at(setting, place), word))
        place++;
    return place;
}

static Value value_of(const Setting *setting, const char *text)
{
    if (is_worded(setting))
        return (Value){1, {place_of(setting, text)}, ""};
    Value value = {0};
    for (size_t length = 0; *text != '\0' && length + 1 < sizeof value.form; length++) {
        char *end = NULL;
        if (value.count < MAX_NUMBERS && (g_ascii_isdigit(*text) || *text == '-')) {
            const double number = g_ascii_strtod(text, &end);
            value.numbers[value.count++] = setting->pace == PACE_RATIOS ? log(number) : number;
        }
        value.form[length] = (char)(end > text ? PLACE : *text);
        text = end > text ? end : text + 1;
    }
    return value;
}

bool value_path_exists(const Setting *setting, const char *from, const char *to)
{
    const Value first = value_of(setting, from);
    const Value last = value_of(setting, to);
    return first.count > 0 && g_str_equal(first.form, last.form);
}

char *value_path_at(const Setting *setting, const char *from, const char *to, double fraction)
{
    if (fraction <= 0 || fraction >= 1)
        return g_strdup(fraction <= 0 ? from : to);
    const Value first = value_of(setting, from);
    const Value last = value_of(setting, to);
    double numbers[MAX_NUMBERS] = {0};
    for (int i = 0; i < first.count; i++) {
        const double number = first.numbers[i] + fraction * (last.numbers[i] - first.numbers[i]);
        numbers[i] = setting->pace == PACE_RATIOS  ? exp(number)
                     : setting->pace == PACE_STEPS ? round(number)
                                                   : number;
    }
    if (is_worded(setting))
        return g_strdup(word_at(setting, (int)numbers[0]));

    GString *text = g_string_new(NULL);
    const double *number = numbers;
    for (const char *at = first.form; *at != '\0'; at++) {
        char digits[G_ASCII_DTOSTR_BUF_SIZE];
        /* The last digits are the arithmetic's, and would show. */
        const char *format = setting->pace == PACE_RATIOS ? "%.13g" : "%.15g";
        if (*at == PLACE)
            g_string_append(text, g_ascii_formatd(digits, sizeof digits, format, *number++));
        else
            g_string_append_c(text, *at);
    }
    return g_string_free(text, FALSE);
}

double value_path_fraction(const Setting *setting, const char *from, const char *to,
                           const char *value)
{
    const Value first = value_of(setting, from);
    const Value last = value_of(setting, to);
    const Value present = value_of(setting, value);
    if (!g_str_equal(first.form, present.form))
        return NAN;

    double along = 0;
    double squared_length = 0;
    for (int i = 0; i < first.count; i++) {
        const double way = last.numbers[i] - first.numbers[i];
        along += way * (present.numbers[i] - first.numbers[i]);
        squared_length += way * way;
    }
    const double fraction = squared_length > 0 ? CLAMP(along / squared_length, 0, 1) : 0;
    for (int i = 0; i < first.count; i++) {
        const double expected = first.numbers[i] + fraction * (last.numbers[i] - first.numbers[i]);
        if (fabs(present.numbers[i] - expected) > path_width * sqrt(squared_length))
            return NAN;
    }
    return fraction;
}

int value_path_steps(const Setting *setting, const char *from, const char *to)
{
    return setting->pace == PACE_STEPS
               ? (int)fabs(value_of(setting, to).numbers[0] - value_of(setting, from).numbers[0])
               : 0;
}
