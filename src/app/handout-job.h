/* Writes a handout on a thread, and shows its progress if it takes long. */
#pragma once

#include "app/window.h"

void handout_job_start(ArcWindow *window, const Lecture *lecture, const char *path);
