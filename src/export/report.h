/* Everything about one curve, for people or for programs. The caller frees the text. */
#pragma once

#include "geometry/measure/subject.h"
#include "scene/scene.h"

enum { REPORT_MAX_SAMPLES = 100000 };

/* `arc` is the scene's, resolved, and `subject` its curve. With `samples` above 0, the report also
 * holds that many steps across the first segment. */
char *report_text(const Scene *scene, const Arc *arc, const Subject *subject, int samples);
char *report_json(const Scene *scene, const Arc *arc, const Subject *subject, int samples);
