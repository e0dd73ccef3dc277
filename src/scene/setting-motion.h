/* The setting `motion`. */
#pragma once

#include "scene/settings-private.h"

extern const SettingKind setting_motion;

bool setting_motion_check(const Setting *setting, const char *text, const Scene *scene,
                          GError **error);
