/* The zeros and extrema in a plot against t: their marks, their values, and the dragging of zeros.
 */
#pragma once

#include "render/chart/rings.h"
#include "render/chart/spots.h"
#include "render/pages/signal-plot.h"

/* Whether there is room for them. */
bool signal_marks_shown(const Theme *theme, const SignalPlot *plot);

/* A dot at each extremum. A zero is a ring if it can be dragged, and otherwise a diamond. */
void signal_marks_draw(Canvas *canvas, const SignalPlot *plot, int segment);

/* The multiplicities, the values of one segment, and the peaks before a step of levelling. */
void signal_marks_annotate(Canvas *canvas, const SignalPlot *plot);

/* For a plot with a subject. */
void signal_marks_list_spots(const Theme *theme, const SignalPlot *plot, Spots *spots);

void signal_marks_list(const Theme *theme, const SignalPlot *plot, GArray *rings);
Scene signal_marks_drag(const Press *press, const SignalPlot *plot, GripDrag *drag, DragStep step);
