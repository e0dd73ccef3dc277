#include "app/controls/drawing-bar.h"

#include "app/common/template.h"
#include "app/controls/setting-entry.h"

struct _ArcDrawingBar {
    AdwBin parent;
    ArcModel *model; /* the entry keeps it alive */
    GtkDropDown *fit_list;
    GtkDropDown *kind_list;
    GtkEntry *within_entry;
};

G_DEFINE_FINAL_TYPE(ArcDrawingBar, arc_drawing_bar, ADW_TYPE_BIN)

static void update(ArcDrawingBar *self)
{
    const Criteria criteria = arc_model_study(self->model)->scene.source.criteria;
    gtk_drop_down_set_selected(self->fit_list, criteria.fit);
    gtk_drop_down_set_selected(self->kind_list, criteria.kind);
}

static void on_chosen(ArcDrawingBar *self, GParamSpec *property G_GNUC_UNUSED, GtkDropDown *list)
{
    Scene scene = arc_model_scene(self->model);
    if (list == self->fit_list)
        scene.source.criteria.fit = gtk_drop_down_get_selected(list);
    else
        scene.source.criteria.kind = gtk_drop_down_get_selected(list);
    arc_model_apply(self->model, &scene);
}

static void arc_drawing_bar_class_init(ArcDrawingBarClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    gtk_widget_class_set_template_from_resource(widget_class, RESOURCE_PATH "drawing-bar.ui");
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
    setting_entry_bind(self->within_entry, model, "within", "", NULL);
    arc_model_follow(model, self, G_CALLBACK(update));
    g_signal_connect_swapped(self->fit_list, "notify::selected", G_CALLBACK(on_chosen), self);
    g_signal_connect_swapped(self->kind_list, "notify::selected", G_CALLBACK(on_chosen), self);
    return GTK_WIDGET(self);
}
