/* A corner is a curve between two tangents that are equally long, or lie along its element's axes.
 * Those tangents say which circle or ellipse was meant, however badly the curve follows it. */
#pragma once

#include "geometry/curve/subpath.h"
#include "geometry/measure/true-arc.h"

/* The circle or ellipse that touches both tangents at the ends of the run, whose segments
 * are in `contour`. False if it is no corner. */
bool corner_reference(const Subpath *subpath, SubpathRun run, const Contour *contour,
                      TrueArc *truth);

/* The ellipse whose axes are the curve's two end tangents. False unless they meet at a right angle.
 */
bool corner_turned_reference(const Contour *contour, TrueArc *truth);
