/* The scenes between two that differ only in numbers. */
#pragma once

#include "study/study.h"

/* False if they differ in more than numbers, or in nothing. `share` runs from 0 to 1. */
bool blend_scenes(const Study *from, const Study *to, double share, Scene *scene);
