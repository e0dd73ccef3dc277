/* The curve's geometry as text for other programs. */
#pragma once

#include <glib.h>

#include "scene/scene.h"

typedef enum {
    PATH_SVG,
    PATH_POSTSCRIPT,
    PATH_TIKZ,
    PATH_CAIRO,
    PATH_CSV,
    PATH_DATA,
    PATH_SPLICED,
    PATH_FORMAT_COUNT,
} PathFormat;

enum { PATH_MAX_STEPS = 1000000 };

/* With `samples` above 0, CSV holds sampled rows in place of the control points: that many steps
 * in each segment, and at most PATH_MAX_STEPS in all. NULL, with an error that names a way out, if
 * the format cannot hold the curve. `warning` gets what the text's user should know, or stays
 * empty; it may be NULL. The caller frees the text. */
char *path_write(const Scene *scene, const Measurement *measurement, const Subject *subject,
                 PathFormat format, int samples, Phrase *warning, GError **error);

/* "svg", "ps", "tex", "c", "csv", "txt", "txt" */
const char *path_format_extension(PathFormat format);

/* "svg", "postscript", "tikz", "cairo", "csv", "data", "spliced" */
const char *path_format_id(PathFormat format);
