/* The curve over the true circle. */
#pragma once

#include "render/canvas/canvas.h"
#include "study/study.h"

void curve_view_draw(Canvas *canvas, const Study *study);
