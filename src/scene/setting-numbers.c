#include "scene/setting-numbers.h"

#include <glib/gi18n.h>
#include <string.h>

#include "text/error.h"
#include "text/notation.h"
#include "text/value.h"

/* How far past a full turn α may be and still mean a full turn: sums of angles overshoot. */
#define FULL_TURN_SLACK 1e-6

#define UNITS "mm, cm, m, um, in, pt, px"

static Numeral limit(double value)
{
    return notation_short(value, 6);
}

static bool store_within_limits(const Setting *setting, double value, Scene *scene)
{
    *(double *)setting_field(setting, scene) = value;
    return value >= setting->least && value <= setting->most;
}

static bool parse_number(const Setting *setting, const char *text, Scene *scene)
{
    if (setting->words && setting_is_word(text, setting->words[0])) {
        *(double *)setting_field(setting, scene) = setting->word_value;
        return true;
    }
    double value;
    return value_parse_number(text, &value) && store_within_limits(setting, value, scene);
}

static char *format_number(const Setting *setting, const Scene *scene)
{
    const double value = *(const double *)setting_value(setting, scene);
    if (setting->words && (isnan(value) || value == setting->word_value))
        return g_strdup(setting->words[0]);
    return g_strdup(notation_exact(value).text);
}

static char *allowed_number(const Setting *setting)
{
    if (setting->words)
        /* Translators: a keyword such as "auto", then the least and the greatest value. */
        return g_strdup_printf(_("%s, or a number from %s to %s"), setting->words[0],
                               limit(setting->least).text, limit(setting->most).text);
    return g_strdup_printf(_("a number from %s to %s"), limit(setting->least).text,
                           limit(setting->most).text);
}

const SettingKind setting_number = {parse_number, format_number, allowed_number, false};

static bool parse_factor(const Setting *setting, const char *text, Scene *scene)
{
    static const char *const signs[] = {"×", "x", "X"};
    for (size_t i = 0; i < G_N_ELEMENTS(signs); i++) {
        if (g_str_has_prefix(text, signs[i]))
            return parse_number(setting, text + strlen(signs[i]), scene);
        if (g_str_has_suffix(text, signs[i])) {
            g_autofree char *number = g_strndup(text, strlen(text) - strlen(signs[i]));
            return parse_number(setting, number, scene);
        }
    }
    return parse_number(setting, text, scene);
}

const SettingKind setting_factor = {parse_factor, format_number, allowed_number, false};

static Unit *unit_field(const Setting *setting, Scene *scene)
{
    return setting->offset == offsetof(Scene, tolerance) ? &scene->tolerance_unit : &scene->unit;
}

/* Only the tolerance may be in per cent. */
static bool parse_length(const Setting *setting, const char *text, Scene *scene)
{
    g_autofree char *number = g_strdup(text);
    *unit_field(setting, scene) = unit_take(number);
    return parse_number(setting, number, scene) && scene->unit != UNIT_PERCENT;
}

static char *format_length(const Setting *setting, const Scene *scene)
{
    Scene copy = *scene;
    g_autofree char *number = format_number(setting, scene);
    return g_strconcat(number, unit_id(*unit_field(setting, &copy)), NULL);
}

static char *allowed_with_units(const Setting *setting, const char *units)
{
    g_autofree char *number = allowed_number(setting);
    /* Translators: a phrase such as "a number from 1 to 20", and a list of units. */
    return g_strdup_printf(_("%s, which may have a unit: %s"), number, units);
}

static char *allowed_length(const Setting *setting)
{
    return allowed_with_units(setting,
                              setting->offset == offsetof(Scene, tolerance) ? UNITS ", %" : UNITS);
}

const SettingKind setting_length = {parse_length, format_length, allowed_length, false};

/* How many of the scene's units one of these is. */
static double size_in_scene(Unit unit, const Scene *scene)
{
    if (unit != UNIT_PERCENT)
        return unit_millimetres(unit) / scene_unit_millimetres(scene);
    g_auto(Measurement) measurement = source_measure(&scene->source);
    return scene_arc(scene, &measurement).radius / 100;
}

static bool parse_distance(const Setting *setting, const char *text, Scene *scene)
{
    g_autofree char *number = g_strdup(text);
    const Unit unit = unit_take(number);
    double value;
    if (unit == UNIT_NONE)
        return parse_number(setting, text, scene);
    if (!value_parse_number(number, &value))
        return false;
    /* The last bits are the conversion's, and would show in each multiple of a grid. */
    char digits[G_ASCII_DTOSTR_BUF_SIZE];
    g_ascii_formatd(digits, sizeof digits, "%.15g", value * size_in_scene(unit, scene));
    return store_within_limits(setting, g_ascii_strtod(digits, NULL), scene);
}

bool setting_distance_check(const Setting *setting, const char *text, const Scene *scene,
                            GError **error)
{
    g_autofree char *number = g_strdup(text);
    const Unit unit = unit_take(number);
    double value;
    if (isnan(unit_millimetres(unit)) || !value_parse_number(number, &value) ||
        !isnan(scene_unit_millimetres(scene)))
        return true;
    return refuse_input(
        error,
        scene->source.drawing != NULL
            /* Translators: a setting's name, and a unit. */
            ? _("“%s” is in %s, but a font’s units have no size: leave the unit out")
            /* Translators: a setting's name, and a unit. */
            : _("“%s” is in %s, but the radius has no unit: give it one too"),
        setting->name, unit_symbol(unit));
}

static char *allowed_distance(const Setting *setting)
{
    return allowed_with_units(setting, UNITS ", %");
}

const SettingKind setting_distance = {parse_distance, format_number, allowed_distance, false};

static bool parse_angle(const Setting *setting, const char *text, Scene *scene)
{
    double degrees;
    return value_parse_angle(text, &degrees) && store_within_limits(setting, degrees, scene);
}

static char *allowed_angle(const Setting *setting)
{
    return g_strdup_printf(_("an angle from %s to %s, such as 90, pi/2 or 1.2rad"),
                           notation_degrees(setting->least, 6).text,
                           notation_degrees(setting->most, 6).text);
}

const SettingKind setting_angle = {parse_angle, format_number, allowed_angle, false};

static bool parse_alpha(const Setting *setting, const char *text, Scene *scene)
{
    double degrees;
    if (!value_parse_angle(text, &degrees))
        return false;
    const double size = fabs(degrees);
    scene->arc.alpha = copysign(fmin(size, setting->most), degrees);
    return size >= setting->least && size <= setting->most + FULL_TURN_SLACK;
}

static char *allowed_alpha(const Setting *setting)
{
    return g_strdup_printf(
        _("an angle from %s° to %s°, negative for clockwise, such as 90, pi/2 or 1.2rad"),
        limit(setting->least).text, limit(setting->most).text);
}

const SettingKind setting_alpha = {parse_alpha, format_number, allowed_alpha, false};

static bool parse_count(const Setting *setting, const char *text, Scene *scene)
{
    return value_parse_count(text, (int)setting->least, (int)setting->most,
                             setting_field(setting, scene));
}

static char *format_count(const Setting *setting, const Scene *scene)
{
    return g_strdup_printf("%d", *(const int *)setting_value(setting, scene));
}

static char *allowed_count(const Setting *setting)
{
    return g_strdup_printf(_("a whole number from %d to %d"), (int)setting->least,
                           (int)setting->most);
}

const SettingKind setting_count = {parse_count, format_count, allowed_count, false};

static char *format_pair(double first, double second)
{
    return g_strdup_printf("%s %s", notation_exact(first).text, notation_exact(second).text);
}

static bool parse_centre(const Setting *setting, const char *text, Scene *scene)
{
    Point *centre = &scene->arc.centre;
    g_autofree char *bare = g_strstrip(g_strdelimit(g_strdup(text), "()", ' '));
    if (value_parse_pair(bare, &centre->x, &centre->y))
        return fmax(fabs(centre->x), fabs(centre->y)) <= setting->most;
    /* One number is no point, so the comma in “3,4” is no decimal mark. */
    g_auto(GStrv) parts = g_strsplit(bare, ",", 3);
    return g_strv_length(parts) == 2 && value_parse_number(parts[0], &centre->x) &&
           value_parse_number(parts[1], &centre->y) &&
           fmax(fabs(centre->x), fabs(centre->y)) <= setting->most;
}

static char *format_centre(const Setting *setting G_GNUC_UNUSED, const Scene *scene)
{
    return format_pair(scene->arc.centre.x, scene->arc.centre.y);
}

static char *allowed_centre(const Setting *setting)
{
    return g_strdup_printf(_("two numbers within ±%s, “x y”"), limit(setting->most).text);
}

const SettingKind setting_centre = {parse_centre, format_centre, allowed_centre, true};

static bool parse_look(const Setting *setting, const char *text, Scene *scene)
{
    scene->look_at = (Point){0, 0};
    for (scene->look = LOOK_FIT; scene->look < LOOK_AT; scene->look++)
        if (setting_is_word(text, setting->words[scene->look]))
            return true;
    return value_parse_pair(text, &scene->look_at.x, &scene->look_at.y);
}

static char *format_look(const Setting *setting, const Scene *scene)
{
    if (scene->look == LOOK_AT)
        return format_pair(scene->look_at.x, scene->look_at.y);
    return g_strdup(setting->words[scene->look]);
}

static char *allowed_look(const Setting *setting)
{
    /* Translators: the placeholders are the keywords "fit" and "worst". */
    return g_strdup_printf(_("%s, %s, or a point as two numbers, “x y”"), setting->words[LOOK_FIT],
                           setting->words[LOOK_WORST]);
}

const SettingKind setting_look = {parse_look, format_look, allowed_look, true};

static bool parse_lock(const Setting *setting, const char *text, Scene *scene)
{
    scene->locked_radial = 0;
    scene->locked_curvature = 0;
    if (setting_is_word(text, setting->words[0]))
        return true;
    return (value_parse_pair(text, &scene->locked_radial, &scene->locked_curvature) ||
            value_parse_number(text, &scene->locked_radial)) &&
           scene->locked_radial >= 0 && scene->locked_curvature >= 0;
}

static char *format_lock(const Setting *setting, const Scene *scene)
{
    /* A cusp makes the peak infinite, which no axis can be fitted to. */
    if (scene->locked_curvature > 0 && isfinite(scene->locked_curvature))
        return format_pair(scene->locked_radial, scene->locked_curvature);
    if (scene->locked_radial > 0)
        return g_strdup(notation_exact(scene->locked_radial).text);
    return g_strdup(setting->words[0]);
}

static char *allowed_lock(const Setting *setting)
{
    /* Translators: the placeholder is the keyword "off". */
    return g_strdup_printf(_("%s, or one or two positive numbers: the peak |e|, then the peak "
                             "curvature error"),
                           setting->words[0]);
}

const SettingKind setting_lock = {parse_lock, format_lock, allowed_lock, true};

static bool parse_turn(const Setting *setting G_GNUC_UNUSED, const char *text, Scene *scene)
{
    return value_parse_pair(text, &scene->turn.x, &scene->turn.y) &&
           fabs(scene->turn.x) <= ARC_FULL_TURN && fabs(scene->turn.y) <= 90;
}

static char *format_turn(const Setting *setting G_GNUC_UNUSED, const Scene *scene)
{
    return format_pair(scene->turn.x, scene->turn.y);
}

static char *allowed_turn(const Setting *setting G_GNUC_UNUSED)
{
    return g_strdup(
        _("two numbers of degrees: round the axis, within ±360, and above the plane, within ±90"));
}

const SettingKind setting_turn = {parse_turn, format_turn, allowed_turn, true};

/* The text without its word "smooth". The caller frees it. */
static char *deviation_of(const Setting *setting, const char *text, bool *smooth)
{
    const char *word = setting->words[1];
    const size_t length = strlen(text);
    *smooth = length > strlen(word) && setting_is_word(text + length - strlen(word), word);
    return g_strchomp(g_strndup(text, length - (*smooth ? strlen(word) : 0)));
}

static bool parse_target(const Setting *setting, const char *text, Scene *scene)
{
    g_autofree char *deviation = deviation_of(setting, text, &scene->target.smooth);
    return parse_distance(setting, deviation, scene) &&
           (scene->target.deviation > 0 || !scene->target.smooth);
}

bool setting_target_check(const Setting *setting, const char *text, const Scene *scene,
                          GError **error)
{
    bool smooth;
    g_autofree char *deviation = deviation_of(setting, text, &smooth);
    return setting_distance_check(setting, deviation, scene, error);
}

static char *format_target(const Setting *setting, const Scene *scene)
{
    g_autofree char *number = format_number(setting, scene);
    return g_strjoin(" ", number, scene->target.smooth ? setting->words[1] : NULL, NULL);
}

static char *allowed_target(const Setting *setting)
{
    /* Translators: the placeholders are the keywords "none" and "smooth". */
    return g_strdup_printf(_("%s, or a deviation such as 0.001, 2um or 0.1%%, with “%s” after it "
                             "if there may be no corner"),
                           setting->words[0], setting->words[1]);
}

const SettingKind setting_target = {parse_target, format_target, allowed_target, false};
