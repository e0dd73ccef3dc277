#include "cli/watch.h"

#include <errno.h>
#include <glib/gi18n.h>
#include <semaphore.h>
#include <signal.h>
#include <stdio.h>

#define FIRST_SHOWING (G_TIME_SPAN_SECOND / 2)
#define BETWEEN_SHOWINGS (G_TIME_SPAN_SECOND / 10)

static const int ending_signals[] = {SIGINT, SIGTERM, SIGHUP};

/* A handler may do next to nothing, so it only wakes a thread that does the cancelling. */
static sem_t wakening;
static volatile sig_atomic_t caught;

static void on_signal(int number)
{
    caught = number;
    sem_post(&wakening);
}

static void *cancel_when_woken(void *cancellable)
{
    while (sem_wait(&wakening) != 0 && errno == EINTR)
        continue;
    g_cancellable_cancel(cancellable);
    return NULL;
}

/* A signal that is ignored, as under nohup, stays so. A second one ends the program at once. */
static void handle_signals(void (*handler)(int))
{
    const struct sigaction action = {.sa_handler = handler,
                                     .sa_flags = (int)(SA_RESETHAND | SA_RESTART)};
    for (size_t i = 0; i < G_N_ELEMENTS(ending_signals); i++) {
        struct sigaction old;
        if (sigaction(ending_signals[i], NULL, &old) == 0 && old.sa_handler != SIG_IGN)
            sigaction(ending_signals[i], &action, NULL);
    }
}

static void show_count(int done, int all, void *data)
{
    Watch *watch = data;
    const gint64 now = g_get_monotonic_time();
    /* This is GLib's way to ask whether it is a terminal. */
    if (!g_log_writer_supports_color(fileno(stderr)) ||
        (now < watch->next_showing && !(watch->shown && done == all)))
        return;
    fputc('\r', stderr);
    fprintf(stderr,
            watch->counting == COUNTING_PAGES    ? _("Page %d of %d")
            : watch->counting == COUNTING_FRAMES ? _("Frame %d of %d")
                                                 : _("Scene %d of %d"),
            done, all);
    watch->shown = true;
    watch->next_showing = now + BETWEEN_SHOWINGS;
}

const Progress *watch_start(Watch *watch, Counting counting)
{
    *watch = (Watch){.progress = {g_cancellable_new(), show_count, watch},
                     .counting = counting,
                     .next_showing = g_get_monotonic_time() + FIRST_SHOWING};
    sem_init(&wakening, 0, 0);
    watch->listener =
        g_thread_try_new("signals", cancel_when_woken, watch->progress.cancellable, NULL);
    if (watch->listener != NULL)
        handle_signals(on_signal);
    return &watch->progress;
}

void watch_clear(Watch *watch)
{
    if (watch->shown)
        fputc('\n', stderr);
    if (watch->listener != NULL) {
        handle_signals(SIG_DFL);
        sem_post(&wakening);
        g_thread_join(watch->listener);
    }
    g_clear_object(&watch->progress.cancellable);
    if (caught != 0)
        raise(caught);
}
