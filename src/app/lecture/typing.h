/* Expands shorthand in a text field as it is typed. Pasted text is left as it is. */
#pragma once

#include <gtk/gtk.h>

/* A GtkEntry or a GtkTextView. */
void typing_expand_in(GtkWidget *field);
