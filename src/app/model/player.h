/* Moves the scene on the frame clock: the probe, α, a flight of the view, or the steps that level
 * the peaks. Each run is one step for undo. It emits "changed" when it starts or stops playing. */
#pragma once

#include <gtk/gtk.h>

#include "app/model/model.h"

typedef enum { MOTION_PROBE, MOTION_ALPHA, MOTION_FLIGHT, MOTION_LEVELLING } Motion;

#define ARC_TYPE_PLAYER arc_player_get_type()
G_DECLARE_FINAL_TYPE(ArcPlayer, arc_player, ARC, PLAYER, GObject)

/* The widget lends its frame clock. Stop the player before the widget goes. */
ArcPlayer *arc_player_new(ArcModel *model, GtkWidget *widget);

void arc_player_play(ArcPlayer *self, Motion motion);
void arc_player_stop(ArcPlayer *self);
bool arc_player_is_playing(ArcPlayer *self);

/* Flies to the worst point, or back to the fitted view. */
void arc_player_fly(ArcPlayer *self, Look look);
