#include "cli/values.h"

#include <glib/gi18n.h>

#include "scene/exercise.h"
#include "scene/scene-motion.h"
#include "text/error.h"
#include "text/phrase.h"
#include "text/text.h"
#include "text/value.h"

bool request_refuse(const Request *request, OptionId option, const char *allowed, GError **error)
{
    return refuse_input(error, _("Invalid %s “%s”: expected %s"), option_get(option)->name,
                        text_excerpt(request->options[option]).text, allowed);
}

bool request_count(const Request *request, OptionId option, int most, int *count, GError **error)
{
    return request_count_from(request, option, 1, most, count, error);
}

bool request_count_from(const Request *request, OptionId option, int least, int most, int *count,
                        GError **error)
{
    const char *text = request->options[option];
    if (!text || (g_utf8_validate(text, -1, NULL) && value_parse_count(text, least, most, count)))
        return true;
    g_autofree char *allowed = g_strdup_printf(_("a whole number from %d to %d"), least, most);
    return request_refuse(request, option, allowed, error);
}

bool request_choice(const Request *request, OptionId option, const char *const *words, int *index,
                    GError **error)
{
    const char *text = request->options[option];
    if (!text)
        return true;

    g_autoptr(GString) list = g_string_new(NULL);
    for (int i = 0; words[i]; i++) {
        if (g_ascii_strcasecmp(text, words[i]) == 0) {
            *index = i;
            return true;
        }
        g_string_append_printf(list, "%s%s", i > 0 ? ", " : "", words[i]);
    }
    g_autofree char *allowed = g_strdup_printf(_("one of %s"), list->str);
    return request_refuse(request, option, allowed, error);
}

bool request_apply_settings(const Request *request, Scene *scene, GError **error)
{
    g_autoptr(DrawingPool) pool = drawing_pool_new();
    Scene changed = *scene;
    for (int row = 0; row < SETTINGS_COUNT; row++)
        if (request->settings[row] &&
            !settings_parse(&changed, settings_name(row), request->settings[row], pool, error))
            return false;
    scene_store(scene, &changed);
    return true;
}

bool request_apply_staging(const Request *request, Scene *scene, GError **error)
{
    const char *text = request->options[OPTION_AT];
    double fraction = 0;
    scene_anchor_levelling(scene);
    if (text) {
        if (!g_utf8_validate(text, -1, NULL) || !value_parse_number(text, &fraction) ||
            fraction < 0 || fraction > 1)
            return request_refuse(request, OPTION_AT,
                                  phrase(_("a number from %s to %s"), "0", "1").text, error);
        if (!scene_has_motion(scene))
            return refuse_input(error, _("--at needs a scene with a motion: give --motion"));
        if (!scene_move_to(scene, fraction, error))
            return false;
    }
    if (!request->options[OPTION_SOLVED])
        return true;
    return scene_has_solution(scene)
               ? scene_apply_solution(scene, error)
               : refuse_input(error, _("--solved needs a scene with a solution: give --solution"));
}
