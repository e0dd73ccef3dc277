#include "app/window/window-transfer.h"

#include <glib/gi18n.h>

#include "app/window/drawing-job.h"
#include "app/window/window-files.h"
#include "import/file-content.h"
#include "import/import-limits.h"
#include "text/text.h"

/* In the order of preference. A drawing program offers its selection as SVG, which comes as GBytes;
 * a file manager offers files, and their names as text. */
#define TAKEN_TYPES                                                                                \
    {                                                                                              \
        G_TYPE_BYTES, GDK_TYPE_FILE_LIST, G_TYPE_STRING                                            \
    }

static void on_svg_read(GObject *stream, GAsyncResult *result, void *deserializer)
{
    GError *error = NULL;
    gsize size;
    if (!g_input_stream_read_all_finish(G_INPUT_STREAM(stream), result, &size, &error)) {
        gdk_content_deserializer_return_error(deserializer, error);
        return;
    }
    g_value_take_boxed(gdk_content_deserializer_get_value(deserializer),
                       g_bytes_new(gdk_content_deserializer_get_task_data(deserializer), size));
    gdk_content_deserializer_return_success(deserializer);
}

/* One byte past the limit lets the reader refuse it as too large. */
static void read_svg(GdkContentDeserializer *deserializer)
{
    char *buffer = g_malloc(IMPORT_MAX_BYTES + 1);
    gdk_content_deserializer_set_task_data(deserializer, buffer, g_free);
    g_input_stream_read_all_async(gdk_content_deserializer_get_input_stream(deserializer), buffer,
                                  IMPORT_MAX_BYTES + 1, G_PRIORITY_DEFAULT,
                                  gdk_content_deserializer_get_cancellable(deserializer),
                                  on_svg_read, deserializer);
}

static void *register_svg(void *unused G_GNUC_UNUSED)
{
    gdk_content_register_deserializer("image/x-inkscape-svg", G_TYPE_BYTES, read_svg, NULL, NULL);
    gdk_content_register_deserializer("image/svg+xml", G_TYPE_BYTES, read_svg, NULL, NULL);
    return NULL;
}

/* What has been handed over: files, or else a text. Both may be missing. */
typedef struct {
    char *path; /* of the file to open */
    int files;
    char *text;
} Offer;

static void offer_clear(Offer *offer)
{
    g_free(offer->path);
    g_free(offer->text);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Offer, offer_clear)

static bool is_openable(const char *path)
{
    const FileType type = file_content_peek(path);
    return type != FILE_UNKNOWN && type != FILE_PICTURE;
}

/* The first that can be opened, or else the first. A place without a path goes by its address, for
 * the reader to refuse. A browser hands a picture's data: URI over as a file. */
static Offer offer_of_files(const GSList *files)
{
    if (files != NULL && g_file_has_uri_scheme(files->data, "data"))
        return (Offer){.files = (int)g_slist_length((GSList *)files),
                       .text = g_file_get_uri(files->data)};
    Offer offer = {0};
    for (bool found = false; files != NULL; files = files->next, offer.files++) {
        g_autofree char *path = g_file_peek_path(files->data) != NULL
                                    ? g_file_get_path(files->data)
                                    : g_file_get_parse_name(files->data);
        const bool better = !found && is_openable(path);
        if (offer.path == NULL || better) {
            g_free(offer.path);
            offer.path = g_steal_pointer(&path);
        }
        found = found || better;
    }
    return offer;
}

/* A text may be the name of a file. Code that starts with a comment only looks like one. */
static Offer offer_of_text(const char *text, size_t length)
{
    if (length == 0 || *text == '\0')
        return (Offer){0};
    g_autofree char *whole = g_strndup(text, length);
    g_autofree char *line = g_strndup(whole, strcspn(whole, "\r\n"));
    const bool comment = g_str_has_prefix(line, "/*") || g_str_has_prefix(line, "//");
    char *path = g_path_is_absolute(line) && !comment ? g_strdup(line)
                                                      : g_filename_from_uri(line, NULL, NULL);
    return (Offer){path, path != NULL, g_steal_pointer(&whole)};
}

static Offer offer_of(const GValue *value)
{
    if (value != NULL && G_VALUE_HOLDS(value, GDK_TYPE_FILE_LIST))
        return offer_of_files(g_value_get_boxed(value));
    if (value != NULL && G_VALUE_HOLDS(value, G_TYPE_BYTES)) {
        GBytes *bytes = g_value_get_boxed(value);
        return offer_of_text(g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes));
    }
    const char *text = value != NULL ? g_value_get_string(value) : NULL;
    return offer_of_text(text, text != NULL ? strlen(text) : 0);
}

static Phrase name_of(const Offer *offer)
{
    g_autofree char *name = g_filename_display_basename(offer->path);
    return phrase("%s", text_excerpt(name).text);
}

/* Empty unless there are several files. */
static Phrase about_other_files(const Offer *offer)
{
    const int others = offer->files - 1;
    if (others < 1)
        return (Phrase){0};
    return phrase(ngettext("Arcscope opens one file at a time, so %d other is left out",
                           "Arcscope opens one file at a time, so %d others are left out", others),
                  others);
}

static void take(Workspace *self, const GValue *value)
{
    g_auto(Offer) offer = offer_of(value);
    if (offer.path != NULL)
        window_open_path(self, offer.path);
    else if (offer.text != NULL)
        drawing_job_start(self, FROM_TEXT, offer.text, NULL);
    else
        arc_toaster_say(self->toaster, _("That holds no file, no SVG and no path data"));
    if (offer.files > 1)
        arc_toaster_say(self->toaster, about_other_files(&offer).text);
}

/* The clipboard answers later, when the window may have gone. */
typedef struct {
    Workspace *workspace;
    GWeakRef window;
} Paste;

static void on_pasted(GObject *clipboard, GAsyncResult *result, void *data)
{
    g_autofree Paste *paste = data;
    g_autoptr(GtkWidget) window = g_weak_ref_get(&paste->window);
    const GValue *value = gdk_clipboard_read_value_finish(GDK_CLIPBOARD(clipboard), result, NULL);
    g_weak_ref_clear(&paste->window);
    if (window == NULL || !gtk_widget_get_visible(window))
        return;
    if (value != NULL)
        take(paste->workspace, value);
    else
        arc_toaster_say(paste->workspace->toaster,
                        _("The clipboard holds no SVG and no path data"));
}

static GType type_to_read(GdkClipboard *clipboard)
{
    const GType types[] = TAKEN_TYPES;
    g_autoptr(GdkContentFormats) formats = gdk_content_formats_union_deserialize_gtypes(
        gdk_content_formats_ref(gdk_clipboard_get_formats(clipboard)));
    for (size_t i = 0; i < G_N_ELEMENTS(types); i++)
        if (gdk_content_formats_contain_gtype(formats, types[i]))
            return types[i];
    return G_TYPE_STRING;
}

static void on_paste(ACTION_PARAMETERS)
{
    Workspace *self = data;
    GdkClipboard *clipboard = gtk_widget_get_clipboard(GTK_WIDGET(self->window));
    Paste *paste = g_new0(Paste, 1);
    paste->workspace = self;
    g_weak_ref_init(&paste->window, self->window);
    gdk_clipboard_read_value_async(clipboard, type_to_read(clipboard), G_PRIORITY_DEFAULT, NULL,
                                   on_pasted, paste);
}

static Phrase effect_of(const Offer *offer)
{
    if (offer->path == NULL)
        return phrase("%s", _("Drop to measure it as a drawing"));
    const Phrase name = name_of(offer);
    switch (file_content_peek(offer->path)) {
    case FILE_SVG:
        return phrase(_("Drop to measure “%s”"), name.text);
    case FILE_FONT:
        return phrase(_("Drop to choose a glyph of “%s”"), name.text);
    case FILE_PICTURE:
        return phrase(_("“%s” is a picture made of pixels, and cannot be measured"), name.text);
    case FILE_LECTURE:
    case FILE_UNKNOWN:
        break;
    }
    return phrase(_("Drop to open “%s” as a lecture"), name.text);
}

static void follow_drag(Workspace *self, GParamSpec *property G_GNUC_UNUSED, GtkDropTarget *target)
{
    const GValue *value = gtk_drop_target_get_value(target);
    g_auto(Offer) offer = offer_of(value);
    if (value != NULL)
        arc_drop_zone_show(self->drop_zone, effect_of(&offer).text, about_other_files(&offer).text);
    else
        gtk_widget_set_visible(GTK_WIDGET(self->drop_zone), FALSE);
}

static gboolean on_drop(Workspace *self, const GValue *value)
{
    gtk_widget_set_visible(GTK_WIDGET(self->drop_zone), FALSE);
    take(self, value);
    return TRUE;
}

void window_transfer_setup(Workspace *self)
{
    static const GActionEntry entries[] = {{.name = "paste", .activate = on_paste}};
    static GOnce once = G_ONCE_INIT;
    g_once(&once, register_svg, NULL);
    g_action_map_add_action_entries(G_ACTION_MAP(self->window), entries, G_N_ELEMENTS(entries),
                                    self);

    GType types[] = TAKEN_TYPES;
    GtkDropTarget *target = gtk_drop_target_new(G_TYPE_INVALID, GDK_ACTION_COPY);
    gtk_drop_target_set_gtypes(target, types, G_N_ELEMENTS(types));
    gtk_drop_target_set_preload(target, TRUE);
    workspace_connect(self, target, "notify::value", G_CALLBACK(follow_drag));
    workspace_connect(self, target, "drop", G_CALLBACK(on_drop));
    gtk_widget_add_controller(GTK_WIDGET(self->window), GTK_EVENT_CONTROLLER(target));
}
