/* Follows a smooth curve with straight lines, as finely as the pixels in view need. */
#pragma once

#include "render/canvas/polyline.h"

/* The canvas point at a parameter. */
typedef Point (*TraceFunction)(double t, const void *data);

typedef struct {
    TraceFunction function;
    const void *data;
    Rect view; /* what lies outside is followed only roughly */
} Tracer;

/* Continues the present run from t = `from` to `to`. Each of the `pieces` equal steps must be short
 * enough to hold no more than one bend. */
void trace(Polyline *line, const Tracer *tracer, double from, double to, int pieces);
