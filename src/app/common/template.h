/* What the widgets that are built from templates share. */
#pragma once

#include <gtk/gtk.h>

#define RESOURCE_PATH "/org/arcscope/Arcscope/"

/* Setting a label asks for a new layout even if its text stays the same. */
static inline void label_update(GtkLabel *label, const char *text)
{
    if (g_strcmp0(gtk_label_get_label(label), text) != 0)
        gtk_label_set_label(label, text);
}
