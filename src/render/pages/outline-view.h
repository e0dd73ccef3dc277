/* A drawing in outline, with its arcs marked. */
#pragma once

#include "render/canvas/canvas.h"
#include "render/chart/press.h"

void outline_draw(Canvas *canvas, const Study *study);

/* A click chooses the arc there, or else that one segment. A drag picks the segments along it. */
bool outline_pick(const Press *press, Scene *scene);
