/* What every part of the curve view draws with. */
#pragma once

#include "render/chart/label.h"
#include "render/curve/viewport.h"

typedef struct {
    Canvas *canvas; /* NULL where nothing is drawn */
    const Theme *theme;
    const Study *study;
    Viewport viewport;
} CurveContext;

CurveContext curve_context_new(Canvas *canvas, const Study *study);

static inline bool curve_shows_circle(const CurveContext *view)
{
    return scene_shows_circle(&view->study->scene);
}

/* The mean length of a segment on the canvas, in ems. */
double curve_segment_ems(const CurveContext *view);

/* Whether there is room to tell one control point from the next. */
bool curve_shows_polygon(const CurveContext *view);

/* A segment with its control points on the canvas. */
Bezier curve_on_canvas(const Viewport *viewport, const Subject *subject, int segment);

/* A TraceFunction for such a segment. */
Point curve_point_at(double t, const void *bezier);

/* Whether any of a segment, or of what lies within `margin` of it, can be in view. */
bool curve_in_view(const Viewport *viewport, const Subject *subject, int segment, double margin);

/* Whether each control point has a colour of its own. */
bool curve_colours_points(const Study *study);

Colour curve_point_colour(const Study *study, const Theme *theme, int index, int degree);
