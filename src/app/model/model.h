/* The window's one Scene, solved, with its history. Every widget edits it and follows it.
 *
 * Signals: "changed"; "probe-moved", when nothing else has changed; "interrupted", before a change
 * that must not be part of a running drag or play; "stepped", when the history has changed;
 * "travelled", after an undo or a redo, with
 * whether that changed the lecture; and "message", with text for the viewer. */
#pragma once

#include <gio/gio.h>

#include "study/history.h"
#include "study/study.h"

#define ARC_TYPE_MODEL arc_model_get_type()
G_DECLARE_FINAL_TYPE(ArcModel, arc_model, ARC, MODEL, GObject)

ArcModel *arc_model_new(const Scene *scene);

const Study *arc_model_study(ArcModel *self);

/* A copy to edit and apply. */
Scene arc_model_scene(ArcModel *self);

/* One step for undo, unless a drag is under way. */
void arc_model_apply(ArcModel *self, const Scene *scene);

/* The same, and the curve that it replaces stays in view. */
void arc_model_apply_derived(ArcModel *self, const Scene *scene, Derivation derivation,
                             double distance);

/* For wheels: changes that follow each other closely make one step. */
void arc_model_apply_burst(ArcModel *self, const Scene *scene);

/* The document edits this. It is kept here so that undo takes it back along with the scene. */
Bookmark *arc_model_bookmark(ArcModel *self);

/* A run of STEP_WORDS, as typing makes, is one step. */
typedef enum { STEP_SCENE, STEP_LECTURE, STEP_WORDS } StepKind;

/* Starts a step for undo. Call it before editing the place or replacing the scene. */
void arc_model_begin_step(ArcModel *self, StepKind kind);

/* Shows a scene with its axes fitted afresh, so that it always appearance the same. */
void arc_model_replace(ArcModel *self, const Scene *scene);

void arc_model_forget_steps(ArcModel *self);

/* Sets a setting from typed text. If that is refused, a message says why. */
bool arc_model_set(ArcModel *self, const char *setting, const char *text);

/* The same, starting from an edited copy of the scene. */
bool arc_model_set_in(ArcModel *self, Scene scene, const char *setting, const char *text);

/* All changes between these two make one step. They may nest. */
void arc_model_begin_drag(ArcModel *self);
void arc_model_end_drag(ArcModel *self);

/* Keeps every scale from refitting under the pointer, with room for an |e| of `radial`. */
void arc_model_hold_scales(ArcModel *self, double radial);

/* Holds all but the errors' scales, which for α must follow them through many decades. */
void arc_model_hold_view(ArcModel *self);

void arc_model_release_scales(ArcModel *self);

/* The ring that the keys move. It is no step. */
void arc_model_select(ArcModel *self, Grip grip);

bool arc_model_can_undo(ArcModel *self);
bool arc_model_can_redo(ArcModel *self);
void arc_model_undo(ArcModel *self);
void arc_model_redo(ArcModel *self);

/* The t under the pointer, or NAN. It is shown in place of the scene's probe, and is no step. */
void arc_model_hover(ArcModel *self, double t);

/* The t that the views show, or NAN. */
double arc_model_probe(ArcModel *self);

void arc_model_say(ArcModel *self, const char *message);

/* Calls `update_follower(follower)` now and after each change, for as long as the follower lives.
 */
void arc_model_follow(ArcModel *self, void *follower, GCallback update_follower);

/* In a passage the pictures show other scenes than the model's, until it next changes. The signal
 * "passed" tells of each. It starts at `from`, and is known by the number returned. */
unsigned arc_model_begin_passage(ArcModel *self, const Study *from);

/* NULL ends it. False once it has ended. */
bool arc_model_pass(ArcModel *self, unsigned passage, const Scene *scene);

/* The study that the pictures show. */
const Study *arc_model_pictured(ArcModel *self);
