/* cairo's coordinates, written shortly: to a hundredth of a unit, which is a twenty-fifth of a
 * pixel on a 4K screen. */
#pragma once

#include <glib.h>

void svg_append_number(GString *svg, double number);

/* Takes absolute M, L, C and Z. It writes each point from the last, so that a shape that has only
 * moved is the same text, and packs well. */
void svg_append_path(GString *svg, const char *data);
