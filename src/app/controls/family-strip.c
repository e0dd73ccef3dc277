#include "app/controls/family-strip.h"

#include <glib/gi18n.h>

#include "app/common/template.h"
#include "geometry/methods/method.h"

/* A family's bracket reaches this far past its outer stops, in stops. */
static const double overhang = 0.35;

struct _ArcFamilyStrip {
    GtkWidget parent;
    GtkRange *slider;
};

G_DEFINE_FINAL_TYPE(ArcFamilyStrip, arc_family_strip, GTK_TYPE_WIDGET)

static void arc_family_strip_measure(GtkWidget *widget, GtkOrientation orientation,
                                     int for_size G_GNUC_UNUSED, int *minimum, int *natural,
                                     int *minimum_baseline, int *natural_baseline)
{
    *minimum = *natural = 0;
    *minimum_baseline = *natural_baseline = -1;
    if (orientation == GTK_ORIENTATION_VERTICAL)
        gtk_widget_measure(gtk_widget_get_first_child(widget), orientation, -1, minimum, natural,
                           NULL, NULL);
}

static double stop_position(ArcFamilyStrip *self, double stop)
{
    GdkRectangle trough;
    graphene_rect_t outer;
    gtk_range_get_range_rect(self->slider, &trough);
    if (!gtk_widget_compute_bounds(GTK_WIDGET(self->slider), GTK_WIDGET(self->slider), &outer))
        return 0;
    return (double)trough.x - (double)outer.origin.x + trough.width * stop / (METHOD_COUNT - 1);
}

static void arc_family_strip_size_allocate(GtkWidget *widget, int width, int height,
                                           int baseline G_GNUC_UNUSED)
{
    ArcFamilyStrip *self = ARC_FAMILY_STRIP(widget);
    int first = 0;
    for (GtkWidget *label = gtk_widget_get_first_child(widget); label != NULL;
         label = gtk_widget_get_next_sibling(label)) {
        const Family family = method_get(method_at_stop(first))->family;
        int last = first;
        while (last + 1 < METHOD_COUNT && method_get(method_at_stop(last + 1))->family == family)
            last++;

        int least;
        gtk_widget_measure(label, GTK_ORIENTATION_HORIZONTAL, -1, &least, NULL, NULL, NULL);
        const double left = stop_position(self, first - overhang);
        const double right = stop_position(self, last + overhang);
        widget_place(label, (GtkAllocation){(int)left, 0, MAX(least, (int)(right - left)), height},
                     width);
        first = last + 1;
    }
}

static void arc_family_strip_dispose(GObject *object)
{
    widget_drop_children(GTK_WIDGET(object));
    G_OBJECT_CLASS(arc_family_strip_parent_class)->dispose(object);
}

static void arc_family_strip_class_init(ArcFamilyStripClass *class)
{
    G_OBJECT_CLASS(class)->dispose = arc_family_strip_dispose;
    GTK_WIDGET_CLASS(class)->measure = arc_family_strip_measure;
    GTK_WIDGET_CLASS(class)->size_allocate = arc_family_strip_size_allocate;
    gtk_widget_class_set_css_name(GTK_WIDGET_CLASS(class), "families");
}

static void arc_family_strip_init(ArcFamilyStrip *self)
{
    for (Family family = 0; family < FAMILY_COUNT; family++)
        gtk_widget_set_parent(g_object_new(GTK_TYPE_LABEL, "label", _(method_family_name(family)),
                                           "ellipsize", PANGO_ELLIPSIZE_END, NULL),
                              GTK_WIDGET(self));
}

void arc_family_strip_set_slider(ArcFamilyStrip *self, GtkRange *slider)
{
    self->slider = slider;
}
