/* The settings that hold a keyword, or a list of them. */
#pragma once

#include "scene/settings-private.h"

extern const SettingKind setting_choice; /* an enum; without `words`, a MethodId */
extern const SettingKind setting_switch; /* a bool; the words stand for false and true in turn */
extern const SettingKind setting_layers;
extern const SettingKind setting_compare;
extern const SettingKind setting_panels;
