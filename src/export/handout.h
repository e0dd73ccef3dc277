/* A whole lecture as a PDF. */
#pragma once

#include "lecture/lecture.h"
#include <gio/gio.h>

typedef void (*HandoutProgress)(int pages_done, int pages, void *data);

/* A PDF with a page for each scene. It may run on any thread, where it also calls `progress`. */
bool handout_save(const Lecture *lecture, const char *path, HandoutProgress progress, void *data,
                  GCancellable *cancellable, GError **error);

/* As figure_check(), for every page. */
void handout_check(const Lecture *lecture, GPtrArray *warnings);
