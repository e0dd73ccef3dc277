#include "app/window/window-drawing.h"

#include <glib/gi18n.h>

#include "app/common/chooser.h"
#include "app/common/toaster.h"
#include "app/window/drawing-job.h"
#include "app/window/glyph-dialog.h"
#include "files/file-types.h"
#include "import/import-limits.h"

bool window_open_drawing(Workspace *self, const char *path)
{
    if (file_type_of(path) == FILE_FONT)
        glyph_dialog_show(self, path);
    else if (file_type_of(path) == FILE_SVG)
        drawing_job_start(self, FROM_FILE, path, NULL);
    else
        return false;
    return true;
}

void window_open_text(Workspace *self, const char *text)
{
    g_autofree char *line = g_strndup(text, strcspn(text, "\r\n"));
    g_autofree char *path =
        g_path_is_absolute(line) ? g_strdup(line) : g_filename_from_uri(line, NULL, NULL);
    if (path == NULL || !window_open_drawing(self, path))
        drawing_job_start(self, FROM_TEXT, text, NULL);
}

static void open_chosen(GtkWindow *window G_GNUC_UNUSED, const char *path, void *data)
{
    if (path != NULL && !window_open_drawing(data, path))
        drawing_job_start(data, FROM_FILE, path, NULL);
}

static void on_open(ACTION_PARAMETERS)
{
    static const char *const extensions[] = {"svg", "svgz", "ttf", "otf", "ttc", NULL};
    Workspace *self = data;
    chooser_ask(self->window,
                (FileRequest){_("Open Drawing"), _("Drawings and fonts"), extensions, NULL},
                open_chosen, self);
}

/* The clipboard answers later, when the window may have gone. */
typedef struct {
    Workspace *workspace;
    GWeakRef window;
    char *buffer;
} Paste;

static void finish_paste(Paste *paste, const char *text)
{
    g_autoptr(GtkWidget) window = g_weak_ref_get(&paste->window);
    if (window != NULL && gtk_widget_get_visible(window)) {
        if (text != NULL && *text != '\0')
            window_open_text(paste->workspace, text);
        else
            arc_toaster_say(paste->workspace->toaster,
                            _("The clipboard holds no SVG and no path data"));
    }
    g_weak_ref_clear(&paste->window);
    g_free(paste->buffer);
    g_free(paste);
}

static void on_text(GObject *clipboard, GAsyncResult *result, void *data)
{
    g_autofree char *text = gdk_clipboard_read_text_finish(GDK_CLIPBOARD(clipboard), result, NULL);
    finish_paste(data, text);
}

static void on_svg(GObject *stream, GAsyncResult *result, void *data)
{
    Paste *paste = data;
    const bool read = g_input_stream_read_all_finish(G_INPUT_STREAM(stream), result, NULL, NULL);
    finish_paste(paste, read ? paste->buffer : NULL);
}

static void on_stream(GObject *clipboard, GAsyncResult *result, void *data)
{
    Paste *paste = data;
    g_autoptr(GInputStream) stream =
        gdk_clipboard_read_finish(GDK_CLIPBOARD(clipboard), result, NULL, NULL);
    if (stream == NULL) {
        gdk_clipboard_read_text_async(GDK_CLIPBOARD(clipboard), NULL, on_text, paste);
        return;
    }
    paste->buffer = g_malloc0(IMPORT_MAX_BYTES + 2);
    g_input_stream_read_all_async(stream, paste->buffer, IMPORT_MAX_BYTES + 1, G_PRIORITY_DEFAULT,
                                  NULL, on_svg, paste);
}

/* A drawing program offers its selection as an image, and not as text. */
static void on_paste(ACTION_PARAMETERS)
{
    const char *types[] = {"image/svg+xml", "image/x-inkscape-svg", NULL};
    Paste *paste = g_new0(Paste, 1);
    paste->workspace = data;
    g_weak_ref_init(&paste->window, paste->workspace->window);
    gdk_clipboard_read_async(gtk_widget_get_clipboard(GTK_WIDGET(paste->workspace->window)), types,
                             G_PRIORITY_DEFAULT, NULL, on_stream, paste);
}

static void on_glyph(ACTION_PARAMETERS)
{
    glyph_dialog_show(data, NULL);
}

void window_drawing_setup(Workspace *self)
{
    static const GActionEntry entries[] = {
        {.name = "open-drawing", .activate = on_open},
        {.name = "paste", .activate = on_paste},
        {.name = "glyph", .activate = on_glyph},
    };
    g_action_map_add_action_entries(G_ACTION_MAP(self->window), entries, G_N_ELEMENTS(entries),
                                    self);
}
