#include "render/curve/grips.h"

/* In line widths. */
static const double point_radius = 4.6;
static const double arc_end_radius = 8.5;

static Point arc_end(const CurveContext *view)
{
    const TrueArc *truth = &view->study->solution.truth;
    return viewport_to_canvas(&view->viewport, true_arc_point(truth, truth->start + truth->sweep));
}

/* A joint is the first point of the segment that starts there. */
static int last_drawn(const Subject *subject, int segment)
{
    const bool own_end = subject->analysis.joins.gap > 0 ||
                         (segment + 1 == subject_segments(subject) && !subject->contour.closed);
    return subject->contour.segments[segment].degree - !own_end;
}

/* The arc's end rings a joint. On a curve that is free already the joint has the middle of it. */
void grips_list(const Press *press, GArray *rings)
{
    const Study *study = press->study;
    const CurveContext view = {NULL, press->theme, study,
                               viewport_new(study, press->theme, press->area)};
    const Point end = arc_end(&view);
    const bool has_end = study_offers_grip(study, (Grip){.kind = GRIP_ARC_END});
    const bool joint_first = has_end && study->solution.arc.method == METHOD_FREE &&
                             point_distance(press->point, end) < point_radius * view.theme->line;
    if (joint_first)
        rings_add(rings, (Grip){.kind = GRIP_ARC_END}, end);

    for (int k = 0; curve_shows_polygon(&view) && study_has_draggable_points(study) &&
                    k < study_segments(study);
         k++) {
        const Bezier curve = curve_on_canvas(&view.viewport, study->solution.subject, k);
        for (int i = 0; i <= last_drawn(study->solution.subject, k); i++)
            if (rect_contains(view.viewport.stage, curve.points[i]))
                rings_add(rings, (Grip){GRIP_POINT, k, i, false}, curve.points[i]);
    }
    if (has_end && !joint_first)
        rings_add(rings, (Grip){.kind = GRIP_ARC_END}, end);
}

static void draw_points(const CurveContext *view)
{
    const Theme *theme = view->theme;
    const Study *study = view->study;
    const bool polygon = curve_shows_polygon(view);
    const double ems = curve_segment_ems(view);
    const double radius = fmin(point_radius, 1.2 + 1.2 * ems) * theme->line;
    for (int k = 0; (ems > 0.9 || study_segments(study) == 1) && k < study_segments(study); k++) {
        const Bezier curve = curve_on_canvas(&view->viewport, study->solution.subject, k);
        for (int i = 0; i <= last_drawn(study->solution.subject, k); i++) {
            const bool joint = i == 0 || i == curve.degree;
            const Colour colour = curve_point_colour(study, theme, i, curve.degree);
            if (polygon && study_offers_grip(study, (Grip){GRIP_POINT, k, i, false}))
                ring_draw(view->canvas, curve.points[i], radius, colour);
            else if (polygon || joint)
                canvas_dot(view->canvas, curve.points[i], 0.95 * radius, colour);
        }
    }
}

void grips_draw(const CurveContext *view)
{
    const Theme *theme = view->theme;
    if (view->study->solution.subject != NULL)
        draw_points(view);
    if (study_offers_grip(view->study, (Grip){.kind = GRIP_ARC_END}))
        canvas_circle(view->canvas, arc_end(view), arc_end_radius * theme->line,
                      colour_at_opacity(theme->paper, 0), theme_pen(theme, theme->ink, 1.2));
}
