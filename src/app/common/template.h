/* What the widgets that are built from templates share. */
#pragma once

#include <gtk/gtk.h>
#include <stdbool.h>

#define RESOURCE_PATH "/org/arcscope/Arcscope/"

/* Setting a label asks for a new layout even if its text stays the same. */
static inline void label_update(GtkLabel *label, const char *text)
{
    if (g_strcmp0(gtk_label_get_label(label), text) != 0)
        gtk_label_set_label(label, text);
}

/* For the dispose function of a widget that is no container of GTK's own. */
static inline void widget_drop_children(GtkWidget *widget)
{
    GtkWidget *child;
    while ((child = gtk_widget_get_first_child(widget)) != NULL)
        gtk_widget_unparent(child);
}

/* Gives a child its place, mirrored if its parent reads from right to left. */
static inline void widget_place(GtkWidget *child, GtkAllocation place, int parent_width)
{
    if (gtk_widget_get_direction(gtk_widget_get_parent(child)) == GTK_TEXT_DIR_RTL)
        place.x = parent_width - place.x - place.width;
    gtk_widget_size_allocate(child, &place, -1);
}

/* With no limit on its other side. */
static inline GtkRequestedSize widget_size(GtkWidget *widget, GtkOrientation orientation)
{
    GtkRequestedSize size = {widget, 0, 0};
    gtk_widget_measure(widget, orientation, -1, &size.minimum_size, &size.natural_size, NULL, NULL);
    return size;
}

static inline void widget_set_style(void *widget, const char *style, bool on)
{
    (on ? gtk_widget_add_css_class : gtk_widget_remove_css_class)(widget, style);
}
