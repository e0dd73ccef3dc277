/* Drawings that are packed with gzip. */
#pragma once

#include <glib.h>
#include <stdbool.h>

bool gzip_is_packed(GBytes *bytes);

/* The bytes themselves if they are not packed. Either form is refused past the limit of size, with
 * a phrase that starts in lower case. */
GBytes *gzip_unpack(GBytes *bytes, GError **error);
