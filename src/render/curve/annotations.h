/* What is written on the geometry: the angle, the points' names and weights, the true gap. */
#pragma once

#include "render/curve/curve-context.h"

void annotations_draw_angle(const CurveContext *view);
void annotations_draw_labels(const CurveContext *view);

/* Where the formula speaks of one segment among several, names that one's points. */
void annotations_follow_probe(const CurveContext *view, int segment);

void annotations_draw_gap(const CurveContext *view);
