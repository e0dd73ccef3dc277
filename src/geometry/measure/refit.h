/* Makes a method's curve fit into the gap that a drawn arc leaves. */
#pragma once

#include "geometry/curve/subpath.h"
#include "geometry/measure/true-arc.h"

typedef enum {
    REFIT_FAILED,  /* it would have to turn both ways */
    REFIT_AT_ENDS, /* its middle is as round as it was */
    REFIT_WHOLE,   /* one affine map has moved all of it, and it turns by less than half a turn */
} Refit;

/* Moves the ends of `curve`, of degree 3 at most, to those of the run, and turns it there along the
 * run's tangents; a line has none to keep. More than a slight move is spread along the curve. A
 * closed curve is instead scaled about the centre of `truth` until it starts where the run does. */
Refit refit_ends(Contour *curve, const Subpath *subpath, SubpathRun run, const TrueArc *truth);

/* The angle from its first tangent to its last, within ±180°. */
double refit_turn(const Contour *curve);

/* Makes up for moved ends: gives the handles of the first and last cubic the lengths that keep
 * nearest to `truth`. */
void refit_end_handles(Contour *curve, const TrueArc *truth);

/* Rounds all but its two ends. Their handles are rounded as steps from them, which keeps a level
 * tangent level. */
void refit_to_grid(Contour *curve, double grid);

/* The ellipse that a weighted quadratic, with weights 1, w, 1 and w < 1, is a piece of. */
Affine refit_ellipse_of(const Bezier *piece);
