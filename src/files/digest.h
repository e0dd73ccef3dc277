/* A short text that stands for a file's bytes, to tell later whether they have changed. */
#pragma once

#include <glib.h>

typedef struct {
    char text[65];
} Digest;

static inline Digest digest_of(GBytes *bytes)
{
    g_autofree char *text = g_compute_checksum_for_bytes(G_CHECKSUM_SHA256, bytes);
    Digest digest;
    g_strlcpy(digest.text, text, sizeof digest.text);
    return digest;
}
