/* The one way that Arcscope writes a file. */
#pragma once

#include <glib.h>
#include <stdbool.h>

/* Atomic: a failure says why, and leaves an existing file as it was. */
bool save_bytes(const char *path, const void *data, size_t size, GError **error);
