/* Exports that take a while. Each copies what it needs, and is written on a thread. */
#pragma once

#include "app/common/toaster.h"
#include "film/film.h"
#include "lecture/lecture.h"

void handout_job_start(ArcToaster *toaster, const Lecture *lecture, const char *path);
void web_page_job_start(ArcToaster *toaster, const Lecture *lecture, const char *path);
void course_job_start(ArcToaster *toaster, const char *folder);

/* `number` names its scene in warnings, from 1. */
void film_job_start(ArcToaster *toaster, const Film *film, int number, const char *path);
