/* The one way that Arcscope writes a file. */
#pragma once

#include <gio/gio.h>
#include <stdbool.h>

/* On success the bytes and the name are on the disk, so a draft of them may be erased. A failure
 * says why, and leaves an existing file as it was, unless only the last step failed, which is to
 * sync the folder. Who may use the file never changes. */
bool save_bytes(const char *path, const void *data, size_t size, GError **error);

/* As save_bytes(), with all that an open file holds, of which little is in memory at a time. */
bool save_copy(const char *path, int source, GError **error);

/* Whether saving there can be expected to work: ask before long work. It writes nothing. */
bool save_check(const char *path, GError **error);

/* Makes a folder and those above it, where they are missing, and syncs them. */
bool save_folder(const char *path, GError **error);

/* The same, for this user alone. */
bool save_private_folder(const char *path, GError **error);
