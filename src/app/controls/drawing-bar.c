#include "app/controls/drawing-bar.h"

#include <glib/gi18n.h>

#include "app/common/template.h"
#include "app/controls/entry-binding.h"

struct _ArcDrawingBar {
    AdwBin parent;
    ArcModel *model; /* the entry keeps it alive */
    GtkLabel *name;
    GtkDropDown *fit_list;
    GtkDropDown *kind_list;
    GtkEntry *within_entry;
};

G_DEFINE_FINAL_TYPE(ArcDrawingBar, arc_drawing_bar, ADW_TYPE_BIN)

static void update(ArcDrawingBar *self)
{
    const Drawing *drawing = arc_model_study(self->model)->scene.source.drawing;
    label_update(self->name,
                 drawing != NULL && drawing->name != NULL ? drawing->name : _("Drawing"));
}

static void arc_drawing_bar_class_init(ArcDrawingBarClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    gtk_widget_class_set_template_from_resource(widget_class, RESOURCE_PATH "drawing-bar.ui");
    gtk_widget_class_bind_template_child(widget_class, ArcDrawingBar, name);
    gtk_widget_class_bind_template_child(widget_class, ArcDrawingBar, fit_list);
    gtk_widget_class_bind_template_child(widget_class, ArcDrawingBar, kind_list);
    gtk_widget_class_bind_template_child(widget_class, ArcDrawingBar, within_entry);
}

static void arc_drawing_bar_init(ArcDrawingBar *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}

GtkWidget *arc_drawing_bar_new(ArcModel *model)
{
    ArcDrawingBar *self = g_object_new(ARC_TYPE_DRAWING_BAR, NULL);
    self->model = model;
    arc_model_follow(model, CHANGED_STUDY, self, G_CALLBACK(update));
    binding_add_entry(self->within_entry, model, CONTROL_WITHIN, NULL);
    binding_add_list(self->fit_list, model, CONTROL_FIT);
    binding_add_list(self->kind_list, model, CONTROL_KIND);
    return GTK_WIDGET(self);
}
