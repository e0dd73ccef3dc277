/* Writes a handout on a thread, and shows its progress if it takes long. */
#pragma once

#include <adwaita.h>

#include "lecture/lecture.h"

/* The outcome is told in the overlay, or over its window. */
void handout_job_start(AdwToastOverlay *toasts, const Lecture *lecture, const char *path);
