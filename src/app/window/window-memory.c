#include "app/window/window-memory.h"

#include <glib/gi18n.h>

#include "app/common/alert.h"
#include "app/model/preferences.h"
#include "app/window/window-files.h"
#include "app/window/window-recent.h"
#include "lecture/draft.h"
#include "lecture/lecture-load.h"
#include "lecture/lessons.h"
#include "text/text.h"

#define LESSON_SCHEME "lesson:"

enum { MAX_SIDE = 8192 };

static void on_recent(ACTION_PARAMETERS)
{
    g_autofree char *address = g_variant_dup_string(value, NULL);
    g_autofree char *path = g_filename_from_uri(address, NULL, NULL);
    if (path != NULL)
        window_open_path(data, path);
    if (path == NULL || !g_file_test(path, G_FILE_TEST_EXISTS))
        window_recent_forget(data, address);
}

static char *address_of(Provenance provenance)
{
    if (provenance.path != NULL)
        return g_filename_to_uri(provenance.path, NULL, NULL);
    return provenance.lesson != NULL ? g_strconcat(LESSON_SCHEME, provenance.lesson, NULL)
                                     : g_strdup("");
}

/* As it changes, and not only on closing, so that it also holds after a crash. */
static void store_lecture(Workspace *self)
{
    const Provenance provenance = document_provenance(self->interaction);
    const int index = document_index(self->interaction);
    g_autofree char *address = address_of(provenance);
    g_autofree char *stored = g_settings_get_string(self->settings, "last-lecture");
    if (g_str_equal(address, stored) &&
        index == g_settings_get_int(self->settings, "last-lecture-scene"))
        return;

    if (provenance.path != NULL)
        window_recent_add(self, provenance.path);
    g_settings_set_string(self->settings, "last-lecture", address);
    g_settings_set_int(self->settings, "last-lecture-scene", index);
    preferences_set_last_scene(self->settings, &arc_model_study(self->model)->scene);
}

void window_memory_store(Workspace *self)
{
    if (self->settings == NULL)
        return;
    int width;
    int height;
    gtk_window_get_default_size(self->window, &width, &height);
    g_settings_set(self->settings, "window-size", "(ii)", width, height);
    g_settings_set_boolean(self->settings, "window-maximized",
                           gtk_window_is_maximized(self->window));
    store_lecture(self);
    preferences_set_last_scene(self->settings, &arc_model_study(self->model)->scene);
}

void window_memory_resume(Workspace *self)
{
    if (self->settings == NULL)
        return;
    g_autoptr(Lecture) view = preferences_last_scene(self->settings);
    const int index = g_settings_get_int(self->settings, "last-lecture-scene");
    g_autofree char *address = g_settings_get_string(self->settings, "last-lecture");
    g_autofree char *path = g_filename_from_uri(address, NULL, NULL);
    const char *lesson =
        g_str_has_prefix(address, LESSON_SCHEME) ? address + strlen(LESSON_SCHEME) : NULL;

    Lecture *lecture = NULL;
    if (path != NULL && g_file_test(path, G_FILE_TEST_IS_REGULAR))
        lecture = lecture_load(path, NULL, NULL);
    else if (lesson != NULL && lessons_find(lesson) >= 0)
        lecture = lessons_load(lessons_find(lesson));
    if (lecture != NULL)
        document_open(self->interaction, lecture, (Provenance){path, lesson, false}, index);
    if (view != NULL)
        interaction_restore(self->interaction, &lecture_slide(view, 0)->scene);
}

typedef struct {
    Workspace *workspace;
    DraftSlot *slot;
    Draft draft;
} Recovery;

static void offer_next_draft(Workspace *self);

/* The old draft goes only once the window has written one of its own. */
static void on_recovery(Recovery *recovery, const char *response)
{
    Workspace *self = recovery->workspace;
    Draft *draft = &recovery->draft;
    const bool discarded = g_str_equal(response, "discard");
    const bool recovered = g_str_equal(response, "recover");
    if (recovered) {
        document_open(self->interaction, g_steal_pointer(&draft->lecture),
                      (Provenance){.path = draft->path, .unsaved = true}, draft->slide);
        interaction_restore(self->interaction, &draft->view);
    }
    if (discarded || (recovered && safeguard_flush(self->safeguard)))
        draft_slot_erase(recovery->slot);
    if (discarded)
        offer_next_draft(self);

    draft_slot_free(recovery->slot);
    draft_clear(draft);
    g_free(recovery);
}

static void offer_next_draft(Workspace *self)
{
    Recovery recovery = {.workspace = self};
    recovery.slot = draft_slot_claim(&recovery.draft);
    if (recovery.slot == NULL)
        return;

    const Lecture *lecture = recovery.draft.lecture;
    const int scenes = lecture_length(lecture);
    const Phrase body = phrase(
        ngettext("Arcscope ended while “%s” had unsaved changes. A draft with %d scene was kept.",
                 "Arcscope ended while “%s” had unsaved changes. A draft with %d scenes was kept.",
                 scenes),
        text_excerpt(lecture_name(lecture, recovery.draft.path).text).text, scenes);
    alert_ask(self->window,
              (Question){_("Recover the Lecture?"),
                         body.text,
                         {"discard", _("_Discard"), true},
                         {"recover", _("_Recover"), false}},
              G_CALLBACK(on_recovery), g_memdup2(&recovery, sizeof recovery));
}

void window_memory_offer_draft(Workspace *self)
{
    offer_next_draft(self);
    g_autoptr(GPtrArray) unreadable = draft_list_unreadable();
    alert_show_warnings(self->window, _("Unsaved Work Could Not Be Read"), unreadable);
}

void window_memory_setup(Workspace *self)
{
    static const GActionEntry entries[] = {
        {.name = "open-recent", .activate = on_recent, .parameter_type = "s"}};
    if (self->settings == NULL)
        return;
    g_action_map_add_action_entries(G_ACTION_MAP(self->window), entries, G_N_ELEMENTS(entries),
                                    self);
    arc_model_connect(self->model, CHANGED_LECTURE, self->window, G_CALLBACK(store_lecture), self);
    window_recent_list(self);

    int width;
    int height;
    g_settings_get(self->settings, "window-size", "(ii)", &width, &height);
    gtk_window_set_default_size(self->window, CLAMP(width, 1, MAX_SIDE),
                                CLAMP(height, 1, MAX_SIDE));
    if (g_settings_get_boolean(self->settings, "window-maximized"))
        gtk_window_maximize(self->window);
}
