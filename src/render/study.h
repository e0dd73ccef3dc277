/* A scene, solved and scaled: all that the panels need to draw it. */
#pragma once

#include "render/phrase.h"
#include "render/quantity.h"
#include "render/rect.h"
#include "scene/scene.h"

/* A plain value that starts as {0}. It remembers its scales from one scene to the next, so that
 * they hold still through small changes. */
typedef struct {
    Scene scene;
    Arc arc;        /* with the tolerance applied */
    Phrase problem; /* why the scene cannot be had as asked; empty if it can */
    Solution subject;
    Solution compared[SCENE_MAX_COMPARED]; /* not solved where it is the subject's own method */

    double half_range[QUANTITY_COUNT]; /* of each plot's axis, about the ideal */
    double fitted_gain;                /* the automatic gain at zoom 1 */
    Rect bounds;                       /* what the curve view shows at zoom 1, with y upward */
    double valley_width;               /* half the span of L in the valley chart; 0 if unsolved */
    bool held;                         /* a drag is under way: the bounds and the valley stay */
    unsigned long solves;              /* how often it has solved, for tests to count */
} Study;

/* Solves only what has changed. */
void study_update(Study *study, const Scene *scene);

/* Forgets the scales, so that the next update fits them afresh. */
void study_refit(Study *study);

/* The greatest error of the subject and the compared methods. */
double study_peak(const Study *study, Quantity quantity);

/* The arc with another method in place of its own. */
Arc study_arc_with(const Study *study, MethodId method);

/* The place of a method among the compared ones that are drawn, or −1. */
int study_compared_index(const Study *study, MethodId method);

/* The one segment that plots and constructions show: the one with the greatest error. */
int study_focus_segment(const Study *study);

/* How far the automatic gain may push the magnified curve at zoom 1. */
double study_swing(const Study *study);
