#include "render/curve/curve-context.h"

CurveContext curve_context_new(Canvas *canvas, const Study *study)
{
    return (CurveContext){canvas, canvas->theme, study,
                          viewport_new(study, canvas->theme, canvas->area)};
}

double curve_segment_ems(const CurveContext *view)
{
    const Subject *subject = view->study->solution.subject;
    /* Without the circle, a curve need have nothing to do with its arc. */
    if (subject != NULL && !curve_shows_circle(view))
        return box_extent(bezier_hull(subject->contour.segments)) * view->viewport.scale /
               view->theme->em;
    const TrueArc *truth = &view->study->solution.truth;
    const double span = fabs(truth->sweep) * G_PI / 180 / study_segments(view->study);
    return span * (1 + truth->ratio) / 2 * view->viewport.scale / view->theme->em;
}

bool curve_shows_polygon(const CurveContext *view)
{
    const Subject *subject = view->study->solution.subject;
    if (subject == NULL || !(view->study->scene.layers & LAYER_POLYGON))
        return false;
    return subject_segments(subject) == 1 || curve_segment_ems(view) > 1.1 * subject->degree;
}

Bezier curve_on_canvas(const Viewport *viewport, const Subject *subject, int segment)
{
    Bezier curve = subject->contour.segments[segment];
    for (int i = 0; i <= curve.degree; i++)
        curve.points[i] = viewport_to_canvas(viewport, curve.points[i]);
    return curve;
}

Point curve_point_at(double t, const void *bezier)
{
    return bezier_point(bezier, t);
}

bool curve_in_view(const Viewport *viewport, const Subject *subject, int segment, double margin)
{
    const Bezier *curve = &subject->contour.segments[segment];
    const Box hull = bezier_hull(curve);
    const Rect seen = rect_include(rect_around(viewport_to_canvas(viewport, hull.low), 0, 0),
                                   viewport_to_canvas(viewport, hull.high));
    return rect_overlaps(viewport->stage, rect_grow(seen, margin)) || !bezier_is_within_hull(curve);
}

bool curve_colours_points(const Study *study)
{
    return study->scene.layers & (LAYER_BERNSTEIN | LAYER_FORMULA);
}

Colour curve_point_colour(const Study *study, const Theme *theme, int index, int degree)
{
    if (curve_colours_points(study))
        return theme_point_colour(theme, index);
    return index == 0 || index == degree ? theme->ink : theme->curve;
}
