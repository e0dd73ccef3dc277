#include "scene/setting-drawing.h"

#include <glib/gi18n.h>

#include "import/import-limits.h"
#include "text/notation.h"
#include "text/value.h"

bool setting_path_parse(const Setting *setting, const char *text, DrawingPool *pool, Scene *scene,
                        GError **error)
{
    g_return_val_if_fail(pool != NULL, false);
    const bool none = setting_is_word(text, setting->words[0]);
    const Drawing *drawing = none ? NULL : drawing_pool_read(pool, text, error);
    if (!none && drawing == NULL)
        return false;
    scene->source.drawing = drawing;
    return true;
}

static char *format_path(const Setting *setting, const Scene *scene)
{
    const Drawing *drawing = scene->source.drawing;
    return g_strdup(drawing != NULL && drawing->segments.count > 0 ? drawing_data(drawing)
                                                                   : setting->words[0]);
}

static char *allowed_path(const Setting *setting)
{
    /* Translators: the placeholder is the keyword "none". */
    return g_strdup_printf(_("%s, or SVG path data such as “M1 0C1 .55 .55 1 0 1”"),
                           setting->words[0]);
}

const SettingKind setting_path = {NULL, format_path, allowed_path, false};

static bool parse_arc(const Setting *setting, const char *text, Scene *scene)
{
    scene->source.arc = 0;
    scene->source.run = (SegmentRange){0, 0};
    return setting_is_word(text, setting->words[0]) ||
           value_parse_count(text, 1, IMPORT_MAX_SEGMENTS, &scene->source.arc);
}

static char *format_arc(const Setting *setting, const Scene *scene)
{
    return scene->source.arc > 0 ? g_strdup_printf("%d", scene->source.arc)
                                 : g_strdup(setting->words[0]);
}

static char *allowed_arc(const Setting *setting)
{
    /* Translators: the placeholder is the keyword "worst". */
    return g_strdup_printf(_("%s, or an arc’s number, from 1"), setting->words[0]);
}

const SettingKind setting_arc = {parse_arc, format_arc, allowed_arc, false};

static bool parse_run(const Setting *setting, const char *text, Scene *scene)
{
    SegmentRange *run = &scene->source.run;
    *run = (SegmentRange){0, 0};
    g_auto(GStrv) ends = g_regex_split_simple("[-–,;\\s]+", text, 0, 0);
    const guint count = g_strv_length(ends);
    return setting_is_word(text, setting->words[0]) ||
           (count >= 1 && count <= 2 &&
            value_parse_count(ends[0], 1, IMPORT_MAX_SEGMENTS, &run->first) &&
            value_parse_count(ends[count - 1], 1, IMPORT_MAX_SEGMENTS, &run->last));
}

static char *format_run(const Setting *setting, const Scene *scene)
{
    const SegmentRange run = scene->source.run;
    return run.first > 0 ? g_strdup_printf("%d-%d", run.first, run.last)
                         : g_strdup(setting->words[0]);
}

static char *allowed_run(const Setting *setting)
{
    /* Translators: the placeholder is the keyword "none". */
    return g_strdup_printf(_("%s, or the numbers of the first and the last segment, such as 3-6"),
                           setting->words[0]);
}

const SettingKind setting_run = {parse_run, format_run, allowed_run, true};

static bool parse_within(const Setting *setting, const char *text, Scene *scene)
{
    g_autofree char *number = g_strdup(text);
    const Unit unit = unit_take(number);
    double *within = &scene->source.criteria.within;
    *within = 0;
    if (setting_is_word(text, setting->words[0]))
        return true;
    if (!value_parse_number(number, within) || (unit != UNIT_NONE && unit != UNIT_PERCENT))
        return false;
    *within /= unit == UNIT_PERCENT ? 100 : 1;
    return *within >= setting->least && *within <= setting->most;
}

/* In per cent, unless that would not read back exactly. */
static char *format_within(const Setting *setting, const Scene *scene)
{
    const double within = scene->source.criteria.within;
    if (within == 0)
        return g_strdup(setting->words[0]);
    const double percent = round(within * 1e10) / 1e8;
    return percent / 100 == within ? g_strconcat(notation_exact(percent).text, "%", NULL)
                                   : g_strdup(notation_exact(within).text);
}

static char *allowed_within(const Setting *setting)
{
    /* Translators: the first placeholder is the keyword "auto". */
    return g_strdup_printf(
        _("%s, or a share of the radius from %s %% to %s %%, such as 3%% or 0.03"),
        setting->words[0], notation_short(100 * setting->least, 6).text,
        notation_short(100 * setting->most, 6).text);
}

const SettingKind setting_within = {parse_within, format_within, allowed_within, false};
