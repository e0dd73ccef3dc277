/* The fields in which a writer sets what the present scene shows, offers, points at and moves, and
 * what its exercise asks for. */
#pragma once

#include <adwaita.h>

#include "app/model/model.h"

/* The model must outlive it. */
GtkWidget *staging_editor_new(ArcModel *model);
