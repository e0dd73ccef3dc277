#include "render/curve/spline-polygon.h"

/* Corner j of a segment is its blossom at the knots j − d + 1 to j. The segment that has the corner
 * in its middle reaches least far for it, and so loses the fewest digits. */
Point spline_polygon_corner(const Subject *spline, int index)
{
    const int segment = CLAMP(index - spline->degree / 2, 0, subject_segments(spline) - 1);
    Bezier curve = spline->contour.segments[segment];
    for (int level = 0; level < curve.degree; level++)
        for (int i = 0; i < curve.degree - level; i++)
            curve.points[i] =
                point_lerp(curve.points[i], curve.points[i + 1], index - segment - level);
    return curve.points[0];
}

void spline_polygon_draw(const CurveContext *view)
{
    const Theme *theme = view->theme;
    const Solution *solution = &view->study->solution;
    /* Rounded to a grid, the segments are no longer those of one spline. */
    if (!curve_shows_polygon(view) || solution->arc.method != METHOD_SPLINE ||
        solution->arc.grid > 0 || view->study->scene.layers & LAYER_ERROR)
        return;

    const Subject *spline = solution->subject;
    const bool closed = spline->contour.closed;
    const int first = closed ? spline->degree / 2 : 0;
    const int legs = subject_segments(spline) + (closed ? 0 : spline->degree - 1);
    g_auto(Polyline) line = {0};
    for (int i = first; i <= first + legs; i++)
        polyline_add(&line, viewport_to_canvas(&view->viewport, spline_polygon_corner(spline, i)));
    canvas_stroke(view->canvas, &line, (Pen){theme->construction, 2 * theme->line, DASH_SHORT});
    for (int i = 0; i < line.count; i++)
        canvas_diamond(view->canvas, line.vertices[i].at, 5 * theme->line, theme->construction);
}
