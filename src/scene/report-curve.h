/* Reads a curve back from what `report --json` prints. */
#pragma once

#include <stdbool.h>

#include "geometry/curve/bezier.h"

/* The first segment, with its weights, of a whole report, of its `curves`, or of one of them. That
 * of a whole report is moved back to radius 1 and to the start 0. False for any other text. */
bool report_curve_parse(const char *text, Bezier *curve);
