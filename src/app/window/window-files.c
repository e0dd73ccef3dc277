#include "app/window/window-files.h"

#include <glib/gi18n.h>

#include "app/common/alert.h"
#include "app/common/chooser.h"
#include "app/common/toaster.h"
#include "app/window/drawing-job.h"
#include "app/window/glyph-dialog.h"
#include "app/window/window-saving.h"
#include "import/file-content.h"
#include "lecture/lecture-load.h"
#include "lecture/lessons.h"

/* What happens once the open lecture has been saved or given up. */
typedef struct {
    Workspace *workspace;
    Lecture *lecture; /* takes its place; NULL leaves none */
    char *path;
    char *lesson;
    GPtrArray *warnings;
    bool closes_window;
} Successor;

static Successor *successor_new(Workspace *workspace, Lecture *lecture)
{
    Successor *successor = g_new0(Successor, 1);
    successor->workspace = workspace;
    successor->lecture = lecture;
    return successor;
}

/* Frees it, having carried it out if `go_on`. */
static void successor_finish(Workspace *self, bool go_on, void *data)
{
    Successor *successor = data;
    if (go_on && successor->closes_window) {
        document_abandon(self->interaction);
        gtk_window_close(self->window);
    } else if (go_on) {
        document_open(self->interaction, g_steal_pointer(&successor->lecture),
                      (Provenance){successor->path, successor->lesson, false}, 0);
        window_report_reading(self, NULL, successor->warnings);
    }
    g_clear_pointer(&successor->lecture, lecture_free);
    g_clear_pointer(&successor->warnings, g_ptr_array_unref);
    g_free(successor->path);
    g_free(successor->lesson);
    g_free(successor);
}

void window_report_reading(Workspace *self, const char *failure, const GPtrArray *warnings)
{
    if (failure != NULL)
        alert_show(self->window, _("The File Was Not Opened"), failure);
    else
        alert_show_warnings(self->window, _("Parts of the File Were Not Understood"), warnings);
}

static void on_decision(Successor *successor, const char *response)
{
    if (g_str_equal(response, "save"))
        window_save(successor->workspace, false, successor_finish, successor);
    else
        successor_finish(successor->workspace, g_str_equal(response, "discard"), successor);
}

static void give_way_to(Successor *successor)
{
    Workspace *self = successor->workspace;
    if (!document_is_modified(self->interaction)) {
        successor_finish(self, true, successor);
        return;
    }
    alert_ask(self->window,
              (Question){_("Save the Lecture?"),
                         _("It has changes that will be lost if it is not saved."),
                         {"discard", _("_Discard"), true},
                         {"save", _("_Save"), false}},
              G_CALLBACK(on_decision), successor);
}

bool window_asks_before_closing(Workspace *self)
{
    if (!document_is_modified(self->interaction))
        return false;
    Successor *successor = successor_new(self, NULL);
    successor->closes_window = true;
    give_way_to(successor);
    return true;
}

static void open_lecture(Workspace *self, const char *path)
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

void window_open_path(Workspace *self, const char *path)
{
    const FileType type = file_content_peek(path);
    if (type == FILE_FONT)
        glyph_dialog_show(self, path);
    else if (type == FILE_SVG)
        drawing_job_start(self, FROM_FILE, path, NULL);
    else
        open_lecture(self, path);
}

static void on_glyph(ACTION_PARAMETERS)
{
    glyph_dialog_show(data, NULL);
}

static void open_chosen(GtkWindow *window G_GNUC_UNUSED, const char *path, void *data)
{
    if (path != NULL)
        window_open_path(data, path);
}

static void on_open(ACTION_PARAMETERS)
{
    Workspace *self = data;
    g_auto(GStrv) extensions = file_type_extensions();
    chooser_ask(self->window,
                (FileRequest){_("Open"), _("Lectures, SVG files and fonts"),
                              (const char *const *)extensions, NULL},
                open_chosen, self);
}

static void say_saved(Workspace *self, bool saved, void *data G_GNUC_UNUSED)
{
    if (saved)
        arc_toaster_say_saved(self->toaster, document_path(self->interaction));
}

static void on_save(ACTION_PARAMETERS)
{
    window_save(data, false, say_saved, NULL);
}

static void on_save_as(ACTION_PARAMETERS)
{
    window_save(data, true, say_saved, NULL);
}

static void on_close(ACTION_PARAMETERS)
{
    give_way_to(successor_new(data, NULL));
}

static void open_lesson(Workspace *self, int lesson)
{
    Successor *successor = successor_new(self, lessons_load(lesson));
    successor->lesson = lessons_name(lesson);
    give_way_to(successor);
}

static void on_lesson(ACTION_PARAMETERS)
{
    open_lesson(data, g_variant_get_int32(value));
}

static void on_next_lesson(ACTION_PARAMETERS)
{
    Workspace *self = data;
    if (document_next_lesson(self->interaction) >= 0)
        open_lesson(self, document_next_lesson(self->interaction));
}

static void on_quit(ACTION_PARAMETERS)
{
    gtk_window_close(((const Workspace *)data)->window);
}

void window_files_setup(Workspace *self)
{
    static const GActionEntry entries[] = {
        {.name = "open", .activate = on_open},
        {.name = "glyph", .activate = on_glyph},
        {.name = "save", .activate = on_save},
        {.name = "save-as", .activate = on_save_as},
        {.name = "close-lecture", .activate = on_close},
        {.name = "lesson", .activate = on_lesson, .parameter_type = "i"},
        {.name = "next-lesson", .activate = on_next_lesson},
        {.name = "quit", .activate = on_quit},
    };
    g_action_map_add_action_entries(G_ACTION_MAP(self->window), entries, G_N_ELEMENTS(entries),
                                    self);
    for (int i = 0; i < lessons_count(); i++) {
        g_autoptr(Lecture) lesson = lessons_load(i);
        g_menu_append(self->lessons_menu,
                      phrase("%s%d  %s", i < 9 ? "_" : "", i + 1, lesson->title).text,
                      phrase("win.lesson(%d)", i).text);
    }
}
