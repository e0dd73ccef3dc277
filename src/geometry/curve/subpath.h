/* One connected part of a drawing: lines, quadratics, cubics and exact pieces of ellipses. */
#pragma once

#include "geometry/curve/affine.h"
#include "geometry/curve/contour.h"

/* It owns nothing. */
typedef struct {
    const Bezier *segments;
    const Affine
        *ellipses; /* for each segment with weights, the one that it is exactly a piece of */
    int count;
    bool closed;
    double rounding; /* the step of the last digit that its numbers were written with */
    Affine frame;    /* from the coordinates that they were written in */
} Subpath;

/* Segments of a subpath, which on a closed one may run on past its end. */
typedef struct {
    int first;
    int count;
} SubpathRun;

static inline const Bezier *subpath_segment(const Subpath *subpath, int index)
{
    return &subpath->segments[index % subpath->count];
}

/* Whether a segment is so much shorter than both its neighbours that it only makes up for rounding,
 * as the line that closes a circle often does. */
bool subpath_is_sliver(const Subpath *subpath, int index);

/* The next segment that is no sliver. A sliver has none beside it. */
static inline int subpath_next(const Subpath *subpath, int index)
{
    return index + 1 + subpath_is_sliver(subpath, index + 1);
}

/* Whether the run goes all the way round, but for a sliver. */
bool subpath_run_is_closed(const Subpath *subpath, SubpathRun run);

/* The run without its slivers. The caller clears it. */
Contour subpath_contour(const Subpath *subpath, SubpathRun run);

/* The same, but with no more than `most` segments: the first, the last, and some at even steps
 * between them. */
Contour subpath_sample(const Subpath *subpath, SubpathRun run, int most);

/* The step of its rounding, in the coordinates that it was written in. */
double subpath_own_rounding(const Subpath *subpath);
