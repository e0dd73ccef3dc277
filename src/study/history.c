#include "study/history.h"

/* A step that holds a lecture may hold megabytes. */
enum { MAX_STEPS = 1000, MAX_LECTURES = 100 };

typedef struct {
    Scene scene; /* holds a reference to its drawing */
    Origin origin;
    Bookmark bookmark;
    bool edits_lecture;
} Step;

static void step_free(void *data)
{
    Step *step = data;
    g_clear_pointer(&step->bookmark.lecture, lecture_free);
    scene_unref_drawing(&step->scene);
    g_free(step);
}

void history_clear(History *history)
{
    g_queue_clear_full(&history->past, step_free);
    g_queue_clear_full(&history->future, step_free);
    g_queue_clear_full(&history->aside, step_free);
}

void history_prepare(History *history, bool may_be_cancelled)
{
    g_queue_clear_full(&history->aside, step_free);
    if (may_be_cancelled) {
        history->aside = history->future;
        g_queue_init(&history->future);
    }
}

void history_record(History *history, const Scene *scene, Origin origin, const Bookmark *bookmark,
                    bool edits_lecture)
{
    Step *step = g_new(Step, 1);
    *step = (Step){*scene, origin, {NULL, bookmark->slide}, edits_lecture};
    scene_ref_drawing(scene);
    if (edits_lecture && bookmark->lecture != NULL)
        step->bookmark.lecture = lecture_copy(bookmark->lecture);
    g_queue_clear_full(&history->future, step_free);
    g_queue_push_head(&history->past, step);
    int lectures = 0;
    guint kept = 0;
    for (const GList *link = history->past.head;
         link != NULL && kept < MAX_STEPS && lectures < MAX_LECTURES; link = link->next, kept++)
        lectures += ((const Step *)link->data)->edits_lecture;
    while (history->past.length > kept)
        step_free(g_queue_pop_tail(&history->past));
}

Travel history_travel(History *history, bool forward, Scene *scene, Origin *origin,
                      Bookmark *bookmark)
{
    Step *step = g_queue_pop_head(forward ? &history->future : &history->past);
    if (step == NULL)
        return TRAVEL_NOWHERE;
    const Step other = *step;
    step->scene = *scene;
    step->bookmark.slide = bookmark->slide;
    step->origin = *origin;
    *scene = other.scene;
    *origin = other.origin;
    bookmark->slide = other.bookmark.slide;
    if (step->edits_lecture) {
        step->bookmark.lecture = bookmark->lecture;
        bookmark->lecture = other.bookmark.lecture;
    }
    g_queue_push_head(forward ? &history->past : &history->future, step);
    return step->edits_lecture ? TRAVEL_OTHER_LECTURE : TRAVEL_SAME_LECTURE;
}

void history_forget_undone(History *history)
{
    g_queue_clear_full(&history->future, step_free);
    history->future = history->aside;
    g_queue_init(&history->aside);
}
