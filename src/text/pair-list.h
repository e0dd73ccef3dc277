/* Lists of points as people type and paste them, the same in every locale. */
#pragma once

#include <stdbool.h>

#include "geometry/curve/point.h"

/* "1 0; 1 1", "1,0 1,1", "(1, 0), (1, 1)", "[[1, 0], [1, 1]]", "1 0, 1 1", or a pair on each line.
 * Takes valid UTF-8. Returns their count, from 2 to `most`; or else 0. */
int pair_list_parse(const char *text, Point *points, int most);

/* Whether it looks like "1,0 0,0 1,0 0,5", which may be four points, or two with decimal commas.
 * If so, the caller frees the two ways to write it, and pair_list_parse() refuses it. */
bool pair_list_is_ambiguous(const char *text, char **as_pairs, char **as_decimals);
