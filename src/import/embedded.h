/* The SVGs within another text, such as a web page or a style sheet. */
#pragma once

#include "import/drawing.h"
#include "import/markup.h"
#include "import/progress.h"

/* The next <svg> tag or data: URI of an SVG that is in no comment or script, or NULL. */
const char *embedded_find(const char *text);

/* The first of them that draws something, with a note if there are others. `first` is where in
 * `text` the search starts: at one of them, or at a data: URI of any type. */
Drawing *embedded_read(const char *text, const char *first, const Progress *progress,
                       GError **error);

/* Reads it, and notes what was amiss in it. */
Drawing *embedded_read_markup(const Markup *markup, const Progress *progress, GError **error);
