#include "render/curve/grips.h"

/* In line widths. */
static const double grip_radius = 7.5;

static Point arc_end(const CurveContext *view)
{
    const TrueArc *truth = &view->study->truth;
    return viewport_to_canvas(&view->viewport, true_arc_point(truth, truth->start + truth->sweep));
}

void grips_draw(const CurveContext *view)
{
    const Theme *theme = view->theme;
    const Pen rim = theme_pen(theme, theme->ink, 1.2);
    canvas_ring(view->canvas, arc_end(view), grip_radius * theme->line + rim.width / 2,
                colour_at_opacity(theme->paper, 0), rim);
}

Grip grip_at(const Study *study, const Theme *theme, Rect area, Point point)
{
    const CurveContext view = {NULL, theme, study, viewport_new(study, theme, area)};
    double nearest = 1.5 * grip_radius * theme->line;
    Grip grip = {.kind = GRIP_NONE};
    if (point_distance(point, arc_end(&view)) < nearest) {
        nearest = point_distance(point, arc_end(&view));
        grip.kind = GRIP_ARC_END;
    }
    if (!curve_shows_polygon(&view) || study->subject->degree != 3)
        return grip;

    for (int k = 0; k < study_segments(study); k++) {
        const Bezier curve = curve_on_canvas(&view.viewport, study->subject, k);
        for (int i = 1; i < curve.degree; i++) {
            if (point_distance(point, curve.points[i]) <= nearest) {
                nearest = point_distance(point, curve.points[i]);
                grip = (Grip){GRIP_HANDLE, k, i};
            }
        }
    }
    return grip;
}
