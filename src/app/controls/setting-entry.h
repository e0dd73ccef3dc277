/* Lets an entry take a setting's value in any form that the command line does. */
#pragma once

#include <gtk/gtk.h>

#include "app/model/model.h"

/* `unit` follows a number, as in "90°". Once a value is taken, the focus goes to `next` if that is
 * not NULL, so that the window's keys work again. */
void setting_entry_bind(GtkEntry *entry, ArcModel *model, const char *setting, const char *unit,
                        GtkWidget *next);
