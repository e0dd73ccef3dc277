/* Drawings as people copy them: out of a web page, a style sheet, a program or an SVG file. All
 * texts are valid UTF-8. */
#pragma once

#include "import/drawing.h"
#include "import/progress.h"

typedef enum {
    SNIPPET_NONE,
    SNIPPET_PATH_DATA, /* bare */
    SNIPPET_DOCUMENT,  /* it starts as an SVG file does */
    SNIPPET_EMBEDDED,  /* it holds <svg> elements or data: URIs */
    SNIPPET_SHAPES,    /* elements without an <svg> */
    SNIPPET_STRINGS,   /* path data in quotes, as in d="…" or path("…") */
} SnippetKind;

/* `text` is trimmed. */
SnippetKind snippet_kind(const char *text);

/* For anything but a well-formed SVG file. A refusal is as svg_read()'s or path_data_read()'s. */
Drawing *snippet_read(const char *text, const Progress *progress, GError **error);

/* Bare path data, which may have `d=` before it, quotes round it and entities in it. */
Drawing *snippet_read_path_data(const char *text, GError **error);
