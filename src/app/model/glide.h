/* Glides from one scene to the next. Only the pictures do: the model is at the new scene at once.
 */
#pragma once

#include <gtk/gtk.h>

#include "app/model/model.h"

/* From `before` to the model's study, if they differ only in numbers and animations are on. The
 * widget lends its frame clock. Any change of the model ends it. */
void glide_start(GtkWidget *widget, ArcModel *model, const Study *before);
