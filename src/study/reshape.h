/* The edits that make one curve from another. Each sets `scene` to the study's, changed, and is
 * false if it does not apply. */
#pragma once

#include "study/study.h"

/* Turns the method to `free`, and keeps the curve as it is. */
bool reshape_free(const Study *study, Scene *scene);

/* Moves a point, and its mirror point unless `alone`. `to` is on the unit circle's first segment.
 */
bool reshape_point(const Study *study, int index, Point to, bool alone, Scene *scene);

/* Sets a point's weight, and its mirror point's unless `alone`. False for a weight that would make
 * a pole. The circle's own weight on its own quadratic gives `rational`. */
bool reshape_weight(const Study *study, int index, double weight, bool alone, Scene *scene);

/* As far toward `weight` as a drag may go: it stops short of a pole. The study has a subject. */
double reshape_limit_weight(const Study *study, int index, double weight, bool alone);

/* Rounded to what one `step` can tell apart; or, within `snap_steps` steps, 1 or the middle weight
 * that makes a quadratic a circle. */
double reshape_snap_weight(const Study *study, int index, double weight, double step,
                           double snap_steps);

bool reshape_raise(const Study *study, Scene *scene);

/* `distance` is how far the curve moves, at radius 1. */
bool reshape_lower(const Study *study, bool keep_ends, Scene *scene, double *distance);

/* The curve with these zeros, if it can span θ. */
bool reshape_zeros(const Study *study, const Zeros *zeros, Scene *scene);

bool reshape_add_zeros(const Study *study, Scene *scene);

/* The selected pair, or else the innermost. */
bool reshape_remove_zeros(const Study *study, Scene *scene);

/* One step of Remez's exchange. */
bool reshape_level(const Study *study, Scene *scene);

typedef enum {
    EXACT_QUADRATIC,
    EXACT_WIDE_QUADRATIC,
    EXACT_CUBIC,
    EXACT_QUINTIC,
    EXACT_COUNT
} ExactCurve;

Scene reshape_exact(const Study *study, ExactCurve which);

/* For any edit of the study's scene: free points that it leaves as they were follow its new θ. */
Scene reshape_following_span(const Study *study, const Scene *edited);
