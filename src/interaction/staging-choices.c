#include "interaction/staging-choices.h"

#include <glib/gi18n.h>

#include "interaction/document.h"
#include "scene/word-list.h"
#include "study/setting-labels.h"
#include "text/notation.h"

static void add(GArray *choices, const char *word, const char *label)
{
    const Choice choice = {word, phrase("%s", label), false};
    g_array_append_val(choices, choice);
}

static void add_nothing(GArray *choices)
{
    /* Translators: a list is empty. */
    add(choices, WORD_LIST_EMPTY, _("Nothing"));
}

static void add_panels(GArray *choices)
{
    for (PanelId panel = 0; panel < PANEL_COUNT; panel++)
        add(choices, panel_ids[panel], panel_name(panel));
}

static void add_items(GArray *choices)
{
    static const char *const labels[ITEM_COUNT] = {N_("max |e|"),
                                                   N_("mean |e|"),
                                                   N_("deviation"),
                                                   N_("against the best"),
                                                   "L",
                                                   "ρ",
                                                   N_("contact"),
                                                   N_("joins"),
                                                   N_("order"),
                                                   N_("grid"),
                                                   N_("target"),
                                                   N_("centre"),
                                                   N_("radius"),
                                                   N_("roundness"),
                                                   N_("drawn as")};
    for (ReadoutItem item = 0; item < ITEM_COUNT; item++)
        add(choices, readout_item_ids[item], _(labels[item]));
}

static void add_marks(GArray *choices)
{
    static const char *const labels[MARK_COUNT - MARK_POLYGON] = {
        N_("Control polygon"), N_("Ends"),  N_("Middle"),
        N_("Peaks"),           N_("Zeros"), N_("Worst Point")};
    for (SpotMark mark = MARK_POLYGON; mark < MARK_COUNT; mark++)
        add(choices, spot_mark_ids[mark], _(labels[mark - MARK_POLYGON]));
    for (SpotMark mark = MARK_FIRST_POINT; mark < MARK_POLYGON; mark++)
        add(choices, spot_mark_ids[mark], phrase("P%s", notation_subscript((int)mark).text).text);
}

/* The ways of looking closer are never withheld. */
static void add_controls(GArray *choices)
{
    static const char *const always[] = {"zoom", "look", "turn", NULL};
    for (int row = 0; row < SETTINGS_COUNT; row++) {
        const char *name = settings_name(row);
        if (setting_label(name) != NULL && !g_strv_contains(always, name))
            add(choices, name, setting_label(name));
    }
}

static GStrv present_words(const Scene *scene, const char *setting)
{
    g_autofree char *value = settings_format(scene, setting);
    return word_list_split(value);
}

GArray *staging_choices(const Scene *scene, const char *setting)
{
    GArray *choices = g_array_new(FALSE, FALSE, sizeof(Choice));
    if (g_str_equal(setting, "panel")) {
        add(choices, "all", _("The curve and the page"));
        add(choices, "page", _("The page alone"));
        add_panels(choices);
    } else if (g_str_equal(setting, "readout")) {
        add(choices, "auto", _("Automatic"));
        add_nothing(choices);
        add_items(choices);
    } else if (g_str_equal(setting, "controls")) {
        /* Translators: all the controls. */
        add(choices, "all", _("All"));
        add_nothing(choices);
        add_controls(choices);
    } else {
        add_nothing(choices);
        add_marks(choices);
        add_items(choices);
        add_panels(choices);
    }
    g_auto(GStrv) words = present_words(scene, setting);
    for (guint i = 0; i < choices->len; i++) {
        Choice *choice = &g_array_index(choices, Choice, i);
        choice->ticked = g_strv_contains((const char *const *)words, choice->word) ||
                         (*words == NULL && g_str_equal(choice->word, WORD_LIST_EMPTY));
    }
    return choices;
}

Phrase staging_summary(const Scene *scene, const char *setting)
{
    g_autoptr(GArray) choices = staging_choices(scene, setting);
    Phrase text = {0};
    for (guint i = 0; i < choices->len; i++) {
        const Choice *choice = &g_array_index(choices, Choice, i);
        if (choice->ticked)
            text =
                phrase("%s%s%s", text.text, text.text[0] != '\0' ? ", " : "", choice->label.text);
    }
    return text;
}

/* Such a word stands for a whole list, and goes with no other. */
static bool stands_alone(const char *word)
{
    return g_str_equal(word, "all") || g_str_equal(word, "page") || g_str_equal(word, "auto") ||
           g_str_equal(word, WORD_LIST_EMPTY);
}

void staging_toggle(Interaction *self, const char *setting, const char *word)
{
    g_auto(GStrv) words = present_words(&document_slide(self)->scene, setting);
    const bool ticks = !g_strv_contains((const char *const *)words, word);
    const bool of_panels = g_str_equal(setting, "panel");
    if (of_panels && ticks && !stands_alone(word) && g_strv_length(words) == SCENE_MAX_LISTED) {
        interaction_say(self, MESSAGE_REFUSAL, _("A scene lists at most three panels"));
        return;
    }
    GString *list = g_string_new(NULL);
    for (char **other = words; *other != NULL && !stands_alone(word); other++)
        if (!stands_alone(*other) && !g_str_equal(*other, word))
            word_list_add(list, *other);
    if (ticks || (of_panels && list->len == 0))
        word_list_add(list, ticks ? word : "all");
    g_autofree char *text = word_list_finish(list);
    document_stage(self, setting, text);
}
