/* Bare SVG path data: lines, quadratics and cubics as they are, and an exact curve as arcs. */
#pragma once

#include "export/path-private.h"

bool path_write_data(const PathRequest *request, GString *text, GError **error);
