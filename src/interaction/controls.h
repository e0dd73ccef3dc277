/* The sliders, lists and fields round the stage: which of them apply, and what they say. All of
 * this depends on the scene alone. */
#pragma once

#include "study/study.h"

typedef enum {
    /* These have a Slider. A list is a slider with whole positions. */
    CONTROL_ALPHA,
    CONTROL_SEGMENTS,
    CONTROL_METHOD,
    CONTROL_DEGREE,
    CONTROL_ENDS,
    CONTROL_HANDLE,
    CONTROL_RHO,
    CONTROL_RATIO,
    CONTROL_CONIC,
    CONTROL_FIT,
    CONTROL_KIND,
    CONTROL_UNIT,
    CONTROL_TOLERANCE_UNIT,
    CONTROL_GRID,
    CONTROL_GAIN,
    CONTROL_PROBE,
    CONTROL_MOTION, /* the scene's own */
    CONTROL_SLIDER_COUNT,

    /* These are only typed. */
    CONTROL_RADIUS = CONTROL_SLIDER_COUNT,
    CONTROL_START,
    CONTROL_ROTATION,
    CONTROL_CENTRE,
    CONTROL_TOLERANCE,
    CONTROL_WITHIN,
    CONTROL_WEIGHTS,

    /* The buttons for a curve of the viewer's own. */
    CONTROL_POINT_TOOLS,
    CONTROL_ZERO_TOOLS,
    CONTROL_COUNT,
} Control;

/* Why it does not apply, translated; or NULL if it does. */
const char *control_obstacle(const Study *study, Control control);

/* As control_obstacle(), but whether or not the scene offers it. */
const char *control_misfit(const Study *study, Control control);

/* Why the scene does not let this setting be changed, translated; or NULL if it does. */
const char *setting_withheld(const Study *study, const char *setting);

/* A control that belongs to some curves only is hidden for the others. The rest keep their place,
 * and are dimmed where they do not apply. A scene that lists its controls shows just those. */
bool control_is_shown(const Study *study, Control control);

/* The setting that is typed into its field, or NULL if it has no field. */
const char *control_setting(Control control);

/* The scene that its field shows and edits. L and the weights are those of the curve on screen. */
Scene control_scene(const Study *study, Control control);

/* For its field: the value in force, also where the scene leaves that to be chosen. A length comes
 * without its unit, which has a list of its own. */
Phrase control_text(const Study *study, Control control);

/* The lines beside the three sliders. */
typedef struct {
    const char *method; /* its name, or words that say that no method drew the curve */
    Phrase span;
    Phrase formula;
    Phrase summary;
} ControlWords;

ControlWords controls_describe(const Study *study);
