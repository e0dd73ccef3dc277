/* Finds the arcs of a subpath. Each chain is first cut where its numbers show a change of circle.
 * The rest is shared out among the longest runs that stay near one ellipse. */
#pragma once

#include "geometry/measure/drawn-arc.h"

typedef void (*ArcVisitor)(const DrawnArc *arc, void *data);

/* In the order of the subpath. */
void arcs_find(const Subpath *subpath, const Criteria *criteria, ArcVisitor visit, void *data);
