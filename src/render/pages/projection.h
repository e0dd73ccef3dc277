/* A parallel projection of the space (x, y, w), with w upward. */
#pragma once

#include "render/canvas/rect.h"
#include "study/study.h"

/* The cone's rim is this many times as high as the lift, and the plane's corners this far from the
 * axis. */
#define PROJECTION_OVERSHOOT 1.15
#define PROJECTION_PLANE_RADIUS 1.75

typedef struct {
    Point origin;  /* on the canvas */
    Point axes[3]; /* the images of the three unit vectors */
} Projection;

/* From where the scene says, at a size that shows the study's lift from any side. */
Projection projection_new(const Study *study, Rect stage);

static inline Point projection_apply(const Projection *projection, Point p, double w)
{
    return point_along(point_along(point_along(projection->origin, projection->axes[0], p.x),
                                   projection->axes[1], p.y),
                       projection->axes[2], w);
}
