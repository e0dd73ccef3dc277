/* Writing FILE.arcscope. */
#pragma once

#include "lecture/lecture.h"

/* With the comments, unknown keys and unknown sections that were read. The caller frees it. */
char *lecture_serialise(const Lecture *lecture);

/* A lecture that could not be read back, such as one without scenes, is refused. */
bool lecture_save(const Lecture *lecture, const char *path, GError **error);

/* One scene as a lecture of its own. The caller frees it. */
char *lecture_serialise_scene(const Scene *scene);
