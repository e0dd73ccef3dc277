/* Reading a lecture from a file. */
#pragma once

#include "lecture/lecture.h"

/* As lecture_parse(). */
Lecture *lecture_load(const char *path, GPtrArray *warnings, GError **error);

/* Whether a file is there that holds something other than the digest stands for. */
bool lecture_file_differs(const char *path, const Digest *digest);
