/* What is inside the frame of a plot against t. */
#pragma once

#include "render/pages/signal-plot.h"

void signal_trace_draw(Canvas *canvas, const SignalPlot *plot, const Ticks *time,
                       const Ticks *values);
