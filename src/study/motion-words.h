/* What stands beside the slider of a scene's motion. */
#pragma once

#include "study/study.h"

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
