/* The search that lecture format 1 numbers a drawing's arcs by. It only serves to tell which
 * segments a stored number meant, so its answers must never change. */
#pragma once

#include "geometry/measure/arc-finder.h"

void arcs_find_as_format_1(const Subpath *subpath, const Criteria *criteria, ArcVisitor visit,
                           void *data);
