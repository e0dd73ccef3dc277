#include "scene/setting-words.h"

#include <glib/gi18n.h>

#include "geometry/methods/method.h"
#include "scene/pages.h"
#include "scene/word-list.h"

/* A choice is stored through an unsigned. */
G_STATIC_ASSERT(sizeof(MethodId) == sizeof(unsigned) && sizeof(Ends) == sizeof(unsigned) &&
                sizeof(Page) == sizeof(unsigned) && sizeof(PanelId) == sizeof(unsigned) &&
                sizeof(FitRule) == sizeof(unsigned) && sizeof(ArcKind) == sizeof(unsigned));

/* NULL just past the last. */
static const char *word_at(const Setting *setting, unsigned index)
{
    if (setting->words)
        return setting->words[index];
    return index < METHOD_COUNT ? method_get((MethodId)index)->id : NULL;
}

static bool find_word(const Setting *setting, const char *text, unsigned *index)
{
    for (*index = 0; word_at(setting, *index); (*index)++)
        if (setting_is_word(text, word_at(setting, *index)))
            return true;
    return false;
}

static char *all_words(const Setting *setting)
{
    GString *list = g_string_new(NULL);
    for (unsigned i = 0; word_at(setting, i); i++)
        word_list_add(list, word_at(setting, i));
    return word_list_finish(list);
}

static bool parse_choice(const Setting *setting, const char *text, Scene *scene)
{
    return find_word(setting, text, setting_field(setting, scene));
}

static char *format_choice(const Setting *setting, const Scene *scene)
{
    return g_strdup(word_at(setting, *(const unsigned *)setting_value(setting, scene)));
}

static char *allowed_choice(const Setting *setting)
{
    g_autofree char *words = all_words(setting);
    /* Translators: the placeholder is a list of keywords. */
    return g_strdup_printf(_("one of %s"), words);
}

const SettingKind setting_choice = {parse_choice, format_choice, allowed_choice, false};

static bool parse_switch(const Setting *setting, const char *text, Scene *scene)
{
    unsigned index;
    if (!find_word(setting, text, &index))
        return false;
    *(bool *)setting_field(setting, scene) = index % 2 == 1;
    return true;
}

static char *format_switch(const Setting *setting, const Scene *scene)
{
    return g_strdup(setting->words[*(const bool *)setting_value(setting, scene) ? 1 : 0]);
}

static char *allowed_switch(const Setting *setting)
{
    /* Translators: two keywords, such as "linear" and "log". */
    return g_strdup_printf(_("%s or %s"), setting->words[0], setting->words[1]);
}

const SettingKind setting_switch = {parse_switch, format_switch, allowed_switch, false};

static bool parse_list(const Setting *setting, const char *text,
                       bool (*add)(Scene *scene, unsigned index), Scene *scene)
{
    g_auto(GStrv) items = word_list_split(text);
    for (char **item = items; items != NULL && *item != NULL; item++) {
        unsigned index;
        if (!find_word(setting, *item, &index) || !add(scene, index))
            return false;
    }
    return items != NULL;
}

static bool add_layer(Scene *scene, unsigned index)
{
    scene->layers |= 1U << index;
    return true;
}

static bool parse_layers(const Setting *setting, const char *text, Scene *scene)
{
    scene->layers = 0;
    return parse_list(setting, text, add_layer, scene);
}

static char *format_layers(const Setting *setting, const Scene *scene)
{
    GString *list = g_string_new(NULL);
    for (unsigned i = 0; word_at(setting, i); i++)
        if (scene->layers & 1U << i)
            word_list_add(list, word_at(setting, i));
    return word_list_finish(list);
}

static char *allowed_layers(const Setting *setting)
{
    g_autofree char *words = all_words(setting);
    /* Translators: the keyword "none", then a list of keywords. */
    return g_strdup_printf(_("%s, or any of %s"), WORD_LIST_EMPTY, words);
}

const SettingKind setting_layers = {parse_layers, format_layers, allowed_layers, true};

static bool add_compared(Scene *scene, unsigned index)
{
    if (scene->compared_count == SCENE_MAX_COMPARED)
        return false;
    for (int i = 0; i < scene->compared_count; i++)
        if (scene->compared[i] == (MethodId)index)
            return false;
    scene->compared[scene->compared_count++] = (MethodId)index;
    return true;
}

static bool parse_compare(const Setting *setting, const char *text, Scene *scene)
{
    scene->compared_count = 0;
    return parse_list(setting, text, add_compared, scene);
}

static char *format_compare(const Setting *setting, const Scene *scene)
{
    GString *list = g_string_new(NULL);
    for (int i = 0; i < scene->compared_count; i++)
        word_list_add(list, word_at(setting, scene->compared[i]));
    return word_list_finish(list);
}

static char *allowed_compare(const Setting *setting)
{
    g_autofree char *words = all_words(setting);
    /* Translators: the keyword "none", then a list of method ids. */
    return g_strdup_printf(_("%s, or up to three different methods from %s"), WORD_LIST_EMPTY,
                           words);
}

const SettingKind setting_compare = {parse_compare, format_compare, allowed_compare, true};

static bool add_panel(Scene *scene, unsigned index)
{
    PanelList *list = &scene->listed;
    if (list->count == SCENE_MAX_LISTED || index >= PANEL_COUNT)
        return false;
    for (int i = 0; i < list->count; i++)
        if (list->panels[i] == (PanelId)index)
            return false;
    list->panels[list->count++] = (PanelId)index;
    return true;
}

static bool parse_panels(const Setting *setting, const char *text, Scene *scene)
{
    scene->listed = (PanelList){0};
    const bool single = parse_choice(setting, text, scene);
    if (!single)
        scene->panel = PANEL_LISTED;
    /* A lifted focus comes back to this, since the list that it had is gone. */
    scene->focused_panel = scene->panel;
    return single || (parse_list(setting, text, add_panel, scene) && scene->listed.count > 1);
}

static char *format_panels(const Setting *setting, const Scene *scene)
{
    if (scene->panel != PANEL_LISTED)
        return format_choice(setting, scene);
    GString *list = g_string_new(NULL);
    for (int i = 0; i < scene->listed.count; i++)
        word_list_add(list, word_at(setting, scene->listed.panels[i]));
    return word_list_finish(list);
}

static char *allowed_panels(const Setting *setting)
{
    g_autofree char *one = allowed_choice(setting);
    /* Translators: a phrase such as "one of curve, phi", and two keywords. */
    return g_strdup_printf(_("%s; or two or three different ones, other than %s and %s"), one,
                           panel_ids[PANEL_ALL], panel_ids[PANEL_PAGE]);
}

const SettingKind setting_panels = {parse_panels, format_panels, allowed_panels, true};
