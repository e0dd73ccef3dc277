/* The curvature comb: teeth square to the curve, each as long as the curvature there. */
#pragma once

#include "render/curve/curve-context.h"

/* Returns how many times the comb magnifies the curvature's error. */
double comb_draw(const CurveContext *view);
