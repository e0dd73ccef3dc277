/* Rows of text in aligned columns, for a fixed-width font. */
#pragma once

#include <glib.h>

/* Each line of `cells` is a row, with tabs between its cells; a line without a tab passes through
 * as it is. The caller frees the result. */
char *columns_align(const char *cells);

/* How many character cells valid UTF-8 takes up. */
int columns_width(const char *text);
