/* A parallel projection of the space (x, y, w), with w upward. */
#pragma once

#include "render/canvas/rect.h"
#include "study/study.h"

typedef struct {
    Point origin;     /* on the canvas */
    Point axes[3];    /* the images of the three unit vectors */
    Point corners[4]; /* of the part of the plane w = 1 that is shown */
    Range cone;       /* the heights between which the cone is shown */
} Projection;

/* From where the scene says, at a size that shows the study's lift from any side. The study has a
 * subject. */
Projection projection_new(const Study *study, Rect stage);

static inline Point projection_apply(const Projection *projection, Point p, double w)
{
    return point_along(point_along(point_along(projection->origin, projection->axes[0], p.x),
                                   projection->axes[1], p.y),
                       projection->axes[2], w);
}
