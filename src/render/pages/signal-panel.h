/* The plots against t: φ, e, κ, the drift and the speed. */
#pragma once

#include "render/canvas/canvas.h"
#include "study/study.h"

void signal_panel_draw(Canvas *canvas, const Study *study, Quantity quantity);
void signal_panel_draw_probe(Canvas *canvas, const Study *study, Quantity quantity, double t);
