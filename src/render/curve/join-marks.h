/* What is drawn at the joins: a gap, a corner with its tangents, and the construction of G². */
#pragma once

#include "render/curve/curve-context.h"

void join_marks_draw(const CurveContext *view);

/* Names the first join, where there is room. */
void join_marks_label(const CurveContext *view);
