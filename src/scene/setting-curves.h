/* The settings that hold a curve's own numbers: its points, weights or zeros. */
#pragma once

#include "scene/settings-private.h"

extern const SettingKind setting_points; /* another count of points sets the weights to 1 */
extern const SettingKind setting_weights;
extern const SettingKind setting_zeros;

/* Refuses points whose commas can be read in two ways. */
bool setting_points_check(const Setting *setting, const char *text, const Scene *scene,
                          GError **error);

/* For weights that have been parsed: whether they suit the scene's points. */
bool setting_weights_check(const char *text, const Scene *scene, GError **error);
