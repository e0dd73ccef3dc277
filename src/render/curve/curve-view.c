#include "render/curve/curve-view.h"

#include "render/canvas/trace.h"
#include "render/chart/off-scale.h"
#include "render/curve/annotations.h"
#include "render/curve/basis-chart.h"
#include "render/curve/comb.h"
#include "render/curve/conic-marks.h"
#include "render/curve/error-lobes.h"
#include "render/curve/grips.h"
#include "render/curve/hull.h"
#include "render/curve/join-marks.h"
#include "render/curve/legend.h"
#include "render/curve/locator.h"
#include "render/curve/pace-marks.h"
#include "render/curve/spline-polygon.h"

/* Sizes in line widths. */
static const double curve_width = 3;

static const double truth_width = 1.2;

static Point point_of_truth(double degrees, const void *data)
{
    const CurveContext *view = data;
    return viewport_to_canvas(&view->viewport,
                              true_arc_point(&view->study->solution.truth, degrees));
}

/* Never cairo_arc: that is itself the `midpoint` curve. */
static void draw_truth(const CurveContext *view, double from, double to, Pen pen)
{
    g_auto(Polyline) line = {0};
    trace(&line, &(Tracer){point_of_truth, view, view->viewport.stage}, from, to,
          1 + (int)(fabs(to - from) / 30));
    canvas_stroke(view->canvas, &line, pen);
}

/* Segments so short that a line through every few of their ends is the curve. */
static int segments_to_a_step(const CurveContext *view, const Subject *subject)
{
    const double em = view->theme->em;
    if (subject->analysis.max_radial * view->viewport.scale > 0.01 ||
        subject->analysis.max_curvature_error > 0.1 || subject->period > 1 ||
        subject->analysis.joins.gap > 0 || !subject->analysis.covers)
        return 0;
    const double length = curve_segment_ems(view) * em;
    /* A chord of this length strays 0.05 from the circle. */
    return (int)fmin(sqrt(0.4 * view->viewport.scale) / length, ARC_MAX_SEGMENTS);
}

/* Lifts the pen across a gap between two segments that is wide enough to see. */
static void move_to_start(Polyline *line, const Bezier *curve)
{
    if (line->pen_down &&
        point_distance(line->vertices[line->count - 1].at, curve->points[0]) > 0.1)
        polyline_lift(line);
}

/* Whether a segment lies within a line's width of an earlier one all along, as large loops that
 * differ by a small turn do. */
static bool repeats_line(const Bezier *curve, const Bezier *earlier, double width)
{
    if (curve->degree != earlier->degree || box_extent(bezier_hull(curve)) < 8 * width)
        return false;
    for (int i = 0; i <= 4; i++)
        if (point_distance(bezier_point(curve, i / 4.0), bezier_point(earlier, i / 4.0)) > width)
            return false;
    return true;
}

static void draw_curve(const CurveContext *view, const Subject *subject, Pen pen)
{
    const Viewport *viewport = &view->viewport;
    const int segments = subject_segments(subject);
    const int step = segments_to_a_step(view, subject);
    g_auto(Polyline) line = {0};
    for (int k = 0; step > 0 && k < segments + step; k += step)
        polyline_add(&line,
                     viewport_to_canvas(viewport, subject_sample_along(subject, k).position));

    const Rect seen = canvas_view_for(view->canvas, pen);
    const double radius = rect_diagonal(viewport->stage) / 2 + pen.width;
    Bezier earlier = {0};
    for (int k = 0; step == 0 && k < segments; k++) {
        if (!curve_in_view(viewport, subject, k, pen.width))
            continue;
        const Bezier curve = curve_on_canvas(viewport, subject, k);
        if (!bezier_may_come_within(&curve, rect_centre(viewport->stage), radius))
            continue;
        if (subject->congruent && k + 1 < segments && repeats_line(&curve, &earlier, pen.width / 2))
            continue;
        earlier = curve;

        const Point size = box_size(bezier_hull(&curve));
        move_to_start(&line, &curve);
        trace(&line, &(Tracer){curve_point_at, &curve, seen}, 0, 1,
              (int)CLAMP((size.x + size.y) / view->theme->em, 1, 2 * curve.degree + 2));
    }
    canvas_stroke(view->canvas, &line, pen);
}

/* The part that the curve's own line covers is left out. */
static void draw_true_circle(const CurveContext *view)
{
    const Theme *theme = view->theme;
    const Subject *subject = view->study->solution.subject;
    const TrueArc *truth = &view->study->solution.truth;
    const double cover = (curve_width - truth_width) / 2 * theme->line;
    const bool covered = subject != NULL && subject->analysis.covers &&
                         subject->analysis.joins.gap == 0 &&
                         subject->analysis.max_radial * view->viewport.scale < cover / 2;
    const double from = covered ? CLAMP(truth->sweep, -ARC_FULL_TURN, ARC_FULL_TURN) : 0;
    if (fabs(from) < ARC_FULL_TURN)
        draw_truth(view, truth->start + from, truth->start + copysign(ARC_FULL_TURN, truth->sweep),
                   theme_pen(theme, theme->truth, truth_width));
}

static void draw_polygon(const CurveContext *view, const Subject *subject, Pen pen)
{
    g_auto(Polyline) legs = {0};
    for (int k = 0; k < subject_segments(subject); k++) {
        const Bezier curve = curve_on_canvas(&view->viewport, subject, k);
        move_to_start(&legs, &curve);
        for (int i = legs.pen_down; i <= curve.degree; i++)
            polyline_add(&legs, curve.points[i]);
    }
    canvas_stroke(view->canvas, &legs, pen);
}

/* At the heading's gain. `rival` may be NULL. */
static void draw_rival(const CurveContext *view, const Subject *rival, Pen pen)
{
    if (rival != NULL && view->viewport.gain > 1)
        error_lobes_outline(view, rival, pen);
    else if (rival != NULL)
        draw_curve(view, rival, pen);
}

static void draw_geometry(const CurveContext *view)
{
    const Theme *theme = view->theme;
    const Study *study = view->study;
    const bool polygon = curve_shows_polygon(view);
    if (polygon && study->solution.earlier.subject != NULL &&
        study->solution.earlier.derivation == DERIVED_BY_LOWERING)
        draw_polygon(view, study->solution.earlier.subject,
                     (Pen){theme->truth, theme->line, DASH_DOTS});
    /* Without the circle, it is the polygon that the curve is compared with. */
    if (polygon)
        draw_polygon(view, study->solution.subject,
                     theme_pen(theme, theme_fade(theme, theme->curve, 0.6),
                               curve_shows_circle(view) ? 1 : 1.7));
    if (study->solution.subject != NULL)
        draw_curve(view, study->solution.subject, theme_pen(theme, theme->curve, curve_width));
    else if (curve_shows_circle(view))
        draw_truth(view, study->solution.truth.start,
                   study->solution.truth.start + study->solution.truth.sweep,
                   theme_pen(theme, theme->truth, 2.4));
    for (int i = 0; i < SCENE_MAX_COMPARED; i++)
        draw_rival(view, study->solution.compared[i], theme_compared_pen(theme, i));
    draw_rival(view, study->solution.earlier.subject, theme_earlier_pen(theme));
    if (study->solution.subject != NULL) {
        pace_marks_draw(view);
        join_marks_draw(view);
    }
    grips_draw(view);
}

void curve_view_draw(Canvas *canvas, const Study *study)
{
    const CurveContext view = curve_context_new(canvas, study);
    const unsigned layers = study->solution.subject != NULL ? study->scene.layers : 0;
    const bool circle = curve_shows_circle(&view);

    canvas_clip(canvas, view.viewport.stage);
    if (layers & LAYER_ERROR && circle)
        error_lobes_draw(&view);
    if (layers & LAYER_HULL)
        hull_draw(&view);
    const double comb_gain = layers & LAYER_COMB ? comb_draw(&view) : 0;
    if (circle) {
        annotations_draw_angle(&view);
        draw_true_circle(&view);
    }
    spline_polygon_draw(&view);
    draw_geometry(&view);
    locator_draw(&view);
    /* Where plots of the errors are in view, the first of them says this. */
    if (study->scene.locked_radial > 0 && study_is_off_scale(study, QUANTITY_RADIAL) &&
        view.viewport.gain > 1 && !study_shows_page(study, PAGE_ERRORS))
        off_scale_draw(canvas, study, view.viewport.stage);

    if (study->solution.subject != NULL) {
        annotations_draw_gap(&view);
        conic_marks_draw(&view);
        annotations_draw_labels(&view);
        join_marks_label(&view);
    }
    canvas_clip(canvas, canvas->area);
    if (layers & LAYER_BERNSTEIN)
        basis_chart_draw(&view);
    legend_draw(&view, comb_gain);
}
