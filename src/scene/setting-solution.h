/* The setting `solution`. */
#pragma once

#include "scene/settings-private.h"

extern const SettingKind setting_solution;

bool setting_solution_check(const Setting *setting, const char *text, const Scene *scene,
                            GError **error);

/* Makes the changes that the text of a solution lists. Adds them to `written`, which may be NULL,
 * as the setting writes them. A failure may leave the scene half set. */
bool setting_solution_apply(const char *text, Scene *scene, GString *written, GError **error);
