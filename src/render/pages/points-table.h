/* The control points and power-basis coefficients of one segment. */
#pragma once

#include "render/canvas/canvas.h"
#include "study/study.h"

void points_table_draw(Canvas *canvas, const Study *study);
