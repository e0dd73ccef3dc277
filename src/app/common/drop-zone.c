#include "app/common/drop-zone.h"

#include "app/common/template.h"

struct _ArcDropZone {
    AdwBin parent;
    GtkLabel *action;
    GtkLabel *remark;
};

G_DEFINE_FINAL_TYPE(ArcDropZone, arc_drop_zone, ADW_TYPE_BIN)

static void arc_drop_zone_class_init(ArcDropZoneClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    gtk_widget_class_set_template_from_resource(widget_class, RESOURCE_PATH "drop-zone.ui");
    gtk_widget_class_bind_template_child(widget_class, ArcDropZone, action);
    gtk_widget_class_bind_template_child(widget_class, ArcDropZone, remark);
}

static void arc_drop_zone_init(ArcDropZone *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}

void arc_drop_zone_show(ArcDropZone *self, const char *action, const char *remark)
{
    label_update(self->action, action);
    label_update(self->remark, remark);
    gtk_widget_set_visible(GTK_WIDGET(self->remark), *remark != '\0');
    gtk_widget_set_visible(GTK_WIDGET(self), TRUE);
}
