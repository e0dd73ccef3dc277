/* A drawing as the lines of its section in a lecture file. lecture/drawing-section.h reads them. */
#pragma once

#include "import/drawing.h"

/* The value of `unit` for a font's units, which have no size. */
#define DRAWING_UNIT_OF_FONT "font"

/* The drawing owns the text. What is read from it has the same record again. */
const char *drawing_record(const Drawing *drawing);

/* Whether a lecture would store the same for both. Either may be NULL. */
bool drawing_equal(const Drawing *a, const Drawing *b);
