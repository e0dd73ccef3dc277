/* The three sliders under the stage, what each method reveals beside them, and the line that
 * describes the method or what the pointer can do. */
#pragma once

#include <adwaita.h>

#include "app/model/model.h"

#define ARC_TYPE_CONTROLS arc_controls_get_type()
G_DECLARE_FINAL_TYPE(ArcControls, arc_controls, ARC, CONTROLS, GtkWidget)

void arc_controls_set_model(ArcControls *self, ArcModel *model);

/* The α slider, where the window's keys all work. */
bool arc_controls_focus_slider(ArcControls *self);
