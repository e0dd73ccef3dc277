#include "app/window.h"

#include <glib/gi18n.h>

#include "app/preferences.h"
#include "app/scene-actions.h"
#include "app/template.h"
#include "arcscope-resources.h"

G_DEFINE_FINAL_TYPE(ArcWindow, arc_window, ADW_TYPE_APPLICATION_WINDOW)

GSimpleAction *window_action(ArcWindow *self, const char *name)
{
    return G_SIMPLE_ACTION(g_action_map_lookup_action(G_ACTION_MAP(self), name));
}

static void forget_toast(ArcWindow *self, AdwToast *toast)
{
    if (self->toast == toast)
        g_clear_object(&self->toast);
}

static void dismiss_toast(ArcWindow *self)
{
    if (self->toast != NULL)
        adw_toast_dismiss(self->toast);
    g_clear_object(&self->toast);
}

/* After a later change, its button would undo the wrong thing. */
static void dismiss_undo_toast(ArcWindow *self)
{
    if (self->toast != NULL && adw_toast_get_action_name(self->toast) != NULL)
        dismiss_toast(self);
}

void window_toast(ArcWindow *self, const char *text, bool offers_undo)
{
    const int line_length = 70;
    const int length = (int)g_utf8_strlen(text, -1);
    dismiss_toast(self);
    /* A toast's own title is markup, and is cut short; a message must be neither. */
    self->toast = adw_toast_new("");
    adw_toast_set_custom_title(self->toast,
                               g_object_new(GTK_TYPE_LABEL, "label", text, "wrap",
                                            length > line_length, "wrap-mode", PANGO_WRAP_WORD_CHAR,
                                            "width-chars", length > line_length ? 50 : -1,
                                            "max-width-chars", line_length, NULL));
    adw_toast_set_timeout(self->toast, 2 + length / 20 + (offers_undo ? 4 : 0));
    if (offers_undo) {
        adw_toast_set_button_label(self->toast, _("Undo"));
        adw_toast_set_action_name(self->toast, "scene.undo");
    }
    g_signal_connect_object(self->toast, "dismissed", G_CALLBACK(forget_toast), self,
                            G_CONNECT_SWAPPED);
    adw_toast_overlay_add_toast(self->toasts, g_object_ref(self->toast));
}

void window_toast_saved(ArcWindow *self, const char *path)
{
    g_autofree char *name = g_filename_display_basename(path);
    window_toast(self, phrase(_("Saved “%s”"), name).text, false);
}

void dialog_alert(GtkWindow *parent, const char *heading, const char *body)
{
    GtkWidget *dialog = adw_message_dialog_new(parent, heading, body);
    adw_message_dialog_add_response(ADW_MESSAGE_DIALOG(dialog), "close", _("_Close"));
    adw_message_dialog_set_default_response(ADW_MESSAGE_DIALOG(dialog), "close");
    gtk_window_present(GTK_WINDOW(dialog));
}

static void on_message(ArcWindow *self, const char *text)
{
    window_toast(self, text, false);
}

static void restore_size(ArcWindow *self)
{
    int width;
    int height;
    g_settings_get(self->settings, "window-size", "(ii)", &width, &height);
    gtk_window_set_default_size(GTK_WINDOW(self), CLAMP(width, 1, 8192), CLAMP(height, 1, 8192));
    if (g_settings_get_boolean(self->settings, "window-maximized"))
        gtk_window_maximize(GTK_WINDOW(self));
}

static void remember(ArcWindow *self)
{
    int width;
    int height;
    gtk_window_get_default_size(GTK_WINDOW(self), &width, &height);
    g_settings_set(self->settings, "window-size", "(ii)", width, height);
    g_settings_set_boolean(self->settings, "window-maximized",
                           gtk_window_is_maximized(GTK_WINDOW(self)));
    preferences_set_last_scene(self->settings, &arc_model_study(self->model)->scene);
}

static gboolean arc_window_close_request(GtkWindow *window)
{
    ArcWindow *self = ARC_WINDOW(window);
    if (window_asks_before_closing(self))
        return GDK_EVENT_STOP;
    if (self->settings != NULL)
        remember(self);
    window_set_presenting(self, false);
    return GTK_WINDOW_CLASS(arc_window_parent_class)->close_request(window);
}

/* When the focused widget goes away GTK moves on to the next, which may be a text field or a
 * button, where the window's keys would not work. The α slider takes the focus instead. */
static gboolean arc_window_focus(GtkWidget *widget, GtkDirectionType direction)
{
    GtkWidget *focus = gtk_window_get_focus(GTK_WINDOW(widget));
    if (focus != NULL && !gtk_widget_get_mapped(focus))
        return gtk_widget_grab_focus(GTK_WIDGET(ARC_WINDOW(widget)->controls));
    return GTK_WIDGET_CLASS(arc_window_parent_class)->focus(widget, direction);
}

static void arc_window_dispose(GObject *object)
{
    ArcWindow *self = ARC_WINDOW(object);
    if (self->player != NULL)
        arc_player_stop(self->player);
    g_clear_object(&self->player);
    g_clear_object(&self->toast);
    G_OBJECT_CLASS(arc_window_parent_class)->dispose(object);
}

static void arc_window_finalize(GObject *object)
{
    ArcWindow *self = ARC_WINDOW(object);
    g_clear_object(&self->settings);
    g_clear_object(&self->document);
    g_clear_object(&self->model);
    G_OBJECT_CLASS(arc_window_parent_class)->finalize(object);
}

static void load_style(void)
{
    g_autoptr(GtkCssProvider) provider = gtk_css_provider_new();
    GdkDisplay *display = gdk_display_get_default();
    gtk_css_provider_load_from_resource(provider, RESOURCE_PATH "window.css");
    gtk_style_context_add_provider_for_display(display, GTK_STYLE_PROVIDER(provider),
                                               GTK_STYLE_PROVIDER_PRIORITY_APPLICATION);
}

static void arc_window_class_init(ArcWindowClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    G_OBJECT_CLASS(class)->dispose = arc_window_dispose;
    G_OBJECT_CLASS(class)->finalize = arc_window_finalize;
    widget_class->focus = arc_window_focus;
    GTK_WINDOW_CLASS(class)->close_request = arc_window_close_request;

    /* Naming the resources makes the linker take them from the static library. */
    g_assert(arcscope_get_resource() != NULL);
    load_style();
    g_type_ensure(ARC_TYPE_TOOLBAR);
    g_type_ensure(ARC_TYPE_SCENE_LIST);
    g_type_ensure(ARC_TYPE_CAPTION_BAR);
    g_type_ensure(ARC_TYPE_STAGE);
    g_type_ensure(ARC_TYPE_CONTROLS);
    gtk_widget_class_set_template_from_resource(widget_class, RESOURCE_PATH "window.ui");
    gtk_widget_class_bind_template_child(widget_class, ArcWindow, toasts);
    gtk_widget_class_bind_template_child(widget_class, ArcWindow, header);
    gtk_widget_class_bind_template_child(widget_class, ArcWindow, window_title);
    gtk_widget_class_bind_template_child(widget_class, ArcWindow, lessons_menu);
    gtk_widget_class_bind_template_child(widget_class, ArcWindow, toolbar);
    gtk_widget_class_bind_template_child(widget_class, ArcWindow, scene_list);
    gtk_widget_class_bind_template_child(widget_class, ArcWindow, caption_bar);
    gtk_widget_class_bind_template_child(widget_class, ArcWindow, stage);
    gtk_widget_class_bind_template_child(widget_class, ArcWindow, controls);
}

static void arc_window_init(ArcWindow *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}

static void connect_parts(ArcWindow *self)
{
    g_autoptr(GSimpleActionGroup) scene_actions = scene_actions_new(self->model);
    gtk_widget_insert_action_group(GTK_WIDGET(self), "scene", G_ACTION_GROUP(scene_actions));
    g_signal_connect_object(self->model, "message", G_CALLBACK(on_message), self,
                            G_CONNECT_SWAPPED);
    g_signal_connect_object(self->model, "stepped", G_CALLBACK(dismiss_undo_toast), self,
                            G_CONNECT_SWAPPED);
    arc_toolbar_set_model(self->toolbar, self->model);
    arc_stage_set_model(self->stage, self->model);
    arc_controls_set_model(self->controls, self->model);
    arc_caption_bar_set_document(self->caption_bar, self->document);
    arc_scene_list_set_document(self->scene_list, self->document);
    window_view_setup(self);

    window_keys_setup(self);
    window_files_setup(self);
    window_export_setup(self);
    window_about_setup(self);
    window_lecture_setup(self);
}

ArcWindow *arc_window_new(GtkApplication *application, GSettings *settings, const Launch *launch)
{
    ArcWindow *self = g_object_new(ARC_TYPE_WINDOW, "application", application, NULL);
    const Scene scene = launch->scene_given ? launch->scene : preferences_last_scene(settings);
    g_set_object(&self->settings, settings);
    self->model = arc_model_new(&scene);
    self->document = arc_document_new(self->model);
    self->player = arc_player_new(self->model, GTK_WIDGET(self));
    connect_parts(self);
    if (settings != NULL)
        restore_size(self);
    if (launch->lecture != NULL) {
        arc_document_open(self->document, lecture_copy(launch->lecture), launch->path,
                          launch->slide);
        /* Options override the file's scene. */
        arc_model_replace(self->model, &scene);
    }

    gtk_widget_grab_focus(GTK_WIDGET(self->controls));
    window_set_presenting(self, launch->present);
    return self;
}
