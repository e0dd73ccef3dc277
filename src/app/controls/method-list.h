/* The drop-down list of methods, in the slider's order and under their families' names. */
#pragma once

#include <gtk/gtk.h>

/* Its model is an empty GtkStringList. */
void method_list_fill(GtkDropDown *list);
