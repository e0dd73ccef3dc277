#include "scene/setting-motion.h"

#include <glib/gi18n.h>

#include "scene/adjustment.h"
#include "scene/scene-motion.h"
#include "scene/value-path.h"
#include "scene/word-list.h"
#include "text/error.h"
#include "text/text.h"

enum { NAME = 1, FROM, TO };

/* The setting's name and the two values, at those indices. NULL if the text has another form. */
static GStrv split_motion(const char *text)
{
    g_auto(GStrv) parts =
        g_regex_split_simple("^(\\S+)\\s+from\\s+(.+?)\\s+to\\s+(.+)$", text, G_REGEX_CASELESS, 0);
    return g_strv_length(parts) > TO ? g_steal_pointer(&parts) : NULL;
}

static char *movable_names(void)
{
    GString *list = g_string_new(NULL);
    for (int row = 0; row < SETTING_VIEWER_ROWS; row++)
        if (setting_at(row)->pace != PACE_NONE)
            word_list_add(list, setting_at(row)->name);
    return word_list_finish(list);
}

static bool read_end(const Setting *moved, const char *text, Scene scene, char *end, GError **error)
{
    if (!adjustment_apply(&scene, moved, text, error))
        return false;
    g_autofree char *value = moved->kind->format(moved, &scene);
    g_strlcpy(end, value, STAGING_VALUE_SIZE);
    return true;
}

static bool read_path(char *const *parts, Scene *scene, GError **error)
{
    SceneMotion motion = {.kind = MOVES_SETTING, .row = setting_row_or_symbol(parts[NAME])};
    if (motion.row < 0 || setting_at(motion.row)->pace == PACE_NONE) {
        g_autofree char *names = movable_names();
        /* Translators: a name as it was typed, and a list of settings. */
        return refuse_input(error, _("A motion cannot move “%s”: it moves one of %s"),
                            text_excerpt(parts[NAME]).text, names);
    }
    const Setting *moved = setting_at(motion.row);
    if (!read_end(moved, parts[FROM], *scene, motion.from, error) ||
        !read_end(moved, parts[TO], *scene, motion.to, error))
        return false;
    if (!value_path_exists(moved, motion.from, motion.to))
        return refuse_input(error,
                            _("A motion cannot go from “%s” to “%s”: give numbers, as many at both "
                              "ends and in the same unit"),
                            text_excerpt(parts[FROM]).text, text_excerpt(parts[TO]).text);
    scene->staging.motion = motion;
    return true;
}

static bool parse_motion(const Setting *setting, const char *text, Scene *scene)
{
    const int word = word_list_find(setting->words, text);
    if (word >= 0) {
        scene->staging.motion = (SceneMotion){.kind = (Moves)word};
        scene_anchor_levelling(scene);
        return true;
    }
    g_auto(GStrv) parts = split_motion(text);
    return parts != NULL && read_path(parts, scene, NULL);
}

bool setting_motion_check(const Setting *setting, const char *text, const Scene *scene,
                          GError **error)
{
    Scene moving = *scene;
    g_auto(GStrv) parts = split_motion(text);
    if (parts != NULL)
        return read_path(parts, &moving, error);
    return !setting_is_word(text, setting->words[MOVES_TO_LEVEL]) ||
           (parse_motion(setting, text, &moving) && scene_move_to(&moving, 0, error));
}

static char *format_motion(const Setting *setting, const Scene *scene)
{
    const SceneMotion *motion = &scene->staging.motion;
    if (motion->kind != MOVES_SETTING)
        return g_strdup(setting->words[motion->kind]);
    return g_strdup_printf("%s from %s to %s", scene_moved_setting(scene), motion->from,
                           motion->to);
}

static char *allowed_motion(const Setting *setting)
{
    /* Translators: the keywords "none" and "level". Keep the words in quotes as they are. */
    return g_strdup_printf(_("%s, %s, or a setting and two values, as in “segments from 1 to 8”"),
                           setting->words[MOVES_NOTHING], setting->words[MOVES_TO_LEVEL]);
}

const SettingKind setting_motion = {parse_motion, format_motion, allowed_motion, true};
