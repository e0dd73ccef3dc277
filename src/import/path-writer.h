/* Writes a drawing's segments as SVG path data, in any coordinates. */
#pragma once

#include <glib.h>

#include "geometry/curve/affine.h"
#include "geometry/curve/bezier.h"

typedef struct {
    GString *data;
    Affine map; /* from the segments' coordinates to those that are written */
} PathWriter;

PathWriter path_writer_new(GString *data, const Affine *map);

void path_writer_move(const PathWriter *writer, Point to);

/* All but its first point. One with weights is a piece of `ellipse`, and becomes an A command. */
void path_writer_segment(const PathWriter *writer, const Bezier *segment, const Affine *ellipse);

/* A point that is already in the written coordinates, after the text `before`. */
void path_writer_point(GString *data, const char *before, Point point);
