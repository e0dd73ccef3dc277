#include "study/workers.h"

#include <glib.h>

/* A frame has no more large panels than this. */
enum { MAX_WORKERS = 4 };

typedef struct {
    void (*job)(int index, void *data);
    void *data;
    int count;
    int next;
    int done;
    GMutex mutex;
    GCond finished;
} Batch;

int workers_count(void)
{
    static gsize count;
    if (g_once_init_enter(&count))
        g_once_init_leave(&count, MIN(g_get_num_processors(), MAX_WORKERS));
    return (int)count;
}

static void batch_clear(void *data)
{
    Batch *batch = data;
    g_mutex_clear(&batch->mutex);
    g_cond_clear(&batch->finished);
}

static void take_jobs(Batch *batch)
{
    for (int index; (index = g_atomic_int_add(&batch->next, 1)) < batch->count;) {
        batch->job(index, batch->data);
        g_mutex_lock(&batch->mutex);
        batch->done++;
        g_cond_signal(&batch->finished);
        g_mutex_unlock(&batch->mutex);
    }
}

/* A thread that wakes late finds no job left, and nobody has waited for it. */
static void help(void *batch, void *unused G_GNUC_UNUSED)
{
    take_jobs(batch);
    g_atomic_rc_box_release_full(batch, batch_clear);
}

/* NULL if the system grants no threads. */
static void *pool_new(void *unused G_GNUC_UNUSED)
{
    g_autoptr(GError) error = NULL;
    GThreadPool *pool = g_thread_pool_new(help, NULL, workers_count() - 1, TRUE, &error);
    return error == NULL ? pool : NULL;
}

void workers_run(int count, void (*job)(int index, void *data), void *data)
{
    static GOnce pool = G_ONCE_INIT;
    Batch *batch = g_atomic_rc_box_new0(Batch);
    batch->job = job;
    batch->data = data;
    batch->count = count;
    g_mutex_init(&batch->mutex);
    g_cond_init(&batch->finished);

    for (int i = 1; i < MIN(count, workers_count()) && g_once(&pool, pool_new, NULL) != NULL; i++)
        g_thread_pool_push(pool.retval, g_atomic_rc_box_acquire(batch), NULL);
    take_jobs(batch);

    g_mutex_lock(&batch->mutex);
    while (batch->done < count)
        g_cond_wait(&batch->finished, &batch->mutex);
    g_mutex_unlock(&batch->mutex);
    g_atomic_rc_box_release_full(batch, batch_clear);
}
