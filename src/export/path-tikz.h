/* TikZ, for polynomial curves up to degree 3. */
#pragma once

#include "export/path-private.h"

bool path_write_tikz(const PathRequest *request, GString *text, GError **error);
