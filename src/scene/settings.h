/* The one table of settings, behind the options, the file keys and --help. */
#pragma once

#include "scene/scene.h"

/* Sets one setting, named in any letter case, from text as a person types it. On failure the scene
 * is untouched, and the error is one line that names the setting and what is allowed. */
bool settings_parse(Scene *scene, const char *name, const char *text, GError **error);

/* The setting's value as text that reads back exactly, in any locale. The caller frees it. */
char *settings_format(const Scene *scene, const char *name);
