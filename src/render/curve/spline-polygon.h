/* The B-spline's own control polygon, of which the spline is the smoothing. */
#pragma once

#include "render/curve/curve-context.h"

/* Draws nothing unless the curve is a spline whose polygon is shown. It makes way for the
 * magnified error, which takes the same room. */
void spline_polygon_draw(const CurveContext *view);

/* A uniform B-spline of degree d with n segments has n + d corners, of which a closed one repeats
 * the first d. They are at radius 1. */
Point spline_polygon_corner(const Subject *spline, int index);
