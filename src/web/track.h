/* The steps of a scene that a web page holds, and the sliders that choose among them. */
#pragma once

#include "interaction/controls.h"

enum { TRACK_MAX_SLIDERS = 2 };

typedef struct {
    Scene scene;  /* borrows the drawing of the track's own scene */
    double place; /* along a motion, its fraction; along one control, that control's number */
} Step;

typedef struct {
    Control control; /* CONTROL_MOTION, CONTROL_PROBE, or one that the scene lists */
    int stops;
} TrackSlider;

typedef struct {
    /* Of Step. First come all the sliders' stops, in which the last slider changes quickest. */
    GArray *steps;
    int slider_count;
    TrackSlider sliders[TRACK_MAX_SLIDERS];
    double seconds; /* that it takes to play; 0 if it does not */
    bool typed;     /* a number can be typed beside its slider */
    int still;      /* the scene as it was saved */
    int solved;     /* or −1 */
    int glide;      /* the first of the steps that lead up to `solved`, or −1 if sliders do */
    double glide_seconds;
} Track;

/* It has at least one step. */
Track track_of(const Study *study);
void track_clear(Track *track);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Track, track_clear)

static inline const Step *track_step(const Track *track, int index)
{
    return &g_array_index(track->steps, Step, index);
}

/* Whether the scene lists a control, or has a motion, that the track has no slider for. */
bool track_lacks_controls(const Track *track, const Scene *scene);

/* At any of its steps. */
bool track_reaches_target(const Track *track);

/* The name of one of its sliders, and its value in the study of a step. */
Phrase track_slider_name(const Track *track, int slider, const Study *study);
Phrase track_slider_value(const Track *track, int slider, const Study *study);
