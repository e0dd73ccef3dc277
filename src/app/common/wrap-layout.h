/* Lays out a widget's children in a row that goes on in another where it runs out of room. */
#pragma once

#include <gtk/gtk.h>

GtkLayoutManager *wrap_layout_new(void);
