/* Watches long work from a terminal. It shows a count once the work has taken a while, and lets a
 * signal cancel the work, so that it can clear up before the signal ends the program. */
#pragma once

#include "import/progress.h"

typedef enum { COUNTING_PAGES, COUNTING_FRAMES, COUNTING_SCENES } Counting;

/* Starts as {0}. There is one at a time. */
typedef struct {
    Progress progress;
    Counting counting;
    gint64 next_showing;
    bool shown;
    GThread *listener;
} Watch;

const Progress *watch_start(Watch *watch, Counting counting);

/* After a signal it does not return. */
void watch_clear(Watch *watch);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Watch, watch_clear)
