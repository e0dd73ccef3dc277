#include "app/history.h"

enum { MAX_STEPS = 1000 };

void history_clear(History *history)
{
    g_queue_clear_full(&history->past, g_free);
    g_queue_clear_full(&history->future, g_free);
}

void history_record(History *history, const Scene *before)
{
    g_queue_clear_full(&history->future, g_free);
    g_queue_push_head(&history->past, g_memdup2(before, sizeof *before));
    if (history->past.length > MAX_STEPS)
        g_free(g_queue_pop_tail(&history->past));
}

static bool step(GQueue *from, GQueue *to, Scene *scene)
{
    Scene *other = g_queue_pop_head(from);
    if (other == NULL)
        return false;
    const Scene present = *scene;
    *scene = *other;
    *other = present;
    g_queue_push_head(to, other);
    return true;
}

bool history_undo(History *history, Scene *scene)
{
    return step(&history->past, &history->future, scene);
}

bool history_redo(History *history, Scene *scene)
{
    return step(&history->future, &history->past, scene);
}
