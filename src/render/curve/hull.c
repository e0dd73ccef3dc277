#include "render/curve/hull.h"

#include "geometry/curve/convex-hull.h"

/* More hulls than this are slivers, or else a tangle that is slow to fill. */
enum { MOST_HULLS = 16 };

Pen hull_pen(const Theme *theme)
{
    return (Pen){theme->construction, 1.5 * theme->line, DASH_LONG};
}

static void add_outline(Polyline *line, const ConvexHull *hull)
{
    /* Dashes that ran along a flat hull and back would fill each other's gaps. */
    const int vertices = hull->count + (hull->count > 2);
    polyline_lift(line);
    for (int i = 0; i < vertices; i++)
        polyline_add(line, hull->corners[i % hull->count]);
}

/* The shade says "the curve is in here", so a segment with weights of both signs gets none. */
void hull_draw(const CurveContext *view)
{
    const Theme *theme = view->theme;
    const Subject *subject = view->study->solution.subject;
    g_auto(Polyline) outlines = {0};
    g_auto(Polyline) shaded = {0};
    const bool all = subject_segments(subject) <= MOST_HULLS;
    const int first = all ? 0 : study_focus_segment(view->study);
    for (int k = first; k < (all ? subject_segments(subject) : first + 1); k++) {
        const Bezier curve = curve_on_canvas(&view->viewport, subject, k);
        const ConvexHull hull = convex_hull_of(&curve);
        add_outline(&outlines, &hull);
        if (bezier_is_within_hull(&curve))
            add_outline(&shaded, &hull);
    }
    canvas_fill(view->canvas, &shaded, colour_at_opacity(theme->construction, 0.7 * theme->tint));
    canvas_stroke(view->canvas, &outlines, hull_pen(theme));
}
