#include "app/window/help-window.h"

#include <glib/gi18n.h>

#include "interaction/help-topics.h"

struct _ArcHelpWindow {
    AdwWindow parent;
    Workspace *workspace;
    GtkWidget *scroller;
    GtkBox *topics;
};

G_DEFINE_FINAL_TYPE(ArcHelpWindow, arc_help_window, ADW_TYPE_WINDOW)

static void on_keys(const ArcHelpWindow *self)
{
    g_action_activate(G_ACTION(workspace_action(self->workspace, "show-help-overlay")), NULL);
}

static void on_show_me(GtkWidget *button, const HelpTopic *topic)
{
    const Scene scene = help_topic_scene(topic);
    interaction_replace(ARC_HELP_WINDOW(gtk_widget_get_root(button))->workspace->interaction,
                        &scene);
}

static void add_topic(ArcHelpWindow *self, const HelpTopic *topic)
{
    gtk_box_append(self->topics,
                   g_object_new(GTK_TYPE_LABEL, "label", _(topic->title), "xalign", 0.0, "wrap",
                                TRUE, "css-classes", (const char *[]){"title-3", NULL}, NULL));
    gtk_box_append(self->topics, g_object_new(GTK_TYPE_LABEL, "label", _(topic->body), "use-markup",
                                              TRUE, "xalign", 0.0, "wrap", TRUE, NULL));
    if (topic->settings == NULL)
        return;
    GtkWidget *button = g_object_new(
        GTK_TYPE_BUTTON, "label", _("Show Me"), "halign", GTK_ALIGN_START, "tooltip-text",
        _("Set up an example in the main window; Undo takes it back"), NULL);
    g_signal_connect(button, "clicked", G_CALLBACK(on_show_me), (void *)topic);
    gtk_box_append(self->topics, button);
}

static void arc_help_window_class_init(ArcHelpWindowClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    gtk_widget_class_set_template_from_resource(widget_class, RESOURCE_PATH "help-window.ui");
    gtk_widget_class_bind_template_child(widget_class, ArcHelpWindow, scroller);
    gtk_widget_class_bind_template_child(widget_class, ArcHelpWindow, topics);
    gtk_widget_class_bind_template_callback(widget_class, on_keys);
    gtk_widget_class_add_binding_action(widget_class, GDK_KEY_Escape, 0, "window.close", NULL);
}

static void arc_help_window_init(ArcHelpWindow *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    for (int i = 0; i < help_topics_count(); i++)
        add_topic(self, help_topics_at(i));
}

GtkWindow *arc_help_window_new(Workspace *workspace)
{
    ArcHelpWindow *self =
        g_object_new(ARC_TYPE_HELP_WINDOW, "transient-for", workspace->window, NULL);
    self->workspace = workspace;
    /* So that the arrow and page keys scroll at once. */
    gtk_window_set_focus(GTK_WINDOW(self), self->scroller);
    return GTK_WINDOW(self);
}
