/* The drawing that a command line names: a file, or a glyph of a font. */
#pragma once

#include "cli/options.h"

/* Whether `file`, which may be NULL, and the options name a drawing that is not given by --path.
 * A file that they do not name so may still turn out to hold one. */
bool request_names_drawing(const Request *request, const char *file);

/* The caller has its one reference. */
const Drawing *request_load_drawing(const Request *request, const char *file, GError **error);

/* The same for a file that has been read already. */
const Drawing *request_read_drawing(const Request *request, const char *file, GBytes *bytes,
                                    GError **error);

/* What was skipped in it. `file` may be NULL. */
void drawing_warn(const Drawing *drawing, const char *file);

/* Once the settings are in the scene: a method that is asked for takes the arc's place, with as
 * many segments unless they are given. `from_file` says that the drawing is a file's or a glyph. */
void request_finish_drawing(const Request *request, bool from_file, Scene *scene);
