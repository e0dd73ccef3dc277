/* A walk along one segment on an ellipse, which refines each peak and trough of an error as it
 * passes. */
#pragma once

#include "geometry/curve/circle-jet.h"
#include "geometry/curve/parameters.h"
#include "geometry/curve/range.h"

typedef enum { WALK_RADIAL, WALK_CURVATURE } WalkedError;

typedef struct {
    /* The segment before it is turned and stretched. `curvature` is NULL where it is not needed. */
    CircleJet (*jet)(const void *form, double t, Curvature *curvature);
    const void *form;
    Point turn;
    double ratio;
    WalkedError error;
    Range known; /* a peak that cannot leave this is not refined */
} EllipseWalk;

typedef struct {
    Range range;
    double worst_t; /* where the error's size is greatest */
} WalkResult;

/* `turns` holds 0, 1, and where the same error turns on the circle. */
WalkResult ellipse_walk(const EllipseWalk *path, const Parameters *turns);
