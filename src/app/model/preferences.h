/* What Arcscope remembers between runs. */
#pragma once

#include <gio/gio.h>

#include "lecture/lecture.h"

/* NULL if the schema is nowhere to be found; the program then runs and remembers nothing. */
GSettings *preferences_new(void);

/* As a lecture of that one scene, which the caller frees. NULL if none is stored, as after a scene
 * with a large drawing. */
Lecture *preferences_last_scene(GSettings *settings);
void preferences_set_last_scene(GSettings *settings, const Scene *scene);
