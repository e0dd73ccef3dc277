/* What track-controls.c gives the track: the steps for the controls that a scene lists. */
#pragma once

#include "web/track.h"

/* Fills an empty track. False, with it untouched, if sliders cannot stand for those controls. */
bool track_follow_controls(Track *track, const Study *study);

/* The setting that one of those controls changes. */
const char *track_control_setting(Control control);

/* What one of those controls is set to. For L, ρ and w₁ that is the value itself, and for the
 * others the position of the window's slider. */
double track_control_number(const Study *study, Control control);
