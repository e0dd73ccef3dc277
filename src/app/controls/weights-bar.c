#include "app/controls/weights-bar.h"

#include "app/common/template.h"
#include "app/common/wrap-layout.h"
#include "app/controls/entry-binding.h"

struct _ArcWeightsBar {
    GtkWidget parent;
    ArcModel *model; /* the entry keeps it alive */
    GtkEntry *weights_entry;
    GtkWidget *conic_box;
    GtkScale *conic_slider;
};

G_DEFINE_FINAL_TYPE(ArcWeightsBar, arc_weights_bar, GTK_TYPE_WIDGET)

static void update(ArcWeightsBar *self)
{
    gtk_widget_set_visible(self->conic_box,
                           control_is_shown(arc_model_study(self->model), CONTROL_CONIC));
}

static void arc_weights_bar_dispose(GObject *object)
{
    widget_drop_children(GTK_WIDGET(object));
    G_OBJECT_CLASS(arc_weights_bar_parent_class)->dispose(object);
}

static void arc_weights_bar_class_init(ArcWeightsBarClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    G_OBJECT_CLASS(class)->dispose = arc_weights_bar_dispose;
    gtk_widget_class_set_template_from_resource(widget_class, RESOURCE_PATH "weights-bar.ui");
    gtk_widget_class_bind_template_child(widget_class, ArcWeightsBar, weights_entry);
    gtk_widget_class_bind_template_child(widget_class, ArcWeightsBar, conic_box);
    gtk_widget_class_bind_template_child(widget_class, ArcWeightsBar, conic_slider);
}

static void arc_weights_bar_init(ArcWeightsBar *self)
{
    gtk_widget_set_layout_manager(GTK_WIDGET(self), wrap_layout_new());
    gtk_widget_init_template(GTK_WIDGET(self));
}

GtkWidget *arc_weights_bar_new(ArcModel *model)
{
    ArcWeightsBar *self = g_object_new(ARC_TYPE_WEIGHTS_BAR, NULL);
    self->model = model;
    binding_add_entry(self->weights_entry, model, CONTROL_WEIGHTS, NULL);
    binding_add_slider(self->conic_slider, model, CONTROL_CONIC);
    arc_model_follow(model, CHANGED_STUDY, self, G_CALLBACK(update));
    return GTK_WIDGET(self);
}
