/* The settings that hold a drawing, and choose in it. */
#pragma once

#include "scene/settings-private.h"

extern const SettingKind setting_path;
extern const SettingKind setting_arc;
extern const SettingKind setting_run;
extern const SettingKind setting_within;

/* Says where a path that was refused goes wrong. Always false. */
bool setting_path_explain(const char *text, GError **error);
