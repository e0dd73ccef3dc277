#include "app/controls/replacement-bar.h"

#include "app/common/template.h"

struct _ArcReplacementBar {
    AdwBin parent;
    ArcModel *model; /* the stage keeps it alive */
};

G_DEFINE_FINAL_TYPE(ArcReplacementBar, arc_replacement_bar, ADW_TYPE_BIN)

static void update(ArcReplacementBar *self)
{
    gtk_widget_set_sensitive(GTK_WIDGET(self), study_has_drawn_arc(arc_model_study(self->model)));
}

static void arc_replacement_bar_class_init(ArcReplacementBarClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    gtk_widget_class_set_template_from_resource(widget_class, RESOURCE_PATH "replacement-bar.ui");
}

static void arc_replacement_bar_init(ArcReplacementBar *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}

GtkWidget *arc_replacement_bar_new(ArcModel *model)
{
    ArcReplacementBar *self = g_object_new(ARC_TYPE_REPLACEMENT_BAR, NULL);
    self->model = model;
    arc_model_follow(model, CHANGED_STUDY, self, G_CALLBACK(update));
    return GTK_WIDGET(self);
}
