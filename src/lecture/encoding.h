/* Text files as editors on any system save them. */
#pragma once

#include <glib.h>

/* UTF-8, UTF-16, UTF-32 or Windows-1252 with any line ends, as valid UTF-8 with \n. NULL if the
 * bytes are none of those. The caller frees the text. */
char *encoding_decode(GBytes *bytes);
