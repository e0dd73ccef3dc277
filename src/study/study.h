/* A scene, solved and scaled: all that the panels need to draw it. */
#pragma once

#include "scene/focus.h"
#include "scene/pages.h"
#include "study/grip.h"
#include "study/motion-scales.h"

/* Starts as {0}. */
typedef struct {
    Scene scene; /* holds a reference to its drawing */
    Solution solution;
    Scales scales;
    MotionScales motion_scales;
    Grip selection;  /* the ring that the arrow keys move */
    bool unlimited;  /* every control works, whatever the scene offers */
    bool off_limits; /* the curve was changed in a way that the exercise does not offer */
} Study;

void study_clear(Study *study);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Study, study_clear)

/* The caller clears it. */
Study study_copy(const Study *study);

/* Solves only what has changed. */
void study_update(Study *study, const Scene *scene);

/* Shows a given curve in place of the scene's own. The methods are solved for the arc it spans. */
void study_show(Study *study, const Scene *scene, Subject *subject);

static inline bool study_has_drawing(const Study *study)
{
    return study->solution.kind != CURVE_OF_METHOD;
}

/* Whether the curve is a drawing's arc, or stands in the place of one. */
static inline bool study_has_drawn_arc(const Study *study)
{
    return curve_has_drawn_arc(study->solution.kind);
}

/* The arcs of its drawing, borrowed from the study. NULL without a drawing. */
static inline const ArcList *study_arcs(const Study *study)
{
    return study->solution.measurement.arcs;
}

static inline bool study_shows(const Study *study, PanelId panel)
{
    return scene_shows(&study->scene, study->solution.kind, panel);
}

/* Whether it shows any panel of the page. */
static inline bool study_shows_page(const Study *study, Page page)
{
    return scene_shows_page(&study->scene, study->solution.kind, page);
}

/* Whether it shows a page with all its panels, and not a choice of panels. */
static inline bool study_shows_whole_page(const Study *study)
{
    const PanelId filling = scene_filling(&study->scene, study->solution.kind);
    return filling == PANEL_ALL || filling == PANEL_PAGE;
}

/* Whether it shows a chart or a table of several methods. */
static inline bool study_lists_methods(const Study *study)
{
    return scene_lists_methods(&study->scene, study->solution.kind);
}

/* In the radius's unit; NAN if that has no known size. */
static inline double study_tolerance(const Study *study)
{
    return scene_tolerance(&study->scene, &study->solution.measurement);
}

static inline int study_segments(const Study *study)
{
    return study->solution.subject != NULL ? subject_segments(study->solution.subject)
                                           : study->solution.arc.segments;
}

/* Whether the subject's points can be dragged. */
static inline bool study_has_draggable_points(const Study *study)
{
    return study->solution.subject != NULL && study->solution.subject->congruent &&
           curve_has_method(study->solution.kind);
}

/* Whether the scene's own few controls stand in place of the usual ones. */
static inline bool study_limits_controls(const Study *study)
{
    return !study->unlimited && scene_limits_controls(&study->scene);
}

/* Whether the viewer may change this setting. */
bool study_offers(const Study *study, const char *setting);

/* Whether a mark that is such a grip is drawn as a ring, and can be dragged. */
bool study_offers_grip(const Study *study, Grip grip);

/* What the subject is called: by its method, or by its place in the drawing. */
Phrase study_name(const Study *study);

/* The greatest error of the subject and the compared methods. */
static inline double study_peak(const Study *study, Quantity quantity)
{
    return study->solution.peaks[quantity].high;
}

/* The subject's L, or NAN. */
static inline double study_handle(const Study *study)
{
    return study->solution.subject != NULL ? study->solution.subject->handle : NAN;
}

/* The arc with another method in place of its own. */
Arc study_arc_with(const Study *study, MethodId method);

/* The place of a method among the compared ones that are drawn, or −1. */
int study_compared_index(const Study *study, MethodId method);

/* The one segment that plots and constructions show: the one with the greatest error. */
int study_focus_segment(const Study *study);

/* The target's deviation at radius 1; 0 if there is none. */
static inline double study_target(const Study *study)
{
    return study->scene.target.deviation / study->solution.truth.radius;
}

bool study_meets_target(const Study *study);

/* Whether the subject's error is more than a locked or held axis has room for. */
bool study_is_off_scale(const Study *study, Quantity quantity);
