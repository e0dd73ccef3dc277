#include "scene/setting-curves.h"

#include <glib/gi18n.h>

#include "geometry/curve/bezier-calculus.h"
#include "geometry/methods/zero-sets.h"
#include "scene/report-curve.h"
#include "text/error.h"
#include "text/notation.h"
#include "text/pair-list.h"
#include "text/text.h"
#include "text/value.h"

/* A comma inside an item is a decimal comma, unless only commas could be parting the items. */
static GStrv split_numbers(const char *text)
{
    const bool by_commas = strpbrk(text, " \t;") == NULL;
    return g_regex_split_simple(by_commas ? ",+" : "(?:,?[\\s;])+", text, 0, 0);
}

/* Returns their count, or 0 if one is no number within the bounds or there are more than `most`. */
static int parse_numbers(const char *text, double least, double greatest, double *numbers, int most)
{
    g_auto(GStrv) items = split_numbers(text);
    int count = 0;
    for (char **item = items; *item; item++) {
        if (**item == '\0')
            continue;
        if (count == most || !value_parse_number(*item, &numbers[count]) ||
            numbers[count] < least || numbers[count] > greatest)
            return 0;
        count++;
    }
    return count;
}

static char *format_numbers(const double *numbers, int count)
{
    GString *text = g_string_new(NULL);
    for (int i = 0; i < count; i++)
        g_string_append_printf(text, "%s%s", i > 0 ? " " : "",
                               notation_exact(numbers[i] + 0.0).text);
    return g_string_free(text, FALSE);
}

static bool is_within_limits(const Bezier *curve)
{
    bool within = curve->degree >= 1;
    for (int i = 0; i <= curve->degree; i++)
        within = within && fabs(curve->points[i].x) <= ARC_MAX_COORDINATE &&
                 fabs(curve->points[i].y) <= ARC_MAX_COORDINATE &&
                 fabs(curve->weights[i]) <= ARC_MAX_WEIGHT;
    return within;
}

static bool parse_points(const Setting *setting, const char *text, Scene *scene)
{
    Bezier curve = arc_default().free;
    if (report_curve_parse(text, &curve)) {
        scene->arc.free = curve;
        return is_within_limits(&curve) && !bezier_has_pole(&curve);
    }
    const bool automatic = setting_is_word(text, setting->words[0]);
    if (!automatic)
        curve.degree = pair_list_parse(text, curve.points, BEZIER_MAX_POINTS) - 1;
    for (int i = 0; i <= curve.degree; i++)
        curve.weights[i] = curve.degree == scene->arc.free.degree ? scene->arc.free.weights[i] : 1;
    scene->arc.free = curve;
    return automatic || is_within_limits(&curve);
}

bool setting_points_check(const Setting *setting, const char *text,
                          const Scene *scene G_GNUC_UNUSED, GError **error)
{
    g_autofree char *as_pairs = NULL;
    g_autofree char *as_decimals = NULL;
    return !pair_list_is_ambiguous(text, &as_pairs, &as_decimals) ||
           refuse_input(error,
                        /* Translators: a setting's name, a list such as 1,0 0,0 1,0 0,5, and its
                           two readings. */
                        _("Ambiguous %s “%s”: write “%s”, or “%s” if the commas are decimal marks"),
                        setting->name, text_excerpt(text).text, text_excerpt(as_pairs).text,
                        text_excerpt(as_decimals).text);
}

static char *format_points(const Setting *setting, const Scene *scene)
{
    if (!arc_has_own_points(&scene->arc))
        return g_strdup(setting->words[0]);

    GString *text = g_string_new(NULL);
    for (int i = 0; i <= scene->arc.free.degree; i++) {
        const Point point = scene->arc.free.points[i];
        g_autofree char *pair = format_numbers((const double[]){point.x, point.y}, 2);
        g_string_append_printf(text, "%s%s", i > 0 ? "; " : "", pair);
    }
    return g_string_free(text, FALSE);
}

static char *allowed_points(const Setting *setting)
{
    /* Translators: the keyword "auto", a count, and a limit. */
    return g_strdup_printf(_("%s, or 2 to %d pairs of numbers within ±%s, such as “1 0; 1 1; 0 1”"),
                           setting->words[0], BEZIER_MAX_POINTS,
                           notation_short(ARC_MAX_COORDINATE, 6).text);
}

const SettingKind setting_points = {parse_points, format_points, allowed_points, true};

static int read_weights(const char *text, double *weights)
{
    return parse_numbers(text, -ARC_MAX_WEIGHT, ARC_MAX_WEIGHT, weights, BEZIER_MAX_POINTS);
}

static bool parse_weights(const Setting *setting G_GNUC_UNUSED, const char *text, Scene *scene)
{
    return read_weights(text, scene->arc.free.weights) > 0;
}

bool setting_weights_check(const char *text, const Scene *scene, GError **error)
{
    double weights[BEZIER_MAX_POINTS];
    const int count = read_weights(text, weights);
    const int points = scene->arc.free.degree + 1;
    if (count != points)
        return refuse_input(
            error,
            ngettext(
                "Invalid weights “%s”: there is %d, but the curve has %d points and each needs one",
                "Invalid weights “%s”: there are %d, but the curve has %d points and each needs "
                "one",
                count),
            text_excerpt(text).text, count, points);
    if (bezier_has_pole(&scene->arc.free))
        return refuse_input(
            error,
            _("Invalid weights “%s”: the curve would have a pole, as its denominator "
              "reaches zero or falls to a millionth of the greatest weight"),
            text_excerpt(text).text);
    return true;
}

static char *format_weights(const Setting *setting G_GNUC_UNUSED, const Scene *scene)
{
    return format_numbers(scene->arc.free.weights, scene->arc.free.degree + 1);
}

static char *allowed_weights(const Setting *setting G_GNUC_UNUSED)
{
    return g_strdup_printf(_("a number within ±%s for each point, such as “1 0.7 1”"),
                           notation_short(ARC_MAX_WEIGHT, 6).text);
}

const SettingKind setting_weights = {parse_weights, format_weights, allowed_weights, true};

static bool parse_zeros(const Setting *setting G_GNUC_UNUSED, const char *text, Scene *scene)
{
    double values[ARC_MAX_DEGREE];
    const int count = parse_numbers(text, 0, 1, values, ARC_MAX_DEGREE);
    scene->arc.zeros = (Zeros){0};
    for (int i = 0; i < count; i++)
        zeros_insert(&scene->arc.zeros, values[i]);
    return count >= ARC_MIN_DEGREE;
}

static char *format_zeros(const Setting *setting G_GNUC_UNUSED, const Scene *scene)
{
    return format_numbers(scene->arc.zeros.t, scene->arc.zeros.count);
}

static char *allowed_zeros(const Setting *setting G_GNUC_UNUSED)
{
    return g_strdup_printf(
        _("%d to %d values of t from 0 to 1, each of which brings its mirror image"),
        ARC_MIN_DEGREE, ARC_MAX_DEGREE);
}

const SettingKind setting_zeros = {parse_zeros, format_zeros, allowed_zeros, true};
