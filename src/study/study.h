/* A scene, solved and scaled: all that the panels need to draw it. */
#pragma once

#include "geometry/measure/quantity.h"
#include "scene/scene.h"
#include "study/grip.h"
#include "text/phrase.h"

/* The view is the curve view's bounds and the valley's width. */
typedef enum { HOLD_NOTHING, HOLD_VIEW, HOLD_ALL } Hold;

typedef enum { DERIVED_BY_LOWERING, DERIVED_BY_LEVELLING, DERIVED_FROM_DRAWING } Derivation;

/* The curve that the subject has just been made from. It is shown until the arc changes again. */
typedef struct {
    Subject *subject; /* NULL if there is none */
    Derivation derivation;
    double distance; /* after lowering: the greatest, at equal t */
    Arc result;
} Earlier;

/* Starts as {0}. It remembers its scales from one scene to the next, so that they hold still
 * through small changes. */
typedef struct {
    Scene scene;
    Arc arc;        /* with the tolerance applied */
    TrueArc truth;  /* the subject's, or the arc's if there is none */
    Phrase problem; /* why the scene cannot be had as asked; empty if it can */

    Subject *subject;                      /* NULL out of reach */
    Subject *compared[SCENE_MAX_COMPARED]; /* NULL too for the subject's own method */

    DrawnArc drawn;    /* the drawing's arc */
    Subject *original; /* its curve; NULL if there is none */

    Earlier earlier;
    Zeros zeros;   /* the subject's that can be dragged; may be none */
    Arc origin;    /* the last with a named method, to go back to; or all 0 */
    Grip selected; /* the arrow keys move it */

    /* The drift's and the speed's are kept up only while their page is shown. */
    Range errors[QUANTITY_COUNT]; /* the subject's */
    Range peaks[QUANTITY_COUNT];  /* the least that is not 0, and the greatest, of all the curves */
    double half_range[QUANTITY_COUNT]; /* of each plot's axis, about the ideal */

    double fitted_gain;      /* the automatic gain at zoom 1 */
    Box bounds;              /* what the curve view shows at zoom 1 */
    double valley_width;     /* half the span of L in the valley chart; 0 if unsolved */
    double coefficient_peak; /* the greatest size of φ's Bézier coefficients */
    double phi_peak;         /* the greatest |φ| that their chart makes room for */
    Box lift_bounds; /* what the cone's view shows: x is the distance from its axis, and y is w */
    Hold held;       /* while a drag is under way */

    Arc solved_for[1 + SCENE_MAX_COMPARED]; /* the subject, then the compared ones */
    unsigned long solves;                   /* how often it has solved, for tests to count */
} Study;

void study_clear(Study *study);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Study, study_clear)

/* The caller clears it. */
Study study_copy(const Study *study);

/* Solves only what has changed. */
void study_update(Study *study, const Scene *scene);

/* Shows a given curve in place of the scene's own. The methods are solved for the arc it spans. */
void study_show(Study *study, const Scene *scene, Subject *subject);

/* Holds the scales, having widened those of the errors to show an |e| this great. */
void study_hold(Study *study, double radial);

/* Keeps the subject to be shown beside the next, which is that of `result`. */
void study_keep_earlier(Study *study, const Arc *result, Derivation derivation, double distance);

/* Forgets the scales, so that the next update fits them afresh. */
void study_refit(Study *study);

static inline int study_segments(const Study *study)
{
    return study->subject != NULL ? subject_segments(study->subject) : study->arc.segments;
}

/* Whether the subject's points can be dragged. */
static inline bool study_is_pliable(const Study *study)
{
    return study->subject != NULL && study->subject->congruent && !scene_is_drawn(&study->scene);
}

/* What the subject is called: by its method, or by its place in the drawing. */
Phrase study_name(const Study *study);

/* The greatest error of the subject and the compared methods. */
static inline double study_peak(const Study *study, Quantity quantity)
{
    return study->peaks[quantity].high;
}

/* The subject's L, or NAN. */
static inline double study_handle(const Study *study)
{
    return study->subject != NULL ? study->subject->handle : NAN;
}

/* The arc with another method in place of its own. */
Arc study_arc_with(const Study *study, MethodId method);

/* The place of a method among the compared ones that are drawn, or −1. */
int study_compared_index(const Study *study, MethodId method);

/* The one segment that plots and constructions show: the one with the greatest error. */
int study_focus_segment(const Study *study);

/* How far the automatic gain may push the magnified curve at zoom 1. */
double study_swing(const Study *study);

/* The target's deviation at radius 1; 0 if there is none. */
static inline double study_target(const Study *study)
{
    return study->scene.target.deviation / study->truth.radius;
}

bool study_meets_target(const Study *study);

/* Whether the subject's error is more than a locked or held axis has room for. */
bool study_is_off_scale(const Study *study, Quantity quantity);
