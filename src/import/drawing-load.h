/* A drawing from a file, or from pasted text. Either may hold an SVG document, or any of the forms
 * in snippet.h. */
#pragma once

#include "import/drawing.h"
#include "import/progress.h"

Drawing *drawing_load(const char *path, const Progress *progress, GError **error);

/* The same for a file that has been read already. */
Drawing *drawing_from_bytes(GBytes *bytes, const char *path, const Progress *progress,
                            GError **error);

Drawing *drawing_from_text(const char *text, const Progress *progress, GError **error);
