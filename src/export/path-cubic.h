/* SVG, PostScript and cairo, for polynomial curves up to degree 3. The coordinates are the arc's
 * own; a transform gives them their size on the page, and turns them the right way up. */
#pragma once

#include "export/path-private.h"

bool path_write_svg(const PathRequest *request, GString *text, GError **error);
bool path_write_postscript(const PathRequest *request, GString *text, GError **error);
bool path_write_cairo(const PathRequest *request, GString *text, GError **error);
