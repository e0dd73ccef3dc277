/* Scales that hold still all along a scene's motion. */
#pragma once

#include "study/scales.h"

/* Starts as {0}. It is remembered, since finding it solves the scene several times. */
typedef struct {
    bool known;
    Scene start; /* of the motion that it is for; its drawing is only compared */
    Scales scales;
} MotionScales;

/* Puts them in place of scales that were just fitted to the scene, unless those are held. Scales
 * are widened to a scene that is off its motion's path. */
void motion_scales_apply(MotionScales *self, const Scene *scene, const Solution *solution,
                         Scales *scales);
