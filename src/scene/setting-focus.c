#include "scene/setting-focus.h"

#include <glib/gi18n.h>

#include "scene/pages.h"
#include "scene/word-list.h"

G_STATIC_ASSERT(SETTING_VIEWER_ROWS <= 64);

/* False if the word is not among the first `count`. */
static bool add_bit(unsigned *bits, const char *const *words, int count, const char *word)
{
    const int index = word_list_find(words, word);
    if (index < 0 || index >= count)
        return false;
    *bits |= 1U << index;
    return true;
}

static void add_words(GString *list, const char *const *words, int count, unsigned bits)
{
    for (int i = 0; i < count; i++)
        if (bits & 1U << i)
            word_list_add(list, words[i]);
}

/* Frees the list. */
static char *allowed_any_of(const Setting *setting, GString *list)
{
    g_autofree char *words = word_list_finish(list);
    g_autofree char *keywords = g_strjoin(", ", WORD_LIST_EMPTY, setting->words[0], NULL);
    /* Translators: the keyword "none", then a list of keywords. */
    return g_strdup_printf(_("%s, or any of %s"), keywords, words);
}

static bool parse_readout(const Setting *setting, const char *text, Scene *scene)
{
    Staging *staging = &scene->staging;
    staging->items = 0;
    staging->lists_items = !setting_is_word(text, setting->words[0]);
    if (!staging->lists_items)
        return true;
    g_auto(GStrv) words = word_list_split(text);
    for (char **word = words; words != NULL && *word != NULL; word++)
        if (!add_bit(&staging->items, readout_item_ids, ITEM_COUNT, *word))
            return false;
    return words != NULL;
}

static char *format_readout(const Setting *setting, const Scene *scene)
{
    GString *list = g_string_new(scene->staging.lists_items ? NULL : setting->words[0]);
    add_words(list, readout_item_ids, ITEM_COUNT, scene->staging.items);
    return word_list_finish(list);
}

static char *allowed_readout(const Setting *setting)
{
    GString *list = g_string_new(NULL);
    add_words(list, readout_item_ids, ITEM_COUNT, ~0U);
    return allowed_any_of(setting, list);
}

const SettingKind setting_readout = {parse_readout, format_readout, allowed_readout, true};

static void add_controls(GString *list, guint64 controls)
{
    for (int row = 0; row < SETTING_VIEWER_ROWS; row++)
        if (controls >> row & 1)
            word_list_add(list, setting_at(row)->name);
}

static bool parse_controls(const Setting *setting, const char *text, Scene *scene)
{
    Staging *staging = &scene->staging;
    staging->controls = 0;
    staging->lists_controls = !setting_is_word(text, setting->words[0]);
    if (!staging->lists_controls)
        return true;
    g_auto(GStrv) words = word_list_split(text);
    for (char **word = words; words != NULL && *word != NULL; word++) {
        const int row = setting_row(*word);
        if (row < 0 || row >= SETTING_VIEWER_ROWS)
            return false;
        staging->controls |= (guint64)1 << row;
    }
    return words != NULL;
}

static char *format_controls(const Setting *setting, const Scene *scene)
{
    GString *list = g_string_new(scene->staging.lists_controls ? NULL : setting->words[0]);
    add_controls(list, scene->staging.controls);
    return word_list_finish(list);
}

static char *allowed_controls(const Setting *setting)
{
    /* Translators: the keywords "all" and "none". Keep the names in quotes as they are. */
    return g_strdup_printf(_("%s, %s, or the names of settings, such as “alpha, handle”"),
                           setting->words[0], WORD_LIST_EMPTY);
}

const SettingKind setting_controls = {parse_controls, format_controls, allowed_controls, true};

static bool add_spot(Spotlight *spotlight, const char *word)
{
    /* This reads P₁ as P1. */
    g_autofree char *plain = g_utf8_normalize(word, -1, G_NORMALIZE_NFKC);
    return add_bit(&spotlight->marks, spot_mark_ids, MARK_COUNT, plain) ||
           add_bit(&spotlight->items, readout_item_ids, ITEM_COUNT, plain) ||
           add_bit(&spotlight->panels, panel_ids, PANEL_COUNT, plain);
}

static bool parse_spotlight(const Setting *setting G_GNUC_UNUSED, const char *text, Scene *scene)
{
    scene->staging.spotlight = (Spotlight){0};
    g_auto(GStrv) words = word_list_split(text);
    for (char **word = words; words != NULL && *word != NULL; word++)
        if (!add_spot(&scene->staging.spotlight, *word))
            return false;
    return words != NULL;
}

static GString *spot_words(Spotlight spotlight)
{
    GString *list = g_string_new(NULL);
    add_words(list, spot_mark_ids, MARK_COUNT, spotlight.marks);
    add_words(list, readout_item_ids, ITEM_COUNT, spotlight.items);
    add_words(list, panel_ids, PANEL_COUNT, spotlight.panels);
    return list;
}

static char *format_spotlight(const Setting *setting G_GNUC_UNUSED, const Scene *scene)
{
    return word_list_finish(spot_words(scene->staging.spotlight));
}

static char *allowed_spotlight(const Setting *setting)
{
    return allowed_any_of(setting, spot_words((Spotlight){~0U, ~0U, ~0U}));
}

const SettingKind setting_spotlight = {parse_spotlight, format_spotlight, allowed_spotlight, true};
