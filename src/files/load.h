/* The one way that Arcscope reads a file. */
#pragma once

#include <glib.h>
#include <stdbool.h>

/* The path "-" stands for standard input, which like any pipe can be read only once. */
bool load_is_standard_input(const char *path);

/* What a message calls it: the path, or "standard input". */
const char *load_name(const char *path);

/* At most `most` bytes from its start, so that a huge or endless file costs no more. */
GBytes *load_bytes(const char *path, size_t most, GError **error);
