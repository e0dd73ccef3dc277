/* CSV, for any curve. */
#pragma once

#include "export/path-private.h"

bool path_write_csv(const PathRequest *request, GString *text, GError **error);
