/* The controls that a scene has of its own: the slider of its motion, a row for each setting that
 * it offers, and the button that lifts its focus. */
#pragma once

#include <adwaita.h>

#include "app/model/model.h"

#define ARC_TYPE_SCENE_CONTROLS arc_scene_controls_get_type()
G_DECLARE_FINAL_TYPE(ArcSceneControls, arc_scene_controls, ARC, SCENE_CONTROLS, AdwBin)

GtkWidget *arc_scene_controls_new(ArcModel *model);

/* Its first slider, where the window's keys all work. False if it has none. */
bool arc_scene_controls_focus_slider(ArcSceneControls *self);
