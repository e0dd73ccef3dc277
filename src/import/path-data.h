/* SVG path data. */
#pragma once

#include "import/sketch.h"
#include "text/phrase.h"

/* Draws it as the sketch's present element, which it ends. After a fault it keeps what came before,
 * as SVG asks, and returns the place and the cause; otherwise an empty phrase. */
Phrase path_data_draw(Sketch *sketch, const char *data);

/* A drawing of bare path data. NULL, with an error, if there is no segment before the first fault.
 */
Drawing *path_data_read(const char *data, GError **error);

/* One command with one set of its numbers. */
typedef struct {
    const char *begin; /* its text, which lacks the letter where that is repeated */
    const char *end;
    char letter;
    Point from; /* in the data's own coordinates */
    Point to;
    int first_segment; /* of those that the data draws */
    int segments;      /* a move has one if it closes the subpath before it */
} PathCommand;

/* An array of the commands before any fault, which point into `data`. */
GArray *path_data_commands(const char *data, const Affine *transform);
