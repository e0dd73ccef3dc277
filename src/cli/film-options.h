/* The options that give a film its format and its length. */
#pragma once

#include "cli/options.h"
#include "film/film.h"

/* Fills in all but the figure, which it must have already. The output must name a film. */
bool request_read_film(const Request *request, Film *film, GError **error);
