#include "render/curve/conic-marks.h"

#include <glib/gi18n.h>

#include "geometry/methods/free-curve.h"
#include "render/canvas/trace.h"

const char *conic_name(const Bezier *quadratic)
{
    const char *const conics[] = {[CONIC_LINE] = _("a straight line"),
                                  [CONIC_ELLIPSE] = _("an ellipse"),
                                  [CONIC_PARABOLA] = _("a parabola"),
                                  [CONIC_HYPERBOLA] = _("a hyperbola")};
    return conics[free_curve_conic_kind(quadratic)];
}

static void name_sides(const CurveContext *view, const Bezier *curve, Point centre, double cosine)
{
    const Theme *theme = view->theme;
    const double radius = view->viewport.scale;
    const Font font = font_coloured(theme->body, theme->construction);
    const Point along = point_unit(point_sub(curve->points[1], curve->points[0]));
    const Point hypotenuse = point_unit(point_sub(curve->points[1], centre));
    const Point above = point_along(along, hypotenuse, -point_dot(along, hypotenuse));
    const double length = point_distance(curve->points[1], centre);
    /* Beyond the circle, the name is clear of the curve's middle. */
    const bool roomy = length - radius > 10 * theme->em;
    label_beside(view->canvas, point_lerp(centre, curve->points[0], 0.5), point_scale(along, -1),
                 0.4 * theme->em, font, "r");
    label_beside(
        view->canvas,
        point_along(centre, hypotenuse, roomy ? radius + (length - radius) / 4 : 0.75 * radius),
        point_scale(above, -1), 0.4 * theme->em, font,
        cosine > 0 ? "r / cos(θ/2)" : "r / |cos(θ/2)|");
    if (!roomy || cosine <= 0)
        return;
    const Point halfway =
        point_unit(point_add(point_unit(point_sub(curve->points[0], centre)), hypotenuse));
    label_beside(view->canvas, point_along(centre, halfway, 0.2 * radius), halfway, 0, font, "θ/2");
    label_beside(view->canvas,
                 point_lerp(centre, point_lerp(curve->points[0], curve->points[2], 0.5), 0.8),
                 above, 0.6 * theme->em, font, "r cos(θ/2)");
}

/* The middle point, where the end tangents meet, is the far corner of a right triangle. */
static void draw_triangle(const CurveContext *view, double cosine)
{
    const Theme *theme = view->theme;
    const Bezier curve = curve_on_canvas(&view->viewport, view->study->solution.subject, 0);
    const Point centre = viewport_to_canvas(&view->viewport, (Point){0, 0});
    const Point inward = point_unit(point_sub(centre, curve.points[0]));
    const Point along = point_unit(point_sub(curve.points[1], curve.points[0]));
    const double side = 0.8 * theme->em;
    g_auto(Polyline) triangle = {0};
    for (int i = 0; i <= 3; i++)
        polyline_add(&triangle, i % 3 == 0 ? centre : curve.points[i - 1]);
    canvas_fill(view->canvas, &triangle, colour_at_opacity(theme->construction, theme->tint / 2));
    polyline_lift(&triangle);
    polyline_add(&triangle, point_along(curve.points[0], inward, side));
    polyline_add(&triangle, point_along(point_along(curve.points[0], inward, side), along, side));
    polyline_add(&triangle, point_along(curve.points[0], along, side));
    canvas_stroke(view->canvas, &triangle, theme_pen(theme, theme->construction, 1.5));
    canvas_line(view->canvas, curve.points[0], curve.points[2],
                (Pen){theme->construction, 1.2 * theme->line, DASH_SHORT});
    canvas_diamond(view->canvas, point_lerp(curve.points[0], curve.points[2], 0.5),
                   3.6 * theme->line, theme->construction);

    name_sides(view, &curve, centre, cosine);
}

/* The rest is the same curve with its middle weight negated. Unless it is an ellipse, that runs to
 * infinity, so it is traced from each end to just short of there. */
static void draw_rest(const CurveContext *view)
{
    const Theme *theme = view->theme;
    const Subject *subject = view->study->solution.subject;
    const Bezier curve = curve_on_canvas(&view->viewport, subject, 0);
    const double weight = curve.weights[1] / sqrt(curve.weights[0] * curve.weights[2]);
    if (!(weight > 0))
        return;
    Bezier rest = curve;
    rest.weights[0] = rest.weights[2] = 1;
    rest.weights[1] = -weight;
    const double reach =
        weight < 0.999 ? 0.5 : 0.99 * (1 - sqrt(fmax(0, weight - 1) / (weight + 1))) / 2;
    g_auto(Polyline) line = {0};
    const Tracer tracer = {curve_point_at, &rest, view->viewport.stage};
    trace(&line, &tracer, 0, reach, 8);
    polyline_lift(&line);
    trace(&line, &tracer, 1 - reach, 1, 8);
    canvas_stroke(view->canvas, &line, (Pen){theme->curve, 1.8 * theme->line, DASH_SHORT});

    const Point middle = bezier_point(&curve, 0.5);
    label_beside(view->canvas, middle,
                 point_sub(middle, point_lerp(curve.points[0], curve.points[2], 0.5)), theme->em,
                 (Font){theme->curve, 1.3 * theme->title.size, true},
                 subject_is_on_circle(subject) ? _("a circle") : conic_name(&subject->prototype));
}

void conic_marks_draw(const CurveContext *view)
{
    const Study *study = view->study;
    const Bezier *first = &study->solution.subject->prototype;
    const Bezier conic = free_curve_conic(arc_span(&study->solution.arc));
    const bool focused = scene_lists_items(&study->scene);
    const bool is_topic =
        study_shows(study, PANEL_CONE) || (focused && study->scene.page == PAGE_WEIGHTS);
    if (!is_topic || first->degree != 2 || !curve_shows_circle(view) ||
        !true_arc_is_circular(&study->solution.truth) ||
        !(point_distance(first->points[0], conic.points[0]) +
              point_distance(first->points[1], conic.points[1]) <
          1e-9))
        return;
    if (study_shows_whole_page(study) || study->scene.layers & LAYER_LABELS)
        draw_triangle(view, conic.weights[1]);
    else if (focused)
        draw_rest(view);
}
