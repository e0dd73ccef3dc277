/* What the writers of the formats are given. */
#pragma once

#include <glib.h>

#include "scene/scene.h"

typedef struct {
    const Scene *scene;
    const Measurement *measurement;
    const Arc *arc; /* the scene's, resolved */
    const Subject *subject;
    int samples;
    Phrase *warning; /* for what its user should know of the text */
} PathRequest;
