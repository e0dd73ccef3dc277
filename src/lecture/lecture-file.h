/* Reading and writing FILE.arcscope. */
#pragma once

#include "lecture/lecture.h"

enum {
    LECTURE_FORMAT = 1,
    LECTURE_MAX_MEBIBYTES = 4,
    LECTURE_MAX_BYTES = LECTURE_MAX_MEBIBYTES << 20
};

/* `name` stands for the file in messages. Each warning is added to `warnings`, which may be NULL,
 * as a string for g_free. A lecture that is read has at least one scene. */
Lecture *lecture_parse(GBytes *bytes, const char *name, GPtrArray *warnings, GError **error);
Lecture *lecture_load(const char *path, GPtrArray *warnings, GError **error);

/* With the comments, unknown keys and unknown sections that were read. The caller frees the text.
 */
char *lecture_serialise(const Lecture *lecture);

/* Atomic: a failure leaves an existing file as it was. A lecture that could not be read back, such
 * as one without scenes, is refused. */
bool lecture_save(const Lecture *lecture, const char *path, GError **error);
