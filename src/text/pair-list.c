#include "text/pair-list.h"

#include <glib.h>
#include <string.h>

#include "text/text.h"
#include "text/value.h"

typedef bool (*PairReader)(const char *text, double *x, double *y);

/* One number is no point, so the comma in “3,4” is no decimal mark. */
static bool read_comma_pair(const char *text, double *x, double *y)
{
    g_auto(GStrv) parts = g_strsplit(text, ",", 3);
    return g_strv_length(parts) == 2 && strpbrk(text, " \t") == NULL &&
           value_parse_number(parts[0], x) && value_parse_number(parts[1], y);
}

static bool read_any_pair(const char *text, double *x, double *y)
{
    return value_parse_pair(text, x, y) || read_comma_pair(text, x, y);
}

/* The last item may be empty, and `items` may be NULL. */
static int read_items(GStrv items, PairReader read, Point *points, int most)
{
    int count = 0;
    for (char **item = items; item != NULL && *item != NULL; item++) {
        const char *pair = text_trim(*item);
        if (*pair == '\0' && item[1] == NULL)
            break;
        if (count == most || !read(pair, &points[count].x, &points[count].y))
            return 0;
        count++;
    }
    return count;
}

static GStrv split_at_semicolons(const char *text)
{
    g_autofree char *bare = g_strdelimit(g_strdup(text), "()", ' ');
    return g_strsplit(bare, ";", -1);
}

/* The insides of "(a), (b)" or "[[a], [b]]", or else NULL. */
static GStrv split_brackets(const char *text)
{
    g_autofree char *round = g_strdelimit(g_strdelimit(g_strdup(text), "[{", '('), "]}", ')');
    g_strstrip(g_strdelimit(round, "\r\n", ' '));
    const bool nested = g_regex_match_simple("^\\(\\s*\\(", round, 0, 0);
    if (*round != '(' || (nested && !g_regex_match_simple("\\)[\\s,]*\\)[\\s,;]*$", round, 0, 0)))
        return NULL;
    if (nested)
        *strrchr(round, ')') = '\0';
    const char *last = strrchr(round, ')');
    if (last == NULL || last[1 + strspn(last + 1, " \t,;")] != '\0')
        return NULL;
    const char *first = strchr(round + nested, '(') + 1;
    g_autofree char *inside = g_strndup(first, MAX(0, last - first));
    return g_regex_split_simple("\\)\\s*[,;]?\\s*\\(", inside, 0, 0);
}

static GStrv split_comma_pairs(const char *text)
{
    return g_regex_split_simple(strchr(text, ';') != NULL ? ";" : ",?\\s+", text, 0, 0);
}

static GStrv split_spaced_pairs(const char *text)
{
    return g_regex_split_simple(strchr(text, '\n') != NULL ? ",?\\s*\\n" : ",\\s", text, 0, 0);
}

bool pair_list_is_ambiguous(const char *text, char **as_pairs, char **as_decimals)
{
    g_auto(GStrv) items = split_comma_pairs(text);
    g_autoptr(GString) pairs = g_string_new(NULL);
    g_autoptr(GString) decimals = g_string_new(NULL);
    int count = 0;
    for (char **item = items; *item != NULL; item++) {
        char *both = text_trim(*item);
        Point point;
        double number;
        if (*both == '\0' && item[1] == NULL)
            break;
        if (!read_comma_pair(both, &point.x, &point.y) || !value_parse_number(both, &number))
            return false;
        char *comma = strchr(both, ',');
        *comma = '\0';
        g_string_append_printf(pairs, "%s%s %s", count > 0 ? "; " : "", both, comma + 1);
        g_string_append_printf(decimals, "%s%s.%s",
                               count % 2 == 1 ? " "
                               : count > 0    ? "; "
                                              : "",
                               both, comma + 1);
        count++;
    }
    /* As decimals they must make two points or more. */
    if (count < 4 || count % 2 == 1)
        return false;
    *as_pairs = g_strdup(pairs->str);
    *as_decimals = g_strdup(decimals->str);
    return true;
}

int pair_list_parse(const char *text, Point *points, int most)
{
    /* The first that reads it all counts. Semicolons must stay first, for the files that have them.
     */
    static const struct {
        GStrv (*split)(const char *text);
        PairReader read;
    } forms[] = {{split_at_semicolons, value_parse_pair},
                 {split_brackets, read_any_pair},
                 {split_comma_pairs, read_comma_pair},
                 {split_spaced_pairs, value_parse_pair}};
    g_autofree char *as_pairs = NULL;
    g_autofree char *as_decimals = NULL;
    if (pair_list_is_ambiguous(text, &as_pairs, &as_decimals))
        return 0;
    for (size_t i = 0; i < G_N_ELEMENTS(forms); i++) {
        GStrv items = forms[i].split(text);
        const int count = read_items(items, forms[i].read, points, most);
        g_strfreev(items);
        if (count > 1)
            return count;
    }
    return 0;
}
