/* A file for work in progress. It has no name, so not even a killed process leaves it behind. */
#pragma once

#include <glib.h>
#include <stdbool.h>

typedef int Scratch; /* its descriptor, or −1 */

/* In the temporary folder. −1 after a failure. */
Scratch scratch_open(GError **error);

void scratch_close(Scratch scratch);
G_DEFINE_AUTO_CLEANUP_FREE_FUNC(Scratch, scratch_close, -1)

bool scratch_append(Scratch scratch, const void *data, size_t size, GError **error);

/* Tells of a failed write with this errno, and returns false. */
bool scratch_fail(int number, GError **error);
