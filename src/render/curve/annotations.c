#include "render/curve/annotations.h"

#include <glib/gi18n.h>

#include "render/canvas/typeset.h"
#include "render/curve/clear-side.h"
#include "scene/describe.h"
#include "scene/pages.h"
#include "study/motion-words.h"
#include "text/notation.h"

/* Without the circle, the points' names are all that is written, and can be larger. */
static const double lone_name_size = 1.3;

static Point centre_of(const CurveContext *view)
{
    return viewport_to_canvas(&view->viewport, (Point){0, 0});
}

/* The canvas direction from the centre to the true arc, a fraction of the way along it. */
static Point heading_at(const CurveContext *view, double fraction)
{
    const TrueArc *truth = &view->study->solution.truth;
    return viewport_direction(
        &view->viewport, point_unit(true_arc_point(truth, truth->start + fraction * truth->sweep)));
}

static double angle_radius(const CurveContext *view)
{
    return fmin(1.8 * view->theme->em,
                0.4 * fmin(1, view->study->solution.truth.ratio) * view->viewport.scale);
}

void annotations_draw_angle(const CurveContext *view)
{
    const Theme *theme = view->theme;
    const TrueArc *truth = &view->study->solution.truth;
    const bool labelled = view->study->scene.layers & LAYER_LABELS;
    const Point centre = centre_of(view);
    g_auto(Polyline) radii = {0};
    for (int end = 0; end < 2 && (labelled || fabs(truth->sweep) < ARC_FULL_TURN); end++)
        polyline_add_line(
            &radii, centre,
            viewport_to_canvas(&view->viewport,
                               true_arc_point(truth, truth->start + end * truth->sweep)));
    canvas_stroke(view->canvas, &radii,
                  (Pen){theme_fade(theme, theme->truth, 0.7), theme->line, DASH_SHORT});

    g_auto(Polyline) mark = {0};
    const double arm = 0.3 * theme->em;
    polyline_add_line(&mark, (Point){centre.x - arm, centre.y}, (Point){centre.x + arm, centre.y});
    polyline_add_line(&mark, (Point){centre.x, centre.y - arm}, (Point){centre.x, centre.y + arm});
    for (int i = 0; labelled && i <= 60; i++)
        polyline_add(&mark, point_along(centre, heading_at(view, i / 60.0), angle_radius(view)));
    canvas_stroke(view->canvas, &mark, theme_pen(theme, theme->truth, 1.2));
}

static Phrase point_name(const Scene *scene, const Bezier *curve, int index, bool named)
{
    const Numeral number = notation_subscript(index);
    if (!bezier_is_rational(curve))
        return phrase("P%s", number.text);
    const Numeral weight = motion_weight_numeral(scene, curve->weights[index]);
    return named ? phrase("P%s  w = %s", number.text, weight.text)
                 : phrase("w%s = %s", number.text, weight.text);
}

static void draw_handle_length(const CurveContext *view, const Bezier *curve)
{
    const Theme *theme = view->theme;
    const double handle = view->study->solution.subject->handle;
    if (isnan(handle) || point_distance(curve->points[0], curve->points[1]) < 2 * theme->em)
        return;
    const Point middle = point_lerp(curve->points[0], curve->points[1], 0.7);
    const Point outward = point_sub(curve->points[0], centre_of(view));
    label_beside(view->canvas, middle, outward, 0.6 * theme->em,
                 font_coloured(theme->title, theme->curve), "L");
}

static void draw_name(const CurveContext *view, const Bezier *curve, int index, const char *name)
{
    const Theme *theme = view->theme;
    const bool coloured = curve_colours_points(view->study);
    const double distance = (coloured ? 1.25 : 0.95) * theme->em;
    Font font =
        coloured ? font_coloured(theme->title, theme_point_colour(theme, index)) : theme->body;
    Point side = point_sub(curve->points[index], centre_of(view));
    if (!curve_shows_circle(view)) {
        font.size *= lone_name_size;
        side = clear_side(curve, index, distance,
                          (Point){typeset_width(theme, font, name) / 2, font.size / 2});
    }
    label_beside(view->canvas, curve->points[index], side, distance, font, name);
}

static void draw_names(const CurveContext *view, int segment)
{
    const Study *study = view->study;
    const bool named = curve_colours_points(study) || study->scene.layers & LAYER_LABELS;
    const bool polygon = curve_shows_polygon(view);
    const Bezier curve = curve_on_canvas(&view->viewport, study->solution.subject, segment);
    for (int i = 0; i <= curve.degree && (named || (polygon && bezier_is_rational(&curve))); i++)
        if (polygon || i == 0 || i == curve.degree)
            draw_name(view, &curve, i, point_name(&view->study->scene, &curve, i, named).text);
}

static bool names_follow_probe(const Study *study)
{
    return study->scene.layers & LAYER_FORMULA && study_segments(study) > 1;
}

void annotations_follow_probe(const CurveContext *view, int segment)
{
    if (names_follow_probe(view->study))
        draw_names(view, segment);
}

void annotations_draw_labels(const CurveContext *view)
{
    const Theme *theme = view->theme;
    const Study *study = view->study;
    if (!names_follow_probe(study))
        draw_names(view, 0);
    if (!(study->scene.layers & LAYER_LABELS) || !curve_shows_circle(view))
        return;
    const Bezier curve = curve_on_canvas(&view->viewport, study->solution.subject, 0);
    if (curve_shows_polygon(view))
        draw_handle_length(view, &curve);
    /* There the triangle of the weight names the angle. */
    if (scene_lists_items(&study->scene) && study->scene.page == PAGE_WEIGHTS && curve.degree == 2)
        return;
    const Phrase angle = phrase("α = %s°", notation_short(study->solution.truth.sweep, 6).text);
    const double distance = angle_radius(view) + 0.4 * theme->em;
    const double room =
        fmin(1, study->solution.truth.ratio) * view->viewport.scale - distance - 0.4 * theme->em;
    label_beside(view->canvas, centre_of(view), heading_at(view, 0.5), distance, theme->body,
                 typeset_width(theme, theme->body, angle.text) < room ? angle.text : "α");
}

static void draw_dimension(const CurveContext *view, Point from, Point to)
{
    const Theme *theme = view->theme;
    const Point along = point_unit(point_sub(to, from));
    const double head = fmin(0.6 * theme->em, point_distance(from, to) / 3);
    g_auto(Polyline) arrow = {0};
    polyline_add_line(&arrow, from, to);
    for (int end = 0; end < 2; end++) {
        const Point tip = end == 0 ? from : to;
        const Point base = point_along(tip, along, end == 0 ? head : -head);
        polyline_add_line(&arrow, tip, point_along(base, point_perpendicular(along), head / 2));
        polyline_add_line(&arrow, tip, point_along(base, point_perpendicular(along), -head / 2));
    }
    canvas_stroke(view->canvas, &arrow, theme_pen(theme, theme->ink, 1.4));
}

static Phrase gap_text(const CurveContext *view, const Sample *sample, bool visible)
{
    if (view->study->solution.subject->analysis.exact)
        return phrase("%s", _("exact: no gap at any zoom"));
    const Phrase size = phrase_take(describe_error_of(
        view->study->solution.subject, fabs(sample->e) * view->study->solution.truth.radius));
    if (!visible)
        return phrase(_("gap %s: too small to see at this zoom"), size.text);
    /* Translators: the distance by which the curve lies outside or inside the circle. */
    return phrase(sample->e > 0 ? _("%s outside") : _("%s inside"), size.text);
}

/* The point nearest the middle of the view, or the join beside it. */
static double t_in_view(const CurveContext *view)
{
    const Viewport *viewport = &view->viewport;
    const Subject *subject = view->study->solution.subject;
    double distance;
    const double t = viewport_nearest(viewport, subject, rect_centre(viewport->stage), &distance);
    const double to_join = fabs(t - round(t)) * curve_segment_ems(view);
    return to_join < 3 && subject_sample_along(subject, round(t)).e != 0 ? round(t) : t;
}

void annotations_draw_gap(const CurveContext *view)
{
    const Theme *theme = view->theme;
    const Viewport *viewport = &view->viewport;
    const Subject *subject = view->study->solution.subject;
    const bool worst = view->study->scene.look == LOOK_WORST && curve_shows_circle(view);
    if (!worst && (viewport->zoom < 3 || view->study->scene.layers & LAYER_JOINS))
        return;
    const double t = worst ? subject->analysis.worst_t : t_in_view(view);
    const Sample sample = subject_sample_along(subject, t);
    const Point foot = viewport_to_canvas(viewport, sample.foot);
    const Point position = viewport_to_canvas(viewport, sample.position);
    const Point middle = curve_shows_circle(view) ? point_lerp(foot, position, 0.5) : position;
    const bool visible =
        curve_shows_circle(view) && point_distance(foot, position) > 4 * theme->line;
    if (!worst &&
        !rect_contains(rect_grow(viewport->stage, rect_height(viewport->stage) / 2), position) &&
        !rect_contains(viewport->stage, middle))
        label_notice(view->canvas, viewport->stage, _("The curve is out of view"));
    if (!rect_contains(viewport->stage, middle) || (!worst && (!visible || viewport->gain > 1)))
        return;

    if (visible)
        draw_dimension(view, foot, position);
    const Phrase text = gap_text(view, &sample, visible);
    const double half = typeset_width(theme, theme->title, text.text) / 2;
    /* Beyond the arrow's outer end, clear of both lines. */
    const Point away = viewport_direction(&view->viewport, sample.normal);
    const Point outer = sample.e > 0 ? position : foot;
    const double clearance = fabs(away.x) * (half + theme->em) + 1.4 * theme->em;
    label_plate(view->canvas, point_along(outer, away, clearance),
                font_coloured(theme->title, theme->paper), theme->ink, text.text);
}
