#include "app/common/laser-dot.h"

#include <math.h>

/* The halo's radius: in pixels, and as a share of the window's height if that is more. */
static const double least_radius = 22;
static const double radius_share = 0.035;

struct _ArcLaserDot {
    GtkWidget parent;
    double x;
    double y;
};

G_DEFINE_FINAL_TYPE(ArcLaserDot, arc_laser_dot, GTK_TYPE_WIDGET)

/* A ring with a faint filling, since a solid dot would hide what it points at. */
static void arc_laser_dot_snapshot(GtkWidget *widget, GtkSnapshot *snapshot)
{
    const ArcLaserDot *self = ARC_LASER_DOT(widget);
    if (isnan(self->x))
        return;
    const double radius = fmax(least_radius, radius_share * gtk_widget_get_height(widget));
    const double line = radius / 7;
    const double reach = ceil(radius + line);
    const graphene_rect_t bounds = {{(float)floor(self->x - reach), (float)floor(self->y - reach)},
                                    {(float)(2 * reach + 1), (float)(2 * reach + 1)}};
    GdkRGBA colour;
    gtk_style_context_get_color(gtk_widget_get_style_context(widget), &colour);
    cairo_t *cr = gtk_snapshot_append_cairo(snapshot, &bounds);
    cairo_arc(cr, self->x, self->y, radius, 0, 2 * G_PI);
    cairo_set_source_rgba(cr, colour.red, colour.green, colour.blue, 0.14);
    cairo_fill_preserve(cr);
    gdk_cairo_set_source_rgba(cr, &colour);
    cairo_set_line_width(cr, line);
    cairo_stroke(cr);
    cairo_destroy(cr);
}

static void arc_laser_dot_class_init(ArcLaserDotClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    widget_class->snapshot = arc_laser_dot_snapshot;
    gtk_widget_class_set_css_name(widget_class, "laser");
    gtk_widget_class_set_accessible_role(widget_class, GTK_ACCESSIBLE_ROLE_PRESENTATION);
}

static void arc_laser_dot_init(ArcLaserDot *self)
{
    self->x = self->y = NAN;
    gtk_widget_set_can_target(GTK_WIDGET(self), FALSE);
}

void arc_laser_dot_move(ArcLaserDot *self, double x, double y)
{
    self->x = x;
    self->y = y;
    gtk_widget_queue_draw(GTK_WIDGET(self));
}
