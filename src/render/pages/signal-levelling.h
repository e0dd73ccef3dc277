/* A step of Remez's exchange, in the plot of φ. */
#pragma once

#include "render/pages/signal-plot.h"

/* The new φ has one height, up and down in turn, where the old one had its peaks. Draws nothing
 * unless the curve came of such a step, by the command or along the scene's motion. */
void signal_levelling_draw(Canvas *canvas, const SignalPlot *plot);
