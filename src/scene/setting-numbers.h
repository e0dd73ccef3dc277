/* The settings that hold numbers. */
#pragma once

#include "scene/settings-private.h"

extern const SettingKind setting_number; /* a double */
extern const SettingKind setting_factor; /* a double that may follow a × */
extern const SettingKind setting_length; /* the radius or the tolerance, with its unit */
extern const SettingKind setting_centre;
extern const SettingKind setting_distance; /* a double; a unit is converted to the scene's */
extern const SettingKind setting_target;
extern const SettingKind setting_angle; /* a double, in degrees */
extern const SettingKind setting_count; /* an int */
extern const SettingKind setting_alpha;
extern const SettingKind setting_look;
extern const SettingKind setting_lock;

extern const SettingKind setting_turn;

/* These refuse a unit where the scene's own units have no size. */
bool setting_distance_check(const Setting *setting, const char *text, const Scene *scene,
                            GError **error);
bool setting_target_check(const Setting *setting, const char *text, const Scene *scene,
                          GError **error);
