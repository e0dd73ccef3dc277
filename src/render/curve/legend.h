/* The curve view's heading, its key, the compared methods and the scale bar. */
#pragma once

#include "render/curve/curve-context.h"

/* `comb_gain` is 0 without a comb. */
void legend_draw(const CurveContext *view, double comb_gain);

/* Puts the probe's t into the heading, and its place if there is room. That may be NULL. */
void legend_draw_position(const CurveContext *view, const char *parameter, const char *place);
