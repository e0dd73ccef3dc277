/* The handle length L against the angle. */
#pragma once

#include "render/canvas/canvas.h"
#include "study/study.h"

void length_draw(Canvas *canvas, const Study *study);
