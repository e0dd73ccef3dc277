/* Asks for a font and a character, and opens that glyph as a drawing. */
#pragma once

#include "app/window/workspace.h"

/* With the `path` of a font file it asks only for the character. */
void glyph_dialog_show(Workspace *workspace, const char *path);
