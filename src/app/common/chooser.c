#include "app/common/chooser.h"

#include <adwaita.h>
#include <glib/gi18n.h>

typedef struct {
    GtkWindow *parent;
    FileChosen chosen;
    void *data;
    GStrv extensions; /* NULL when opening */
    char *path;
} Choosing;

static void answer(Choosing *choosing, bool accepted)
{
    choosing->chosen(choosing->parent, accepted ? choosing->path : NULL, choosing->data);
    g_object_unref(choosing->parent);
    g_strfreev(choosing->extensions);
    g_free(choosing->path);
    g_free(choosing);
}

static void on_replace(Choosing *choosing, const char *response)
{
    answer(choosing, g_str_equal(response, "replace"));
}

/* The chooser asked about the name as typed, and not about the one with its extension. */
static void ask_to_replace(Choosing *choosing)
{
    g_autofree char *name = g_filename_display_basename(choosing->path);
    AdwMessageDialog *dialog =
        ADW_MESSAGE_DIALOG(adw_message_dialog_new(choosing->parent, _("Replace the File?"), NULL));
    adw_message_dialog_format_body(dialog, _("“%s” exists already."), name);
    adw_message_dialog_add_responses(dialog, "close", _("_Cancel"), "replace", _("_Replace"), NULL);
    adw_message_dialog_set_response_appearance(dialog, "replace", ADW_RESPONSE_DESTRUCTIVE);
    g_signal_connect_swapped(dialog, "response", G_CALLBACK(on_replace), choosing);
    gtk_window_present(GTK_WINDOW(dialog));
}

static bool add_suffix(Choosing *choosing)
{
    const char *dot = strrchr(choosing->path, '.');
    g_autofree char *ending = g_ascii_strdown(dot != NULL ? dot + 1 : "", -1);
    if (choosing->extensions == NULL ||
        g_strv_contains((const char *const *)choosing->extensions, ending))
        return false;
    g_autofree char *typed = choosing->path;
    choosing->path = g_strconcat(typed, ".", choosing->extensions[0], NULL);
    return true;
}

static void on_response(GtkFileChooser *chooser, int response, Choosing *choosing)
{
    g_autoptr(GFile) file =
        response == GTK_RESPONSE_ACCEPT ? gtk_file_chooser_get_file(chooser) : NULL;
    choosing->path = file != NULL ? g_file_get_path(file) : NULL;
    /* A place without a path is passed on by its address, for the reader or writer to refuse. */
    if (file != NULL && choosing->path == NULL)
        choosing->path = g_file_get_uri(file);
    g_object_unref(chooser);
    if (file != NULL && add_suffix(choosing) && g_file_test(choosing->path, G_FILE_TEST_EXISTS))
        ask_to_replace(choosing);
    else
        answer(choosing, file != NULL);
}

static void describe_files(GtkFileChooser *chooser, FileRequest request)
{
    g_autoptr(GtkFileFilter) filter = gtk_file_filter_new();
    gtk_file_filter_set_name(filter, request.kind);
    for (const char *const *extension = request.extensions; *extension != NULL; extension++)
        gtk_file_filter_add_suffix(filter, *extension);
    gtk_file_chooser_add_filter(chooser, filter);
    if (request.name != NULL) {
        g_autofree char *name = g_strconcat(request.name, ".", request.extensions[0], NULL);
        gtk_file_chooser_set_current_name(chooser, g_strdelimit(name, "/\n", '-'));
    } else {
        g_autoptr(GtkFileFilter) all = gtk_file_filter_new();
        gtk_file_filter_set_name(all, _("All files"));
        gtk_file_filter_add_pattern(all, "*");
        gtk_file_chooser_add_filter(chooser, all);
    }
}

void chooser_ask(GtkWindow *parent, FileRequest request, FileChosen chosen, void *data)
{
    const bool saving = request.name != NULL;
    const GtkFileChooserAction action = saving ? GTK_FILE_CHOOSER_ACTION_SAVE
                                        : request.extensions != NULL
                                            ? GTK_FILE_CHOOSER_ACTION_OPEN
                                            : GTK_FILE_CHOOSER_ACTION_SELECT_FOLDER;
    GtkFileChooserNative *chooser =
        gtk_file_chooser_native_new(request.title, parent, action, NULL, NULL);
    Choosing *choosing = g_new(Choosing, 1);
    *choosing = (Choosing){g_object_ref(parent), chosen, data,
                           saving ? g_strdupv((char **)request.extensions) : NULL, NULL};

    if (request.extensions != NULL)
        describe_files(GTK_FILE_CHOOSER(chooser), request);
    gtk_native_dialog_set_modal(GTK_NATIVE_DIALOG(chooser), TRUE);
    g_signal_connect(chooser, "response", G_CALLBACK(on_response), choosing);
    gtk_native_dialog_show(GTK_NATIVE_DIALOG(chooser));
}
