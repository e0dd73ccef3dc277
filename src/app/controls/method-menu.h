/* The menu of methods, in the slider's order and under their families' names. */
#pragma once

#include <gtk/gtk.h>

/* `names` is an empty stack on the button. It gets every method's name, so that the button is as
 * wide as the longest, and the slider beside it never changes its length. */
void method_menu_fill(GtkMenuButton *button, GtkStack *names);

/* The name is a method's, or any shorter text. */
void method_menu_show_name(GtkStack *names, const char *name);
