/* The built-in lessons as a folder of web pages, with a table of contents. */
#pragma once

#include "import/progress.h"

#define COURSE_CONTENTS_FILE "index.html"

/* Makes the folder if it is missing. It may run on any thread, and reports each scene that is done.
 * No file is replaced until all are drawn. */
bool course_save(const char *folder, const Progress *progress, GError **error);
