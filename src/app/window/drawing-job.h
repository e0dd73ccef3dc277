/* Reads a drawing and finds its arcs on a thread, and then shows it. */
#pragma once

#include "app/window/workspace.h"

typedef enum { FROM_FILE, FROM_TEXT, FROM_FONT_FILE, FROM_FONT } DrawingOrigin;

/* `text` is the path, the drawing's own text, or the font's name. `character` is for a font. */
void drawing_job_start(Workspace *workspace, DrawingOrigin origin, const char *text,
                       const char *character);

/* Says what was skipped in it. */
void drawing_job_report(Workspace *workspace, const Drawing *drawing);
