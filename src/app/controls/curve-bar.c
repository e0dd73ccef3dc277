#include "app/controls/curve-bar.h"

#include <glib/gi18n.h>

#include "app/common/template.h"
#include "interaction/playback.h"

struct _ArcCurveBar {
    AdwBin parent;
    ArcModel *model; /* the stage keeps it alive */
    GtkWidget *play_button;
    AdwButtonContent *play_content;
    AdwSplitButton *small_play_button; /* in its place where there is no room for words */
    GtkWidget *show_all;
};

G_DEFINE_FINAL_TYPE(ArcCurveBar, arc_curve_bar, ADW_TYPE_BIN)

static void update_play_buttons(ArcCurveBar *self)
{
    const bool playing = interaction_is_playing(arc_model_interaction(self->model));
    const char *name = playing ? _("Stop") : _("Play");
    const char *icon = playing ? "media-playback-pause-symbolic" : "media-playback-start-symbolic";
    adw_button_content_set_icon_name(self->play_content, icon);
    adw_button_content_set_label(self->play_content, name);
    adw_split_button_set_icon_name(self->small_play_button, icon);
    gtk_widget_set_tooltip_text(GTK_WIDGET(self->small_play_button), name);
    void *const buttons[] = {self->play_button, self->small_play_button};
    for (size_t i = 0; i < G_N_ELEMENTS(buttons); i++)
        gtk_accessible_update_property(buttons[i], GTK_ACCESSIBLE_PROPERTY_LABEL, name, -1);
}

static void update(ArcCurveBar *self)
{
    gtk_widget_set_visible(self->show_all, arc_model_study(self->model)->scene.panel != PANEL_ALL);
}

static void arc_curve_bar_class_init(ArcCurveBarClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    gtk_widget_class_set_template_from_resource(widget_class, RESOURCE_PATH "curve-bar.ui");
    gtk_widget_class_bind_template_child(widget_class, ArcCurveBar, play_button);
    gtk_widget_class_bind_template_child(widget_class, ArcCurveBar, play_content);
    gtk_widget_class_bind_template_child(widget_class, ArcCurveBar, small_play_button);
    gtk_widget_class_bind_template_child(widget_class, ArcCurveBar, show_all);
}

static void arc_curve_bar_init(ArcCurveBar *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}

GtkWidget *arc_curve_bar_new(ArcModel *model)
{
    ArcCurveBar *self = g_object_new(ARC_TYPE_CURVE_BAR, NULL);
    self->model = model;
    arc_model_follow(model, CHANGED_STUDY, self, G_CALLBACK(update));
    arc_model_follow(model, CHANGED_PLAYBACK, self, G_CALLBACK(update_play_buttons));
    return GTK_WIDGET(self);
}
