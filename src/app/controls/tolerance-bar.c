#include "app/controls/tolerance-bar.h"

#include "app/common/template.h"
#include "app/common/wrap-layout.h"
#include "app/controls/entry-binding.h"

struct _ArcToleranceBar {
    GtkWidget parent;
    GtkEntry *radius_entry;
    GtkEntry *tolerance_entry;
    GtkDropDown *unit_list;
    GtkDropDown *tolerance_unit_list;
    GtkWidget *fewest_check;
};

G_DEFINE_FINAL_TYPE(ArcToleranceBar, arc_tolerance_bar, GTK_TYPE_WIDGET)

static void arc_tolerance_bar_dispose(GObject *object)
{
    widget_drop_children(GTK_WIDGET(object));
    G_OBJECT_CLASS(arc_tolerance_bar_parent_class)->dispose(object);
}

static void arc_tolerance_bar_class_init(ArcToleranceBarClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    G_OBJECT_CLASS(class)->dispose = arc_tolerance_bar_dispose;
    gtk_widget_class_set_template_from_resource(widget_class, RESOURCE_PATH "tolerance-bar.ui");
    gtk_widget_class_bind_template_child(widget_class, ArcToleranceBar, radius_entry);
    gtk_widget_class_bind_template_child(widget_class, ArcToleranceBar, tolerance_entry);
    gtk_widget_class_bind_template_child(widget_class, ArcToleranceBar, fewest_check);
    gtk_widget_class_bind_template_child(widget_class, ArcToleranceBar, unit_list);
    gtk_widget_class_bind_template_child(widget_class, ArcToleranceBar, tolerance_unit_list);
}

static void arc_tolerance_bar_init(ArcToleranceBar *self)
{
    gtk_widget_set_layout_manager(GTK_WIDGET(self), wrap_layout_new());
    gtk_widget_init_template(GTK_WIDGET(self));
}

GtkWidget *arc_tolerance_bar_new(ArcModel *model)
{
    ArcToleranceBar *self = g_object_new(ARC_TYPE_TOLERANCE_BAR, NULL);
    binding_add_entry(self->radius_entry, model, CONTROL_RADIUS, GTK_WIDGET(self->tolerance_entry));
    binding_add_entry(self->tolerance_entry, model, CONTROL_TOLERANCE, self->fewest_check);
    binding_add_unit_list(self->unit_list, model, CONTROL_UNIT);
    binding_add_unit_list(self->tolerance_unit_list, model, CONTROL_TOLERANCE_UNIT);
    return GTK_WIDGET(self);
}
