/* What there is to see in the curve view. */
#pragma once

#include "geometry/measure/subject.h"
#include "scene/scene.h"

typedef struct {
    const Scene *scene;
    const TrueArc *truth;
    const Subject *subject;   /* may be NULL */
    Subject *const *compared; /* SCENE_MAX_COMPARED of them; any may be NULL */
    double swing;             /* how far the automatic gain may push the magnified curve */
    double peak;              /* the greatest |e| of them all, or the one that is locked */
} Framing;

/* At radius 1. */
Box bounds_of(const Framing *framing);
