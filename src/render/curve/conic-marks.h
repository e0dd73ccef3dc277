/* What the curve view adds to a quadratic where its weight is the topic. */
#pragma once

#include "render/curve/curve-context.h"

/* On the page of weights: the right triangle that gives the circle's weight. A scene with a focus
 * and no labels has the rest of the conic and its name instead. */
void conic_marks_draw(const CurveContext *view);

/* Such as "a parabola", translated. */
const char *conic_name(const Bezier *quadratic);
