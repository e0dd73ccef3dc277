/* Format 1 names an arc by its place among those that another search found. */
#pragma once

#include "scene/source.h"

/* Makes the source choose the same segments today: as an arc if they still are one, and else as a
 * run. */
void format_1_keep_arc(Source *source);
