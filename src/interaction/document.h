/* The open lecture, if there is one, and the place in it. */
#pragma once

#include "interaction/interaction.h"
#include "lecture/lecture.h"

/* Where a lecture came from. */
typedef struct {
    const char *path;   /* of its file; may be NULL */
    const char *lesson; /* the name of a built-in one; may be NULL */
    bool unsaved;       /* it has changes that are in no file */
} Provenance;

/* Takes the lecture, and shows the scene nearest to `index`. NULL closes it, and brings back the
 * scene from before it was opened. Undo does not reach back past this. */
void document_open(Interaction *self, Lecture *lecture, Provenance provenance, int index);
void document_open_lesson(Interaction *self, int lesson);

/* Takes the lecture as its file now has it. A view that the viewer has changed stays. */
void document_reload(Interaction *self, Lecture *lecture);

bool document_save(Interaction *self, const char *path, GError **error);

/* Gives up the unsaved changes, for a window that is about to close. */
void document_abandon(Interaction *self);

/* Its strings are the document's. */
Provenance document_provenance(const Interaction *self);

/* Of the file, when it was last read or written here. */
const Digest *document_digest(const Interaction *self);

/* These three are NULL without a lecture. */
const Lecture *document_lecture(const Interaction *self);
const Slide *document_slide(const Interaction *self);
const char *document_path(const Interaction *self);

int document_length(const Interaction *self);
int document_index(const Interaction *self);
bool document_is_modified(const Interaction *self);

/* Whether the view differs from the present scene in more than its probe, its place on the
 * motion and a lifted focus. The scene's solution, and the glide to it, are part of the scene. */
bool document_has_strayed(const Interaction *self);

/* Whether the present scene has an answer or a solution that is not shown yet. Showing it glides
 * to the solution. */
bool document_withholds_answer(const Interaction *self);
void document_show_answer(Interaction *self);

/* At the last scene of a lesson, the index of the lesson that follows; otherwise −1. */
int document_next_lesson(const Interaction *self);

/* An index past either end does nothing. */
void document_go(Interaction *self, int index);

/* True, having made the request "leave-scene", if going to another scene would discard a view that
 * someone has edited with the list of scenes open. document_leave() then goes there. */
bool document_asks_before(Interaction *self, int index);
void document_leave(Interaction *self);

/* As document_go(), but the pictures glide there if they can. */
void document_glide_to(Interaction *self, int index);

/* Adds the present view after the present scene, in a new lecture if none is open. The lecture
 * must have room for it. */
void document_add(Interaction *self);

/* The rest need a lecture, and act on its present scene. */

/* Says so, and is true, if the lecture is near the limit on a file's size or past it. */
bool document_warn_of_size(Interaction *self);

/* Stores the present view in it. */
void document_update(Interaction *self);

/* Sets one of its settings, and the view's with it. If that is refused, a message says why. */
bool document_stage(Interaction *self, const char *setting, const char *text);

/* As that for its solution, and the view goes back to the start. */
void document_stage_solution(Interaction *self, const char *text);

/* The lecture must have another scene. */
void document_remove(Interaction *self);

/* The moves of one drag make one step for undo: all but the first are `continued`. */
void document_move(Interaction *self, int index, bool continued);

/* Typing makes one step for undo, until something else is done. */
void document_set_words(Interaction *self, const char *title, const char *caption,
                        const char *answer);
void document_set_title(Interaction *self, const char *lecture_title);
