/* Draws a film's frames, and writes its file. */
#pragma once

#include "film/film.h"
#include "import/progress.h"

/* It checks all that it can before it draws, may run on any thread, and reports each frame. A
 * failure leaves an existing file as it was. */
bool film_save(const Film *film, const char *path, const Progress *progress, GError **error);
