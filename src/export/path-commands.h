/* A chain of cubics as path commands, in any language that has them. */
#pragma once

#include <glib.h>

#include "export/path-private.h"

typedef void (*NumberWriter)(GString *text, double value);

/* In the commands, each # stands for the next coordinate: x, y, x, y and so on. */
typedef struct {
    const char *move;
    const char *jump; /* a later move */
    const char *curve;
    const char *close;
    NumberWriter number;
} PathSyntax;

/* A line or a quadratic is raised to the cubic that traces it. A gap starts a new subpath. `map`
 * leads from the curve's coordinates to those that are written. */
void path_append_commands(GString *text, const Subject *subject, const PathSyntax *syntax,
                          const Affine *map);

/* The shortest form that reads back exactly, and never −0. */
void path_append_number(GString *text, double value);

/* Round the whole curve, with a margin for the stroke. */
Box path_box(const Subject *subject);

/* For a format, by its name, and a radius with a unit. Returns false. */
bool path_refuse_true_size(const char *format, GError **error);

/* The settings behind the curve, as one line of ASCII that is safe in any comment. */
char *path_describe(const PathRequest *request);
