#include "app/window/window-files.h"

#include <glib/gi18n.h>

#include "app/common/alert.h"
#include "app/common/chooser.h"
#include "app/common/toaster.h"
#include "app/lecture/lessons.h"
#include "lecture/lecture-load.h"

enum { MAX_WARNINGS_SHOWN = 6 };

static const char *const extensions[] = {"arcscope", NULL};

/* What happens once the open lecture has been saved or given up. */
typedef struct {
    Workspace *workspace;
    Lecture *lecture; /* takes its place; NULL leaves none */
    char *path;
    GPtrArray *warnings;
    bool closes_window;
    bool keeps_lecture; /* it is only being saved */
} Successor;

static Successor *successor_new(Workspace *workspace, Lecture *lecture)
{
    Successor *successor = g_new0(Successor, 1);
    successor->workspace = workspace;
    successor->lecture = lecture;
    return successor;
}

/* Frees it, having carried it out if `go_on`. */
static void successor_finish(Successor *successor, bool go_on)
{
    if (go_on && successor->keeps_lecture) {
        const Workspace *self = successor->workspace;
        toaster_say_saved(self->toasts, arc_document_path(self->document));
    } else if (go_on) {
        Workspace *self = successor->workspace;
        arc_document_open(self->document, g_steal_pointer(&successor->lecture), successor->path, 0);
        window_report_reading(self, NULL, successor->warnings);
        if (successor->closes_window)
            gtk_window_close(self->window);
    }
    g_clear_pointer(&successor->lecture, lecture_free);
    g_clear_pointer(&successor->warnings, g_ptr_array_unref);
    g_free(successor->path);
    g_free(successor);
}

void window_report_reading(Workspace *self, const char *failure, const GPtrArray *warnings)
{
    if (failure != NULL)
        alert_show(self->window, _("The Lecture Was Not Opened"), failure);
    if (failure != NULL || warnings == NULL || warnings->len == 0)
        return;
    g_autoptr(GString) text = g_string_new(NULL);
    for (guint i = 0; i < MIN(warnings->len, MAX_WARNINGS_SHOWN); i++)
        g_string_append_printf(text, "%s%s", i > 0 ? "\n\n" : "", (const char *)warnings->pdata[i]);
    if (warnings->len > MAX_WARNINGS_SHOWN)
        g_string_append(text, "\n\n…");
    alert_show(self->window, _("Parts of the File Were Not Understood"), text->str);
}

static void save_to(GtkWindow *window, const char *path, void *data)
{
    Successor *successor = data;
    const Workspace *self = successor->workspace;
    g_autoptr(GError) error = NULL;
    const bool saved = path != NULL && arc_document_save(self->document, path, &error);
    if (error != NULL)
        alert_show(window, _("The Lecture Was Not Saved"), error->message);

    successor_finish(successor, saved);
}

static void save(Workspace *self, bool ask, Successor *successor)
{
    const char *title = arc_document_lecture(self->document)->title;
    if (!ask && arc_document_path(self->document) != NULL)
        save_to(self->window, arc_document_path(self->document), successor);
    else
        chooser_ask(self->window,
                    (FileRequest){_("Save Lecture"), _("Arcscope lectures"), extensions,
                                  phrase("%s", *title != '\0' ? title : _("Lecture")).text},
                    save_to, successor);
}

static void on_decision(Successor *successor, const char *response)
{
    if (g_str_equal(response, "save"))
        save(successor->workspace, false, successor);
    else
        successor_finish(successor, g_str_equal(response, "discard"));
}

static void give_way_to(Successor *successor)
{
    Workspace *self = successor->workspace;
    if (!arc_document_is_modified(self->document)) {
        successor_finish(successor, true);
        return;
    }
    AdwMessageDialog *dialog = ADW_MESSAGE_DIALOG(
        adw_message_dialog_new(self->window, _("Save the Lecture?"),
                               _("It has changes that will be lost if it is not saved.")));
    adw_message_dialog_add_responses(dialog, "close", _("_Cancel"), "discard", _("_Discard"),
                                     "save", _("_Save"), NULL);
    adw_message_dialog_set_response_appearance(dialog, "discard", ADW_RESPONSE_DESTRUCTIVE);
    adw_message_dialog_set_response_appearance(dialog, "save", ADW_RESPONSE_SUGGESTED);
    adw_message_dialog_set_default_response(dialog, "save");
    g_signal_connect_swapped(dialog, "response", G_CALLBACK(on_decision), successor);
    gtk_window_present(GTK_WINDOW(dialog));
}

bool window_asks_before_closing(Workspace *self)
{
    if (!arc_document_is_modified(self->document))
        return false;
    Successor *successor = successor_new(self, NULL);
    successor->closes_window = true;
    give_way_to(successor);
    return true;
}

void window_open_path(Workspace *self, const char *path)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(GPtrArray) warnings = g_ptr_array_new_with_free_func(g_free);
    Lecture *lecture = lecture_load(path, warnings, &error);
    if (lecture == NULL) {
        window_report_reading(self, error->message, NULL);
        return;
    }
    Successor *successor = successor_new(self, lecture);
    successor->path = g_strdup(path);
    successor->warnings = g_steal_pointer(&warnings);
    give_way_to(successor);
}

static void open_chosen(GtkWindow *window G_GNUC_UNUSED, const char *path, void *data)
{
    if (path != NULL)
        window_open_path(data, path);
}

static void on_open(ACTION_PARAMETERS)
{
    Workspace *self = data;
    chooser_ask(self->window,
                (FileRequest){_("Open Lecture"), _("Arcscope lectures"), extensions, NULL},
                open_chosen, self);
}

static void save_and_keep(Workspace *self, bool ask)
{
    Successor *successor = successor_new(self, NULL);
    successor->keeps_lecture = true;
    save(self, ask, successor);
}

static void on_save(ACTION_PARAMETERS)
{
    save_and_keep(data, false);
}

static void on_save_as(ACTION_PARAMETERS)
{
    save_and_keep(data, true);
}

static void on_close(ACTION_PARAMETERS)
{
    give_way_to(successor_new(data, NULL));
}

static void on_lesson(ACTION_PARAMETERS)
{
    give_way_to(successor_new(data, lessons_load(g_variant_get_int32(value))));
}

static gboolean on_drop(Workspace *self, const GValue *value)
{
    g_autofree char *path = g_file_get_parse_name(g_value_get_object(value));
    g_autofree char *local = g_file_get_path(g_value_get_object(value));
    window_open_path(self, local != NULL ? local : path);
    return TRUE;
}

void window_files_setup(Workspace *self)
{
    static const GActionEntry entries[] = {
        {.name = "open", .activate = on_open},
        {.name = "save", .activate = on_save},
        {.name = "save-as", .activate = on_save_as},
        {.name = "close-lecture", .activate = on_close},
        {.name = "lesson", .activate = on_lesson, .parameter_type = "i"},
    };
    g_action_map_add_action_entries(G_ACTION_MAP(self->window), entries, G_N_ELEMENTS(entries),
                                    self);
    for (int i = 0; i < lessons_count(); i++) {
        g_autoptr(Lecture) lesson = lessons_load(i);
        g_menu_append(self->lessons_menu, phrase("_%d  %s", i + 1, lesson->title).text,
                      phrase("win.lesson(%d)", i).text);
    }
    GtkDropTarget *target = gtk_drop_target_new(G_TYPE_FILE, GDK_ACTION_COPY);
    g_signal_connect_swapped(target, "drop", G_CALLBACK(on_drop), self);
    gtk_widget_add_controller(GTK_WIDGET(self->window), GTK_EVENT_CONTROLLER(target));
}
