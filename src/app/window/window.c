#include "app/window/window-private.h"

#include <glib/gi18n.h>

#include "app/common/alert.h"
#include "app/common/template.h"
#include "app/common/toaster.h"
#include "app/window/drawing-job.h"
#include "app/window/window-commands.h"
#include "app/window/window-export.h"
#include "app/window/window-files.h"
#include "app/window/window-focus.h"
#include "app/window/window-help.h"
#include "app/window/window-keys.h"
#include "app/window/window-memory.h"
#include "app/window/window-recent.h"
#include "app/window/window-screen.h"
#include "app/window/window-style.h"
#include "app/window/window-title.h"
#include "app/window/window-transfer.h"
#include "arcscope-resources.h"
#include "interaction/screen.h"

G_DEFINE_FINAL_TYPE(ArcWindow, arc_window, ADW_TYPE_APPLICATION_WINDOW)

static gboolean arc_window_close_request(GtkWindow *window)
{
    ArcWindow *self = ARC_WINDOW(window);
    if (window_asks_before_closing(&self->workspace))
        return GDK_EVENT_STOP;
    window_memory_store(&self->workspace);
    interaction_set_presenting(self->workspace.interaction, false);
    return GTK_WINDOW_CLASS(arc_window_parent_class)->close_request(window);
}

/* When the focused widget goes away GTK moves on to the next, which may be a text field or a
 * button, where the window's keys would not work. The first slider takes the focus instead. */
static gboolean arc_window_focus(GtkWidget *widget, GtkDirectionType direction)
{
    Workspace *workspace = &ARC_WINDOW(widget)->workspace;
    if (!window_focus_is_lost(workspace))
        return GTK_WIDGET_CLASS(arc_window_parent_class)->focus(widget, direction);
    window_focus_rest(workspace);
    return TRUE;
}

static void arc_window_dispose(GObject *object)
{
    ArcWindow *self = ARC_WINDOW(object);
    g_clear_pointer(&self->workspace.safeguard, safeguard_free);
    g_clear_pointer(&self->workspace.help, gtk_window_destroy);

    G_OBJECT_CLASS(arc_window_parent_class)->dispose(object);
}

static void arc_window_finalize(GObject *object)
{
    ArcWindow *self = ARC_WINDOW(object);
    g_clear_object(&self->workspace.settings);
    g_clear_object(&self->workspace.model);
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

#define BIND_CHILD(widget_class, name)                                                             \
    gtk_widget_class_bind_template_child_full(widget_class, #name, FALSE,                          \
                                              offsetof(ArcWindow, workspace.name))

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
    g_type_ensure(ARC_TYPE_TOASTER);
    g_type_ensure(ARC_TYPE_DROP_ZONE);
    g_type_ensure(ARC_TYPE_SCENE_LIST);
    g_type_ensure(ARC_TYPE_CAPTION_BAR);
    g_type_ensure(ARC_TYPE_STAGE);
    g_type_ensure(ARC_TYPE_CONTROLS);
    g_type_ensure(ARC_TYPE_LASER_DOT);
    gtk_widget_class_set_template_from_resource(widget_class, RESOURCE_PATH "window.ui");
    BIND_CHILD(widget_class, toaster);
    BIND_CHILD(widget_class, header);
    BIND_CHILD(widget_class, present_button);
    BIND_CHILD(widget_class, options_button);
    BIND_CHILD(widget_class, window_title);
    BIND_CHILD(widget_class, lessons_menu);
    BIND_CHILD(widget_class, recent_menu);
    BIND_CHILD(widget_class, options_place);
    BIND_CHILD(widget_class, drop_zone);
    BIND_CHILD(widget_class, scene_list);
    BIND_CHILD(widget_class, caption_bar);
    BIND_CHILD(widget_class, stage);
    BIND_CHILD(widget_class, controls);
    BIND_CHILD(widget_class, scene_controls_place);
    BIND_CHILD(widget_class, laser_dot);
}

static void arc_window_init(ArcWindow *self)
{
    self->workspace.window = GTK_WINDOW(self);
    gtk_widget_init_template(GTK_WIDGET(self));
}

static void connect_parts(Workspace *parts)
{
    ArcModel *model = parts->model;
    g_signal_connect_object(model, "message", G_CALLBACK(arc_toaster_show), parts->toaster,
                            G_CONNECT_SWAPPED);
    arc_model_follow(model, CHANGED_HISTORY, parts->toaster,
                     G_CALLBACK(arc_toaster_keep_only_news));
    arc_stage_set_model(parts->stage, model);
    window_screen_setup_strips(parts);
    arc_controls_set_model(parts->controls, model);
    arc_caption_bar_set_model(parts->caption_bar, model);
    arc_scene_list_set_model(parts->scene_list, model);

    window_style_setup(parts);
    window_screen_setup(parts);
    window_focus_setup(parts);
    window_keys_setup(parts);
    window_files_setup(parts);
    window_transfer_setup(parts);
    window_title_setup(parts);
    window_export_setup(parts);
    window_help_setup(parts);
    window_memory_setup(parts);
    window_commands_setup(parts);
}

ArcWindow *arc_window_new(GtkApplication *application, GSettings *settings, const Launch *launch)
{
    ArcWindow *self = g_object_new(ARC_TYPE_WINDOW, "application", application, NULL);
    const Scene scene = launch->scene_given ? launch->scene : scene_default();
    g_set_object(&self->workspace.settings, settings);
    /* A lecture that is closed gives way to the scene before it. */
    const Scene first = launch->lecture != NULL ? scene_default() : scene;
    self->workspace.model = arc_model_new(&first, GTK_WIDGET(self));
    self->workspace.interaction = arc_model_interaction(self->workspace.model);
    self->workspace.safeguard = safeguard_new(GTK_WINDOW(self), self->workspace.model);
    connect_parts(&self->workspace);

    if (!launch->scene_given)
        window_memory_resume(&self->workspace);
    if (launch->lecture != NULL) {
        document_open(self->workspace.interaction, lecture_copy(launch->lecture),
                      (Provenance){.path = launch->path}, launch->slide);
        /* Options override the file's scene. */
        interaction_restore(self->workspace.interaction, &scene);
    }

    if (launch->from_drawing && launch->path != NULL)
        window_recent_add(&self->workspace, launch->path);

    window_focus_rest(&self->workspace);
    return self;
}

void arc_window_start(ArcWindow *self, const Launch *launch)
{
    gtk_window_present(GTK_WINDOW(self));
    interaction_set_presenting(self->workspace.interaction, launch->present);
    if (launch->from_drawing && launch->failure != NULL)
        alert_show(GTK_WINDOW(self), _("The Drawing Was Not Opened"), launch->failure);
    else
        window_report_reading(&self->workspace, launch->failure, launch->warnings);
    if (launch->scene.source.drawing != NULL && !launch->present)
        drawing_job_report(&self->workspace, launch->scene.source.drawing);
    if (!launch->present)
        window_memory_offer_draft(&self->workspace);
}
