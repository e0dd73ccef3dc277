/* Plays one motion at a time, on whatever clock calls interaction_tick(). Each run is one step for
 * undo. */
#pragma once

#include "interaction/interaction.h"
#include "interaction/motion.h"

/* Without animation, flights are jumps, nothing glides, and play moves once a second. */
void interaction_set_animates(Interaction *self, bool animates);

/* The motion under way. While there is one, call interaction_tick() for each frame. */
MotionKind interaction_motion(const Interaction *self);
void interaction_tick(Interaction *self, double now);

/* Whether there is a motion that Stop would stop. Flights, glides and answers end by themselves. */
bool interaction_is_playing(const Interaction *self);

/* Any motion but a glide. The probe and α start from where they are, and go on until stopped. */
void interaction_play(Interaction *self, const Motion *motion);
void interaction_play_from(Interaction *self, const Motion *motion, double fraction);
void interaction_stop(Interaction *self);

/* Lets the pictures glide from an earlier study to the present one, if they can. */
void interaction_glide_from(Interaction *self, const Study *before);
