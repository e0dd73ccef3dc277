/* The Bézier coefficients of φ. */
#pragma once

#include "render/canvas/canvas.h"
#include "study/study.h"

void coefficients_draw(Canvas *canvas, const Study *study);
