/* The settings that list what a scene shows, offers and points at. */
#pragma once

#include "scene/settings-private.h"

extern const SettingKind setting_readout;
extern const SettingKind setting_controls;
extern const SettingKind setting_spotlight;
