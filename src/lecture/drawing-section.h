/* Reading a [Drawing K] section of a lecture file, as import/drawing-record.h writes it. */
#pragma once

#include "import/drawing.h"
#include "lecture/key-lines.h"

/* The K of "Drawing K", which is both a section's name and a scene's `path`; or 0. */
int drawing_section_number(const char *name);

/* Reads the lines after `header` and before `end`. Comments and unknown keys are added to `unused`,
 * as KeyLine. The caller has the one reference. On failure, `fault` is the line to blame. */
Drawing *drawing_section_read(const KeyLine *header, const KeyLine *end, GArray *unused,
                              const KeyLine **fault, GError **error);
