/* The ranges of the axes, the gain and the curve view's bounds. They carry over from one scene to
 * the next, so that they hold still through small changes. */
#pragma once

#include "study/grip.h"
#include "study/lift-bounds.h"
#include "study/solution.h"

/* The view is the curve view's bounds and the valley's width. */
typedef enum { HOLD_NOTHING, HOLD_VIEW, HOLD_ALL } Hold;

/* {0} has no memory: the next fit depends on the scene alone. */
typedef struct {
    double half_range[QUANTITY_COUNT]; /* of each plot's axis, about the ideal */
    double least_peak[QUANTITY_COUNT]; /* of its curves, which a log axis reaches under */
    double fitted_gain;                /* the automatic gain at zoom 1 */
    Box bounds;                        /* what the curve view shows at zoom 1 */
    double valley_width;               /* half the span of L in the valley chart; 0 if unsolved */
    double coefficient_peak;           /* the greatest size of φ's Bézier coefficients */
    LiftBounds lift_bounds;
    Hold held; /* while a drag is under way */
    /* The view of this kind of ring is kept, so that it stays where it was let go. */
    GripKind released;
} Scales;

/* Changes those that are not held, if they no longer suit the solution. */
void scales_fit(Scales *scales, const Scene *scene, const Solution *solution);

/* Holds them all, having widened those of the errors to show an |e| of `radial`. */
void scales_hold(Scales *scales, const Scene *scene, const Solution *solution, double radial);

/* The peak that the scene locks a quantity's axis to, or 0. */
double scales_locked_peak(const Scene *scene, Quantity quantity);

/* The peak for which a locked axis keeps the range that it has now. */
double scales_peak_to_lock(const Scales *scales, const Solution *solution, Quantity quantity);

/* How far the automatic gain may push the magnified curve at zoom 1. */
double scales_swing(const TrueArc *truth);

/* Half the height of the axis of φ's Bézier coefficients. */
double scales_coefficient_range(const Scales *scales);
