/* The open lecture, if there is one, and the place in it.
 *
 * Signals: "changed" after any change; "listed" before that, when scenes have come, gone or moved.
 */
#pragma once

#include "app/model/model.h"
#include "lecture/lecture.h"

#define ARC_TYPE_DOCUMENT arc_document_get_type()
G_DECLARE_FINAL_TYPE(ArcDocument, arc_document, ARC, DOCUMENT, GObject)

ArcDocument *arc_document_new(ArcModel *model);

/* Where a lecture came from. */
typedef struct {
    const char *path;   /* of its file; may be NULL */
    const char *lesson; /* the name of a built-in one; may be NULL */
    bool unsaved;       /* it has changes that are in no file */
} Origin;

/* Takes the lecture, and shows the scene nearest to `index`. NULL closes it. Undo does not reach
 * back past this. */
void arc_document_open(ArcDocument *self, Lecture *lecture, Origin origin, int index);

/* Its strings are the document's. */
Origin arc_document_origin(ArcDocument *self);

/* Of the file, when it was last read or written here. */
const Digest *arc_document_digest(ArcDocument *self);

/* Gives up the unsaved changes, for a window that is about to close. */
void arc_document_abandon(ArcDocument *self);

/* These three are NULL without a lecture. */
const Lecture *arc_document_lecture(ArcDocument *self);
const Slide *arc_document_slide(ArcDocument *self);
const char *arc_document_path(ArcDocument *self);

int arc_document_length(ArcDocument *self);
int arc_document_index(ArcDocument *self);
bool arc_document_is_modified(ArcDocument *self);

/* Whether the view differs from the present scene in more than its probe. */
bool arc_document_has_strayed(ArcDocument *self);

/* Whether the present scene has an answer that is not shown yet. */
bool arc_document_withholds_answer(ArcDocument *self);
void arc_document_show_answer(ArcDocument *self);

/* The index of the lesson that follows this scene, which is the last of its own; or −1. */
int arc_document_next_lesson(ArcDocument *self);

/* An index past either end does nothing. */
void arc_document_go(ArcDocument *self, int index);

/* Adds the present view after the present scene, in a new lecture if none is open. */
void arc_document_add(ArcDocument *self);

/* These act on the present scene. */
void arc_document_update(ArcDocument *self);
void arc_document_move(ArcDocument *self, int steps);
void arc_document_set_words(ArcDocument *self, const char *title, const char *caption,
                            const char *answer);

/* As arc_document_move(), within the step for undo that that has begun. */
void arc_document_move_on(ArcDocument *self, int steps);

/* A lecture keeps at least one scene. */
void arc_document_remove(ArcDocument *self);

void arc_document_set_title(ArcDocument *self, const char *title);
bool arc_document_save(ArcDocument *self, const char *path, GError **error);
