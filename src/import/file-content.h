/* What a file is, where its name does not say or may mislead. */
#pragma once

#include "files/file-types.h"

/* `bytes` are its first IMPORT_MAX_BYTES or more. FILE_SVG stands for every form of drawing but a
 * font. Its name decides if they do not. */
FileType file_content_type(const char *path, GBytes *bytes);

/* The same for a file that is yet to be read. A pipe is left unread. */
FileType file_content_peek(const char *path);

/* Whether a text has the header of a lecture or of a scene, and is no markup. */
bool file_content_is_lecture(const char *text);
