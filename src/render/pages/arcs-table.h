/* The list of a drawing's arcs, worst first: as many as fit, round the chosen one. */
#pragma once

#include "render/canvas/canvas.h"
#include "render/chart/press.h"

void arcs_table_draw(Canvas *canvas, const Study *study);
bool arcs_table_pick(const Press *press, Scene *scene);
