/* The changes that keys, buttons and sliders make. Each returns the study's scene, changed. */
#pragma once

#include "study/study.h"

/* Keeps the direction. */
Scene edit_alpha_size(const Study *study, double size);
Scene edit_segments(const Study *study, int segments);

/* A method that turns `custom` starts from the L that is on screen. */
Scene edit_method(const Study *study, MethodId method);

/* The L that a drag or a key starts from. */
double edit_present_handle(const Study *study);

/* These take a count of steps, up or down. */
Scene edit_step_alpha(const Study *study, int steps);
Scene edit_step_segments(const Study *study, int steps);
Scene edit_step_method(const Study *study, int steps);
Scene edit_step_handle(const Study *study, int steps);
Scene edit_step_handle_finely(const Study *study, int steps);
Scene edit_step_probe(const Study *study, int steps);
Scene edit_step_gain(const Study *study, int steps);

/* Fills the view with a panel, or goes back to those before if it already does. */
Scene edit_toggle_panel(const Study *study, PanelId panel);

/* Theorem 2's ρ for the study's θ. */
double edit_theorem_rho(const Study *study);

/* Within `snap_distance` of Theorem 2's ρ, or of 1, it takes that value. */
Scene edit_rho(const Study *study, double rho, double snap_distance);

/* As it is typed: polar if the scene says so, and a drawing's own if there is one. */
double edit_present_alpha(const Study *study);
