/* The method that a curve of the viewer's own was made from, and the way back to it. */
#pragma once

#include "scene/scene.h"

typedef struct {
    MethodId method;
    int segments;
    double alpha; /* NAN unless leaving the method changed α too */
    bool fewest;
    bool left;  /* the curve on screen is no longer this method's */
    bool given; /* its scene came with such a curve, so the viewer left no method for it */
} Origin;

/* For a scene that is shown afresh. If its curve is the viewer's own, it goes back to `last`. */
Origin origin_of(const Scene *scene, MethodId last);

/* After an edit. `at_start` is the origin from before the drag that the edit is part of, so that
 * the methods which a slider only passes do not count. */
Origin origin_after_edit(Origin present, Origin at_start, const Scene *before, const Scene *after);

/* The scene, with the origin's curve in place of its own. */
Scene origin_restored(Origin origin, const Scene *scene);
