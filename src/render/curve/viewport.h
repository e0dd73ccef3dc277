/* Where the curve view looks, and how closely. */
#pragma once

#include "render/canvas/rect.h"
#include "render/canvas/theme.h"
#include "study/camera.h"

typedef struct {
    Rect stage;   /* the panel, less its heading and its legend */
    Rect formula; /* under it; without height if the formula is off */
    Rect basis;   /* under that, for the Bernstein weights; without height if they are off */
    Point centre; /* at radius 1 */
    double scale; /* canvas units to the radius */
    double up;    /* 1 if y grows up the canvas, and −1 if down, as in SVG */
    double zoom;
    double gain; /* of the magnified curve */
    Range swing; /* how far that may go from the true one, inward as a fraction of the way to the
                    centre */
} Viewport;

Viewport viewport_new(const Study *study, const Theme *theme, Rect area);

static inline Point viewport_to_canvas(const Viewport *viewport, Point point)
{
    const Point middle = rect_centre(viewport->stage);
    return (Point){middle.x + (point.x - viewport->centre.x) * viewport->scale,
                   middle.y - (point.y - viewport->centre.y) * viewport->scale * viewport->up};
}

Point viewport_from_canvas(const Viewport *viewport, Point point);

/* A direction at radius 1 as a direction on the canvas. */
static inline Point viewport_direction(const Viewport *viewport, Point direction)
{
    return (Point){direction.x, -viewport->up * direction.y};
}

/* Where the magnified curve passes a sample. */
Point viewport_magnified(const Viewport *viewport, const Sample *sample);

/* The scene, zoomed by a factor about a point of the canvas that stays where it is. */
Scene viewport_zoomed(const Viewport *viewport, const Study *study, Point about, double factor);

/* The scene, with its picture moved across the canvas. */
Scene viewport_panned(const Viewport *viewport, const Study *study, Point shift);

/* The t along the arc of the point nearest to a point of the canvas, and its distance. */
double viewport_nearest(const Viewport *viewport, const Subject *subject, Point point,
                        double *distance);
