#include "scene/setting-solution.h"

#include <glib/gi18n.h>
#include <string.h>

#include "scene/adjustment.h"
#include "text/error.h"
#include "text/text.h"

/* A drawing is too large to be a value here, and changing the target would be cheating. */
static bool can_be_set(int row)
{
    return row >= 0 && row < SETTING_VIEWER_ROWS && row != setting_row("path") &&
           row != setting_row("target");
}

static bool apply_change(const char *change, Scene *scene, GString *written, GError **error)
{
    g_autofree char *name = g_strndup(change, strcspn(change, " \t="));
    const char *value = change + strlen(name) + strspn(change + strlen(name), " \t=");
    const int row = setting_row_or_symbol(name);
    if (!can_be_set(row))
        /* Translators: keep the last words in quotes as they are. */
        return refuse_input(
            error,
            _("A solution cannot set “%s”: give a setting and its value, as in “segments 6”"),
            text_excerpt(name).text);
    const Setting *setting = setting_at(row);
    if (!adjustment_apply(scene, setting, value, error))
        return false;
    if (written != NULL) {
        g_autofree char *exact = setting->kind->format(setting, scene);
        g_string_append_printf(written, "%s%s %s", written->len > 0 ? " and " : "", setting->name,
                               exact);
    }
    return true;
}

bool setting_solution_apply(const char *text, Scene *scene, GString *written, GError **error)
{
    g_auto(GStrv) changes = g_regex_split_simple("\\s+and\\s+", text, G_REGEX_CASELESS, 0);
    for (char **change = changes; *change != NULL; change++)
        if (!apply_change(*change, scene, written, error))
            return false;
    return true;
}

static bool read_solution(const Setting *setting, const char *text, Scene *scene, GError **error)
{
    Scene solved = *scene;
    g_autoptr(GString) written = g_string_new(NULL);
    if (!setting_is_word(text, setting->words[0]) &&
        !setting_solution_apply(text, &solved, written, error))
        return false;
    return g_strlcpy(scene->staging.solution, written->str, STAGING_SOLUTION_SIZE) <
               STAGING_SOLUTION_SIZE ||
           refuse_input(error, _("The solution is longer than the limit of %d characters"),
                        STAGING_SOLUTION_SIZE - 1);
}

static bool parse_solution(const Setting *setting, const char *text, Scene *scene)
{
    return *text != '\0' && read_solution(setting, text, scene, NULL);
}

bool setting_solution_check(const Setting *setting, const char *text, const Scene *scene,
                            GError **error)
{
    Scene copy = *scene;
    return read_solution(setting, text, &copy, error);
}

static char *format_solution(const Setting *setting, const Scene *scene)
{
    return g_strdup(*scene->staging.solution != '\0' ? scene->staging.solution : setting->words[0]);
}

static char *allowed_solution(const Setting *setting)
{
    /* Translators: the keyword "none". Keep the words in quotes as they are. */
    return g_strdup_printf(
        _("%s, or settings with their values, as in “degree 5 and ends tangent”"),
        setting->words[0]);
}

const SettingKind setting_solution = {parse_solution, format_solution, allowed_solution, true};
