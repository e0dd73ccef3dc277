/* What the curve view draws at the probe: the point, and the constructions that belong to it. */
#pragma once

#include "render/curve/curve-context.h"

/* `t` is along the whole arc. */
void constructions_draw(Canvas *canvas, const Study *study, double t);
