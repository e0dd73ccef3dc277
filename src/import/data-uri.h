/* data: URIs, as RFC 2397 defines them and as style sheets bend it. */
#pragma once

#include <glib.h>

/* The content of the URI at the cursor, which moves past it. What comes before it in `text` tells
 * where it ends: at a quote, at a bracket, or with the text. NULL, with the cursor unmoved, if no
 * URI starts there. */
GBytes *data_uri_take(const char *text, const char **cursor);
