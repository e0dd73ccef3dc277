/* Marks at equal steps of t, whose spacing shows the speed along the curve. */
#pragma once

#include "render/curve/curve-context.h"

/* Only in a scene that lists the plot of the speed beside the curve. */
void pace_marks_draw(const CurveContext *view);
