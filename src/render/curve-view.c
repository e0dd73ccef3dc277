#include "render/curve-parts.h"
#include "render/trace.h"

/* Sizes in line widths. */
static const double curve_width = 3;
static const double joint_radius = 4.4;
static const double grip_radius = 7.5;

double curve_segment_ems(const Study *study, const Theme *theme, const Viewport *viewport)
{
    const double radius = (1 + study->arc.ratio) / 2;
    return arc_span(&study->arc) * G_PI / 180 * radius * viewport->scale / theme->em;
}

bool curve_shows_polygon(const Study *study, const Theme *theme, const Viewport *viewport)
{
    if (!study->subject.solved || !(study->scene.layers & LAYER_POLYGON))
        return false;
    const int degree = study->subject.approximation.unit.degree;
    return study->arc.segments == 1 || curve_segment_ems(study, theme, viewport) > 1.1 * degree;
}

Bezier curve_on_canvas(const Viewport *viewport, const Solution *solution, int segment)
{
    Bezier curve = approximation_unit_segment(&solution->approximation, segment);
    for (int i = 0; i <= curve.degree; i++)
        curve.points[i] = viewport_to_canvas(viewport, curve.points[i]);
    return curve;
}

static Rect hull_of(const Bezier *curve)
{
    Rect hull = rect_around(curve->points[0], 0, 0);
    for (int i = 1; i <= curve->degree; i++)
        hull = rect_include(hull, curve->points[i]);
    return hull;
}

bool curve_in_view(const Viewport *viewport, const Bezier *on_canvas, double margin)
{
    return rect_overlaps(viewport->stage, rect_grow(hull_of(on_canvas), margin));
}

static Point point_of_truth(double degrees, const void *data)
{
    const CurveView *view = data;
    return viewport_to_canvas(&view->viewport, arc_true_point(&view->study->arc, degrees));
}

/* Never cairo_arc: that is itself the `midpoint` curve. */
static void draw_truth(const CurveView *view, double from, double to, Pen pen)
{
    g_auto(Polyline) line = {0};
    trace(&line, &(Tracer){point_of_truth, view, view->viewport.stage}, from, to, 24);
    canvas_stroke(view->canvas, &line, pen);
}

static Point point_of_bezier(double t, const void *data)
{
    return bezier_point(data, t);
}

/* Segments so short that a line through every few of their ends is the curve. */
static int segments_to_a_step(const CurveView *view, const Solution *solution)
{
    const double em = view->theme->em;
    if (solution->analysis.max_radial * view->viewport.scale > 0.01 ||
        solution->analysis.max_curvature_error > 0.1 || !arc_is_circular(&view->study->arc))
        return 0;
    const double length = curve_segment_ems(view->study, view->theme, &view->viewport) * em;
    /* A chord of this length strays 0.05 from the circle. */
    return (int)fmin(sqrt(0.4 * view->viewport.scale) / length, ARC_MAX_SEGMENTS);
}

static void draw_curve(const CurveView *view, const Solution *solution, Pen pen)
{
    const int segments = solution->approximation.arc.segments;
    const int step = segments_to_a_step(view, solution);
    g_auto(Polyline) line = {0};
    for (int k = 0; step > 0 && k < segments + step; k += step)
        polyline_add(&line, viewport_to_canvas(
                                &view->viewport,
                                sample_along(&solution->approximation, MIN(k, segments)).position));
    for (int k = 0; step == 0 && k < segments; k++) {
        const Bezier curve = curve_on_canvas(&view->viewport, solution, k);
        const Rect hull = hull_of(&curve);
        const double size = (rect_width(hull) + rect_height(hull)) / view->theme->em;
        if (curve_in_view(&view->viewport, &curve, pen.width))
            trace(&line, &(Tracer){point_of_bezier, &curve, view->viewport.stage}, 0, 1,
                  (int)CLAMP(size, 1, 2 * curve.degree + 2));
        else
            polyline_lift(&line);
    }
    canvas_stroke(view->canvas, &line, pen);
}

static void draw_polygon(const CurveView *view)
{
    const Theme *theme = view->theme;
    const Solution *subject = &view->study->subject;
    g_auto(Polyline) legs = {0};
    for (int k = 0; k < view->study->arc.segments; k++) {
        const Bezier curve = curve_on_canvas(&view->viewport, subject, k);
        for (int i = 0; i <= curve.degree; i++)
            polyline_add(&legs, curve.points[i]);
    }
    canvas_stroke(view->canvas, &legs, theme_pen(theme, theme_fade(theme, theme->curve, 0.6), 1));
}

static Point arc_end(const Study *study, const Viewport *viewport)
{
    return viewport_to_canvas(viewport,
                              arc_true_point(&study->arc, study->arc.start + study->arc.alpha));
}

static void draw_points(const CurveView *view, bool polygon)
{
    const Theme *theme = view->theme;
    const Study *study = view->study;
    const double ems = curve_segment_ems(study, theme, &view->viewport);
    const double radius = fmin(joint_radius, 1.2 + 1.2 * ems) * theme->line;
    const bool joints = ems > 0.9 || study->arc.segments == 1;
    for (int k = 0; joints && k < study->arc.segments; k++) {
        const Bezier curve = curve_on_canvas(&view->viewport, &study->subject, k);
        for (int i = 1; polygon && i < curve.degree; i++)
            canvas_ring(view->canvas, curve.points[i], radius, theme->paper,
                        theme_pen(theme, theme->curve, 1.6));
        canvas_dot(view->canvas, curve.points[0], radius, theme->ink);
        if (k + 1 == study->arc.segments)
            canvas_dot(view->canvas, curve.points[curve.degree], radius, theme->ink);
    }
}

/* A ring round the arc's end invites a drag. */
static void draw_grip(const CurveView *view)
{
    g_auto(Polyline) ring = {0};
    const Point centre = arc_end(view->study, &view->viewport);
    for (int i = 0; i <= 24; i++)
        polyline_add(&ring, point_along(centre, (Point){cos(i * G_PI / 12), sin(i * G_PI / 12)},
                                        grip_radius * view->theme->line));
    canvas_stroke(view->canvas, &ring, theme_pen(view->theme, view->theme->ink, 1.2));
}

static void draw_geometry(const CurveView *view)
{
    const Theme *theme = view->theme;
    const Study *study = view->study;
    const bool polygon = curve_shows_polygon(study, theme, &view->viewport);
    if (polygon)
        draw_polygon(view);
    if (study->subject.solved)
        draw_curve(view, &study->subject, theme_pen(theme, theme->curve, curve_width));
    else
        draw_truth(view, study->arc.start, study->arc.start + study->arc.alpha,
                   theme_pen(theme, theme->truth, 2.4));
    for (int i = 0; i < SCENE_MAX_COMPARED; i++) {
        if (study->compared[i].solved && view->viewport.gain > 1)
            curve_draw_compared_error(view, &study->compared[i], theme_compared_pen(theme, i));
        else if (study->compared[i].solved)
            draw_curve(view, &study->compared[i], theme_compared_pen(theme, i));
    }
    if (study->subject.solved)
        draw_points(view, polygon);
    draw_grip(view);
}

void curve_view_draw(Canvas *canvas, const Study *study)
{
    const Theme *theme = canvas->theme;
    const CurveView view = {canvas, theme, study, viewport_new(study, theme, canvas->area)};
    const unsigned layers = study->subject.solved ? study->scene.layers : 0;

    canvas_clip(canvas, view.viewport.stage);
    if (layers & LAYER_ERROR)
        curve_draw_error(&view);
    const double comb_gain = layers & LAYER_COMB ? curve_draw_comb(&view) : 0;
    curve_draw_angle(&view);
    draw_truth(&view, 0, ARC_FULL_TURN, theme_pen(theme, theme->truth, 1.2));
    draw_geometry(&view);

    if (study->subject.solved) {
        curve_draw_gap(&view);
        curve_draw_labels(&view);
    }
    canvas_clip(canvas, canvas->area);
    if (layers & LAYER_BERNSTEIN)
        curve_draw_shares(&view);
    curve_draw_legend(&view, comb_gain);
}

Grip curve_view_grip_at(const Study *study, const Theme *theme, Rect area, Point point)
{
    const Viewport viewport = viewport_new(study, theme, area);
    double nearest = 1.5 * grip_radius * theme->line;
    Grip grip = {.kind = GRIP_NONE};
    if (point_distance(point, arc_end(study, &viewport)) < nearest) {
        nearest = point_distance(point, arc_end(study, &viewport));
        grip.kind = GRIP_ARC_END;
    }
    if (!curve_shows_polygon(study, theme, &viewport) ||
        study->subject.approximation.unit.degree != 3)
        return grip;
    for (int k = 0; k < study->arc.segments; k++) {
        const Bezier curve = curve_on_canvas(&viewport, &study->subject, k);
        for (int i = 1; i <= 2; i++) {
            if (point_distance(point, curve.points[i]) <= nearest) {
                nearest = point_distance(point, curve.points[i]);
                grip = (Grip){GRIP_HANDLE, k, i};
            }
        }
    }
    return grip;
}
