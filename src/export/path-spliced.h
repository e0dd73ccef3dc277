/* The path data of a drawing's element, with the chosen arc replaced. */
#pragma once

#include "export/path-private.h"

bool path_write_spliced(const PathRequest *request, GString *text, GError **error);
