/* Reading the text of FILE.arcscope. */
#pragma once

#include "lecture/lecture.h"

enum {
    LECTURE_FORMAT_WITHOUT_DRAWINGS = 1, /* which every release reads */
    LECTURE_FORMAT = 2,
    LECTURE_MAX_MEBIBYTES = 4,
    LECTURE_MAX_BYTES = LECTURE_MAX_MEBIBYTES << 20
};

/* `name` stands for the file in messages. Each warning is added to `warnings`, which may be NULL,
 * as a string for g_free. A lecture that is read has at least one scene. */
Lecture *lecture_parse(GBytes *bytes, const char *name, GPtrArray *warnings, GError **error);

/* For a draft, which holds whatever was in the window, even if that is too large for a file. */
Lecture *lecture_parse_unlimited(const char *text, const char *name, GError **error);

/* What Arcscope wrote for itself, of any size. NULL if that is damaged, or for NULL. */
Lecture *lecture_parse_text(const char *text);
