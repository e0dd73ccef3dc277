/* Where the curve view looks and how closely, whatever the size of its panel. */
#pragma once

#include "study/study.h"

double camera_zoom(const Study *study);
double camera_deepest_zoom(const Study *study);

/* At radius 1. */
Point camera_centre(const Study *study);

/* Of the magnified curve. */
double camera_gain(const Study *study);
