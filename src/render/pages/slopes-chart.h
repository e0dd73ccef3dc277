/* The greatest error against the segment count, on log–log axes. */
#pragma once

#include "render/canvas/canvas.h"
#include "render/chart/press.h"

void slopes_draw(Canvas *canvas, const Study *study);
bool slopes_pick(const Press *press, Scene *scene);
