/* Everything about one curve, for programs. */
#pragma once

#include "scene/scene.h"

/* `arc` is the scene's, resolved, and `subject` its curve. With `samples` above 0, the report also
 * holds that many steps across the first segment. A curve that is `off_limits` reaches no target.
 * The caller frees the text. */
char *report_json(const Scene *scene, const Measurement *measurement, const Arc *arc,
                  const Subject *subject, int samples, bool off_limits);
