/* What stands beside the slider of a scene's motion, and how the numbers that it moves are written.
 */
#pragma once

#include "study/study.h"
#include "text/notation.h"

typedef struct {
    Phrase name;
    Phrase value; /* empty where no one number stands for it */
} MotionWords;

/* Both are empty without a motion. */
MotionWords motion_words(const Study *study);

/* The value in force of a setting that a motion can move. */
Phrase motion_value_text(const Study *study, const char *setting);

/* So many that a hundredth of the motion's way shows, however short the way is. */
int motion_decimals(const Scene *scene);

/* A weight in four digits. One that a motion changes keeps its zeros, so that its label holds
 * still.
 */
Numeral motion_weight_numeral(const Scene *scene, double weight);

/* As phrase_factor(), and likewise for a motion of the zoom. */
Phrase motion_zoom_text(const Scene *scene, double zoom);
