/* The one way that Arcscope reads a file. */
#pragma once

#include <glib.h>

/* At most `most` bytes from its start, so that a huge or endless file costs no more. */
GBytes *load_bytes(const char *path, size_t most, GError **error);
