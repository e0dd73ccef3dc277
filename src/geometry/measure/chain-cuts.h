/* Cuts a chain into the stretches whose joints and tangents lie on one circle or conic each, as
 * nearly as its rounding allows. */
#pragma once

#include "geometry/curve/subpath.h"

typedef struct {
    SubpathRun run;
    bool circular; /* a circle explains it, and not only some conic */
    bool firm;     /* chance, or a curvature that changes gradually, would not explain it so well */
} Stretch;

typedef struct {
    Stretch *stretches; /* in order, and with only slivers between them */
    int count;
    double step; /* the rounding that was allowed for */
} Cuts;

/* The caller frees the stretches. */
Cuts chain_cut(const Subpath *subpath, SubpathRun chain);
