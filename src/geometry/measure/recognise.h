/* What a curve's numbers tell of how it was made. */
#pragma once

#include "geometry/curve/subpath.h"
#include "geometry/measure/true-arc.h"

typedef struct {
    unsigned candidates; /* bit m is set if method m's points round to the curve's */
    double handle;       /* its L; NAN unless it is of cubics that share one */
    double best_handle;  /* Minimax's, for the mean span of those cubics; NAN without `handle` */
} Maker;

#define MAKER_UNKNOWN ((Maker){0, NAN, NAN})

static inline bool maker_may_be(const Maker *maker, MethodId method)
{
    return maker->candidates >> method & 1;
}

/* Whether there are several candidates. */
static inline bool maker_is_ambiguous(const Maker *maker)
{
    return (maker->candidates & (maker->candidates - 1)) != 0;
}

/* METHOD_COUNT unless there is just one candidate. */
MethodId maker_recognised(const Maker *maker);

/* `contour` is a run of the subpath, all of one degree and with no weights. Each method is tried
 * between the curve's own joints, on the ellipse that was meant. */
Maker recognise_maker(const Subpath *subpath, const Contour *contour, const TrueArc *meant);
