/* Puts other commands in place of a run of segments, in the text of the element that drew them. */
#pragma once

#include "import/drawing.h"

/* What goes in, in the element's own coordinates. */
typedef struct {
    const char *commands; /* absolute ones, with no move */
    Point end;
} Patch;

/* The element's whole path data, on one line. The rest of it draws what it drew, and keeps its text
 * wherever it can. The patch must start where the run does. The caller frees the result. */
char *path_splice(const Drawing *drawing, int outline, SubpathRun run, const Patch *patch);
