/* One run of ffmpeg. No shell starts it, it sees no file's name, and it dies with this process. */
#pragma once

#include "files/scratch.h"
#include "import/progress.h"

/* What the arguments call the first and the second scratch file. */
#define FFMPEG_FIRST_FILE "/dev/fd/3"
#define FFMPEG_SECOND_FILE "/dev/fd/4"

typedef struct Ffmpeg Ffmpeg;

/* `arguments` ends with NULL. The thread that starts it must last until it is freed. */
Ffmpeg *ffmpeg_start(const char *const *arguments, const Scratch *files, int file_count,
                     GError **error);

/* Kills it if it still runs, and waits for that. */
void ffmpeg_free(Ffmpeg *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Ffmpeg, ffmpeg_free)

/* To its standard input. Both of these give up soon after the work is cancelled. */
bool ffmpeg_feed(Ffmpeg *self, const void *data, size_t size, const Progress *progress,
                 GError **error);

/* Ends its input, and waits for it to succeed. */
bool ffmpeg_finish(Ffmpeg *self, const Progress *progress, GError **error);

/* What it has printed on both its outputs. */
const char *ffmpeg_output(const Ffmpeg *self);
