/* A drawing from a file, or from pasted text. */
#pragma once

#include "import/drawing.h"
#include "import/progress.h"

Drawing *drawing_load(const char *path, const Progress *progress, GError **error);

/* A whole SVG document, some of its elements, or bare path data. */
Drawing *drawing_from_text(const char *text, const Progress *progress, GError **error);
