/* Reading a lecture from a file. */
#pragma once

#include "lecture/lecture.h"

/* As lecture_parse(). */
Lecture *lecture_load(const char *path, GPtrArray *warnings, GError **error);
