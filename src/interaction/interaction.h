/* All that the window does, without the window. It takes input and the time as arguments, holds
 * the study, the history and the lecture, and tells an observer what has changed.
 *
 * This header has the scene and its history. The rest is in the headers beside it. Times are
 * seconds on any steady clock. */
#pragma once

#include "render/figure/layout.h"

typedef struct Interaction Interaction;

typedef enum {
    CHANGED_STUDY = 1 << 0,    /* in more than its probe */
    CHANGED_PICTURE = 1 << 1,  /* the pictured study; always along with CHANGED_STUDY, too */
    CHANGED_PROBE = 1 << 2,    /* the t that the views mark */
    CHANGED_HISTORY = 1 << 3,  /* a step was added, undone or redone */
    CHANGED_LECTURE = 1 << 4,  /* its words, its file or the place in it */
    CHANGED_SLIDES = 1 << 5,   /* scenes have come, gone or moved; along with CHANGED_LECTURE */
    CHANGED_PLAYBACK = 1 << 6, /* a motion has started or stopped */
    CHANGED_SCREEN = 1 << 7,   /* which parts of the window show */
    CHANGED_FOCUS = 1 << 8,    /* the keys should go to the panel of the selected ring */
    CHANGED_WHOLE = 1 << 9,    /* the scene was replaced, as by a step or an undo, and not edited */
    CHANGED_POINTER = 1 << 10, /* the lit ring or the hint, which also follow the study */
} Change;

/* All but news are out of date after the next step. */
typedef enum { MESSAGE_NEWS, MESSAGE_UNDOABLE, MESSAGE_REFUSAL } MessageKind;

/* Any of the functions may be NULL. */
typedef struct {
    void (*changed)(unsigned changes, void *data); /* of Change */
    void (*say)(const char *message, MessageKind kind, void *data);
    void (*request)(const char *command, void *data); /* one that only a window can carry out */
    void *data;
} Observer;

Interaction *interaction_new(const Scene *scene, Observer observer);
void interaction_free(Interaction *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Interaction, interaction_free)

const Study *interaction_study(const Interaction *self);

/* The study that the pictures show. It lags behind the other during a glide. */
const Study *interaction_pictured(const Interaction *self);

/* The t that the views mark, or NAN. */
double interaction_probe(const Interaction *self);

/* Takes an edited copy of the scene. That is one step for undo, unless it is part of a drag or of a
 * motion. */
void interaction_edit(Interaction *self, const Scene *scene);

/* Shows another scene, with its scales fitted afresh, as one step for undo. */
void interaction_replace(Interaction *self, const Scene *scene);

/* As interaction_replace(), but with no step for undo: for a view that comes back from an earlier
 * run. */
void interaction_restore(Interaction *self, const Scene *scene);

/* Shows a drawing's worst arc. */
void interaction_open_drawing(Interaction *self, const Drawing *drawing);

/* `index` is the arc's place in the drawing's ArcList. */
void interaction_choose_arc(Interaction *self, int index);

/* The method that the command "back" returns to. */
MethodId interaction_origin(const Interaction *self);

/* Whether the curve is one that a lecture's scene came with, or was made from one. There is then no
 * way back to offer, and in an exercise it might give away the answer. */
bool interaction_curve_is_given(const Interaction *self);

/* Tells the viewer of something that has happened, or was refused. */
void interaction_say(Interaction *self, MessageKind kind, const char *message);

/* The stage is the area that the panels share. A bar of controls takes the top of its panel. */
void interaction_set_stage(Interaction *self, const Theme *theme, Point size);
void interaction_set_widget_room(Interaction *self, WidgetRoom room);
void interaction_set_bar_height(Interaction *self, PanelId panel, double height);

/* Where the panels are on the stage, bars included. */
Layout interaction_layout(const Interaction *self);

/* A point in a panel's own coordinates, with all that is needed to tell what lies there. */
Press interaction_press_at(const Interaction *self, PanelId panel, Point point);
