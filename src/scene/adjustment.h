/* Changing one setting as a viewer does: moving L makes any cubic the custom one. Private to the
 * settings. */
#pragma once

#include "scene/settings-private.h"

/* With the method that reads the setting, and with the curve kept if that method can have it.
 * A value that was left to be chosen is written out. */
Scene adjustment_prepared(const Scene *scene, const Setting *setting);

/* Prepares the scene and sets the setting. Points of the viewer's own follow a change of θ. */
bool adjustment_apply(Scene *scene, const Setting *setting, const char *text, GError **error);
