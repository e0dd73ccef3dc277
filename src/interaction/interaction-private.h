/* The state of an Interaction, and what its parts share. */
#pragma once

#include "interaction/gearing.h"
#include "interaction/interaction.h"
#include "interaction/motion.h"
#include "study/history.h"

/* What the latest step for undo was opened by. More of the same joins that step. */
typedef enum { STEP_CLOSED, STEP_GESTURE, STEP_BURST, STEP_TYPING, STEP_REORDERING } OpenStep;

/* A slider that is still held when its drag is interrupted does nothing until it is let go. */
typedef enum { SLIDER_FREE, SLIDER_HELD, SLIDER_INTERRUPTED } SliderHold;

typedef enum { DRAG_NONE, DRAG_PICK, DRAG_GRIP, DRAG_SHIFT } DragKind;

typedef struct {
    DragKind kind;
    PanelId panel;
    Point start;
    Point last;
    GripDrag grip;
    Gearing gearing; /* once the grip has begun to move */
    bool alone;      /* in the latest step, the point left its mirror point behind */
} Drag;

typedef struct {
    bool present; /* over a panel */
    PanelId panel;
    Point point;
    Grip grip;    /* the ring that was under it when it last moved */
    double hover; /* the t under it, which is shown in place of the scene's probe; or NAN */
    bool rests;   /* it has not moved since the scene was replaced */
} Pointer;

typedef struct {
    Motion motion; /* MOTION_NONE at rest */
    double fraction;
    bool backward;
    double last_tick; /* NAN before the first */
    Scene shown;      /* by the latest frame; it is only compared */
    Study gliding;    /* what the pictures show during a glide */
} Playback;

typedef struct {
    Bookmark bookmark;
    char *path;
    char *lesson;
    Digest digest;
    Scene before; /* what was shown when the lecture was opened; holds a reference to its drawing */
    bool was_opened;   /* and not begun from the view on screen */
    size_t typed_size; /* of its file, while words are being typed */
    bool modified;
    bool answer_shown;
    bool helped;      /* in the present exercise, by something that it does not offer */
    int next_lesson;  /* that follows this one, or −1 */
    int wanted_slide; /* while the viewer is asked whether to leave an edited view for it */
} Document;

typedef struct {
    bool presenting;
    bool blank;
    bool tools_called; /* by the pointer at the top edge */
    bool tools_kept;   /* by a key or a click */
    bool sliders_hidden;
    bool lists_scenes;
    bool shows_options;
    bool pointing;
} ScreenState;

struct Interaction {
    Observer observer;
    unsigned changes; /* of Change, not yet told */
    double now;

    Study study;
    Origin origin;
    Origin step_origin;     /* as it was when the latest step began */
    Scales scales_at_press; /* of a panel or a slider, for Escape to bring back */
    Scene before_drawing;   /* the latest scene that had no drawing */
    PanelId selection_panel;
    History history;
    OpenStep open_step;
    double last_burst;
    Document document;

    Theme theme;
    Point stage_size;
    WidgetRoom widget_room;
    double bar_heights[PANEL_READOUT + 1];
    ScreenState screen;

    Pointer pointer;
    Drag drag;
    SliderHold slider;
    Playback playback;
    bool plays_alpha; /* Play moves α, and not the probe */
    bool animates;
};

/* Tells the observer of these changes, and of any that were only noted. */
void interaction_announce(Interaction *self, unsigned changes);

void interaction_request(Interaction *self, const char *command);

/* As interaction_edit(), for wheels and arrow keys: edits in quick succession make one step. */
void interaction_edit_in_burst(Interaction *self, const Scene *scene);

/* As interaction_edit(), and the curve that it replaces stays in view. */
void interaction_edit_derived(Interaction *self, const Scene *scene, Derivation derivation,
                              double distance);

/* As interaction_edit(), to another place on the scene's motion. */
void interaction_edit_along(Interaction *self, const Scene *scene);

/* Selects a ring for the arrow keys. That is no step. */
void interaction_select(Interaction *self, Grip grip);

/* The rest only note their changes, for the caller to announce. */

/* Ends the drag, the motion and the open step, before a change that is part of none of them. */
void interaction_interrupt(Interaction *self);

/* Lets held scales fit the curve again. */
void interaction_free_scales(Interaction *self);

void interaction_end_drag(Interaction *self);
void interaction_end_motion(Interaction *self);

/* Takes back the drag of a panel or a slider, and leaves no step for undo. False if there is none.
 */
bool interaction_cancel_drag(Interaction *self);

/* Once nothing is dragged or played any more, the next edit is a step of its own. */
void interaction_end_gesture(Interaction *self);

/* Interrupts, and starts a step for undo. */
void interaction_begin_step(Interaction *self, bool edits_lecture);

/* Shows a scene with its scales fitted afresh, so that it looks the same whatever came before. */
void interaction_show(Interaction *self, const Scene *scene);

/* Undoes or redoes a step. There must be one. */
void interaction_travel(Interaction *self, bool forward);
