/* Writes a drawing's segments as SVG path data, in any coordinates. */
#pragma once

#include <glib.h>

#include "geometry/curve/affine.h"
#include "geometry/curve/bezier.h"

typedef struct {
    GString *data;
    Affine map; /* from the segments' coordinates to those that are written */
    bool tidy;  /* the last digits, which a map or a sum has spoilt, are rounded off */
} PathWriter;

/* After the text `before`, such as "M". */
void path_writer_point(const PathWriter *writer, const char *before, Point point);

/* All but its first point. One with weights is a piece of `ellipse`, and becomes an A command. */
void path_writer_segment(const PathWriter *writer, const Bezier *segment, const Affine *ellipse);
