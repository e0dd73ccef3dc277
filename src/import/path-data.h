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
