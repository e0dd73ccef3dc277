/* Everything about one approximation, for people or for programs. The caller frees the text. */
#pragma once

#include "geometry/approximation.h"
#include "scene/scene.h"

enum { REPORT_MAX_SAMPLES = 100000 };

/* `approximation` is the scene's, resolved and solved. With `samples` above 0, the report also
 * holds that many steps across the first segment. */
char *report_text(const Scene *scene, const Approximation *approximation, int samples);
char *report_json(const Scene *scene, const Approximation *approximation, int samples);
