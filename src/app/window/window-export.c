#include "app/window/window-export.h"

#include <glib/gi18n.h>

#include "app/common/alert.h"
#include "app/common/chooser.h"
#include "app/common/toaster.h"
#include "app/window/export-job.h"
#include "app/window/figure-dialog.h"
#include "export/path.h"
#include "files/file-types.h"
#include "files/save.h"
#include "interaction/playback.h"

/* The menus name a path format by its id, or name this: CSV with so many samples to a segment. */
static const char sampled_csv[] = "csv-samples";
enum { CSV_SAMPLES = 256 };

enum { COPY_WIDTH = 1920, COPY_HEIGHT = 1080 };

static void on_figure(ACTION_PARAMETERS)
{
    Workspace *self = data;
    interaction_stop(self->interaction);
    gtk_window_present(arc_figure_dialog_new(self));
}

static void on_film(ACTION_PARAMETERS)
{
    Workspace *self = data;
    interaction_stop(self->interaction);
    gtk_window_present(arc_figure_dialog_new_for_film(self));
}

static void on_copy_image(ACTION_PARAMETERS)
{
    Workspace *self = data;
    figure_copy(self, &(Figure){.scene = &arc_model_study(self->model)->scene,
                                .palette = PALETTE_PRINT,
                                .width = COPY_WIDTH,
                                .height = COPY_HEIGHT,
                                .off_limits = arc_model_study(self->model)->off_limits});
}

static void save_handout(GtkWindow *window G_GNUC_UNUSED, const char *path, void *data)
{
    const Workspace *self = data;
    if (path != NULL && document_length(self->interaction) > 0)
        handout_job_start(self->toaster, document_lecture(self->interaction), path);
}

static void on_handout(ACTION_PARAMETERS)
{
    Workspace *self = data;
    chooser_ask(
        self->window,
        (FileRequest){_("Save Handout"), "PDF", (const char *const[]){"pdf", NULL}, _("Handout")},
        save_handout, self);
}

static void save_web_page(GtkWindow *window G_GNUC_UNUSED, const char *path, void *data)
{
    const Workspace *self = data;
    if (path != NULL && document_length(self->interaction) > 0)
        web_page_job_start(self->toaster, document_lecture(self->interaction), path);
}

static void on_web_page(ACTION_PARAMETERS)
{
    Workspace *self = data;
    Phrase name =
        lecture_name(document_lecture(self->interaction), document_path(self->interaction));
    if (file_type_of(name.text) == FILE_LECTURE)
        *strrchr(name.text, '.') = '\0';
    chooser_ask(self->window,
                (FileRequest){_("Save Web Page"), "HTML",
                              (const char *const[]){"html", "htm", NULL}, name.text},
                save_web_page, self);
}

/* A folder of its own, since the chosen one may have an index.html already. */
static void save_course(GtkWindow *window G_GNUC_UNUSED, const char *parent, void *data)
{
    const Workspace *self = data;
    if (parent == NULL)
        return;
    /* Translators: the name of a folder, which becomes part of a web address. */
    g_autofree char *folder = g_build_filename(parent, _("arcscope-course"), NULL);
    course_job_start(self->toaster, folder);
}

static void on_course(ACTION_PARAMETERS)
{
    Workspace *self = data;
    chooser_ask(self->window, (FileRequest){.title = _("Choose Where the Course’s Folder Goes")},
                save_course, self);
}

static PathFormat format_of(GVariant *choice)
{
    for (PathFormat format = 0; format < PATH_FORMAT_COUNT; format++)
        if (g_str_equal(g_variant_get_string(choice, NULL), path_format_id(format)))
            return format;
    g_warn_if_fail(g_str_equal(g_variant_get_string(choice, NULL), sampled_csv));
    return PATH_CSV;
}

/* NULL, after saying why, if there is no such text. */
static char *path_text(Workspace *self, GVariant *choice, Phrase *warning)
{
    const Study *study = arc_model_study(self->model);
    g_autoptr(GError) error = NULL;
    char *text = NULL;
    if (study->solution.problem.text[0] == '\0')
        text = path_write(
            &study->scene, &study->solution.measurement, study->solution.subject, format_of(choice),
            g_str_equal(g_variant_get_string(choice, NULL), sampled_csv) ? CSV_SAMPLES : 0, warning,
            &error);
    if (text == NULL)
        alert_show(self->window, _("The Curve Was Not Exported"),
                   error != NULL ? error->message : study->solution.problem.text);
    return text;
}

static void on_copy_path(ACTION_PARAMETERS)
{
    Workspace *self = data;
    Phrase warning;
    g_autofree char *text = path_text(self, value, &warning);
    if (text == NULL)
        return;
    gdk_clipboard_set_text(gtk_widget_get_clipboard(GTK_WIDGET(self->window)), text);
    if (warning.text[0] != '\0')
        /* Translators: the placeholder is a sentence that warns of something. */
        arc_toaster_say(self->toaster, phrase(_("Copied. %s"), warning.text).text);
    else
        arc_toaster_say(
            self->toaster,
            format_of(value) == PATH_SPLICED
                ? _("Whole path copied, with this arc replaced. Paste it here to repair another.")
                : _("Curve copied"));
}

typedef struct {
    Workspace *workspace;
    char *text;
} UnsavedPath;

static void save_path(GtkWindow *window, const char *path, void *data)
{
    g_autofree UnsavedPath *unsaved = data;
    g_autofree char *text = unsaved->text;
    g_autoptr(GError) error = NULL;
    if (path == NULL)
        return;
    if (save_bytes(path, text, strlen(text), &error))
        arc_toaster_say_saved(unsaved->workspace->toaster, path);
    else
        alert_show(window, _("The Curve Was Not Exported"), error->message);
}

static void on_save_path(ACTION_PARAMETERS)
{
    Workspace *self = data;
    Phrase warning;
    char *text = path_text(self, value, &warning);
    if (text != NULL && warning.text[0] != '\0')
        arc_toaster_say(self->toaster, warning.text);
    const char *extension = path_format_extension(format_of(value));
    if (text != NULL)
        chooser_ask(self->window,
                    (FileRequest){_("Save Curve"), phrase("*.%s", extension).text,
                                  (const char *const[]){extension, NULL}, _("Curve")},
                    save_path, g_memdup2(&(UnsavedPath){self, text}, sizeof(UnsavedPath)));
}

void window_export_setup(Workspace *self)
{
    static const GActionEntry entries[] = {
        {.name = "export-figure", .activate = on_figure},
        {.name = "copy-image", .activate = on_copy_image},
        {.name = "export-handout", .activate = on_handout},
        {.name = "export-film", .activate = on_film},
        {.name = "export-web-page", .activate = on_web_page},
        {.name = "export-course", .activate = on_course},
        {.name = "copy-path", .activate = on_copy_path, .parameter_type = "s"},
        {.name = "save-path", .activate = on_save_path, .parameter_type = "s"},
    };
    g_action_map_add_action_entries(G_ACTION_MAP(self->window), entries, G_N_ELEMENTS(entries),
                                    self);
}
