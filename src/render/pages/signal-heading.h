/* The words above a plot against t. */
#pragma once

#include "render/pages/signal-plot.h"

void signal_heading_draw(Canvas *canvas, const SignalPlot *plot);

/* Puts the probe's value into the heading. */
void signal_heading_draw_probe(Canvas *canvas, const SignalPlot *plot, const Sample *sample,
                               double t);

/* The plot's peak, as the heading gives it. */
Phrase signal_heading_figure(const Study *study, Quantity quantity);

/* What the heading says that the plot shows. */
Phrase signal_heading_detail(const SignalPlot *plot);
