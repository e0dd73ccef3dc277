#include "scene/setting-words.h"

#include <glib/gi18n.h>

#include "geometry/methods/method.h"

#define EMPTY_LIST "none"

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

static void append_item(GString *list, const char *word)
{
    g_string_append_printf(list, "%s%s", list->len > 0 ? ", " : "", word);
}

static char *finish_list(GString *list)
{
    if (list->len == 0)
        g_string_append(list, EMPTY_LIST);
    return g_string_free(list, FALSE);
}

static char *all_words(const Setting *setting)
{
    GString *list = g_string_new(NULL);
    for (unsigned i = 0; word_at(setting, i); i++)
        append_item(list, word_at(setting, i));
    return finish_list(list);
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

typedef bool (*AddItem)(Scene *scene, unsigned index);

static bool parse_list(const Setting *setting, const char *text, AddItem add, Scene *scene)
{
    if (setting_is_word(text, EMPTY_LIST))
        return true;

    g_auto(GStrv) items = g_strsplit_set(text, ",; \t", -1);
    bool any = false;
    for (char **item = items; *item; item++) {
        if (**item == '\0')
            continue;
        unsigned index;
        if (!find_word(setting, *item, &index) || !add(scene, index))
            return false;
        any = true;
    }
    return any;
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
            append_item(list, word_at(setting, i));
    return finish_list(list);
}

static char *allowed_layers(const Setting *setting)
{
    g_autofree char *words = all_words(setting);
    /* Translators: the keyword "none", then a list of keywords. */
    return g_strdup_printf(_("%s, or any of %s"), EMPTY_LIST, words);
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
        append_item(list, word_at(setting, scene->compared[i]));
    return finish_list(list);
}

static char *allowed_compare(const Setting *setting)
{
    g_autofree char *words = all_words(setting);
    /* Translators: the keyword "none", then a list of method ids. */
    return g_strdup_printf(_("%s, or up to three different methods from %s"), EMPTY_LIST, words);
}

const SettingKind setting_compare = {parse_compare, format_compare, allowed_compare, true};
