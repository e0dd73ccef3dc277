/* The scenes to go back and forward to. */
#pragma once

#include "scene/scene.h"

/* Starts as {0}. */
typedef struct {
    GQueue past; /* of Scene, the newest at the head */
    GQueue future;
} History;

void history_clear(History *history);

/* Notes the scene that a change is about to replace. */
void history_record(History *history, const Scene *before);

/* Each swaps `scene` for its neighbour, and is false if there is none. */
bool history_undo(History *history, Scene *scene);
bool history_redo(History *history, Scene *scene);
