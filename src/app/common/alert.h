/* A message that waits to be read. */
#pragma once

#include <adwaita.h>

void alert_show(GtkWindow *parent, const char *heading, const char *body);
