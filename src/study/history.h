/* The states to go back and forward to. */
#pragma once

#include "lecture/lecture.h"
#include "study/origin.h"

/* The open lecture, or NULL, and the index of the scene that was last shown. */
typedef struct {
    Lecture *lecture;
    int slide;
} Bookmark;

/* Starts as {0}. */
typedef struct {
    GQueue past; /* the newest at the head */
    GQueue future;
    GQueue aside; /* the future from before the newest step, if that may yet be cancelled */
} History;

void history_clear(History *history);

/* Call it before each history_record(). A step that may be cancelled keeps the future for that. */
void history_prepare(History *history, bool may_be_cancelled);

/* Notes what a change is about to replace. The lecture is copied only if it is to be edited. */
void history_record(History *history, const Scene *scene, Origin origin, const Bookmark *bookmark,
                    bool edits_lecture);

typedef enum { TRAVEL_NOWHERE, TRAVEL_SAME_LECTURE, TRAVEL_OTHER_LECTURE } Travel;

/* Swaps the scene, the origin and the bookmark for the ones before, or after. References are
 * swapped with them: the caller holds one to the drawing of `scene` both going in and coming out.
 */
Travel history_travel(History *history, bool forward, Scene *scene, Origin *origin,
                      Bookmark *bookmark);

/* For the newest step, once it has been undone: it is as if it had never been taken. */
void history_forget_undone(History *history);
