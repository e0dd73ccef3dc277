/* The one way that Arcscope writes a file. */
#pragma once

#include <gio/gio.h>
#include <stdbool.h>

/* A failure says why, and leaves an existing file as it was. Who may use the file never changes. */
bool save_bytes(const char *path, const void *data, size_t size, GError **error);

/* Whether saving there can be expected to work: ask before long work. It writes nothing. */
bool save_check(const char *path, GError **error);
