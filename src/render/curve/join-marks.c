#include "render/curve/join-marks.h"

#include "scene/describe.h"
#include "text/notation.h"

/* A slighter corner looks like none, and is marked only when the layer asks. In degrees. */
static const double least_corner = 0.5;

/* With more joins than this, or segments shorter than this many ems, only one is marked. */
enum { MAX_MARKED = 12 };
static const double least_marked_ems = 6;

typedef struct {
    Bezier before; /* backward from the join, on the canvas */
    Bezier after;
    Joins joins;
    Point inward;
} Join;

static Join join_at(const CurveContext *view, int segment)
{
    const Subject *subject = view->study->solution.subject;
    const int count = subject_segments(subject);
    const Bezier before = curve_on_canvas(&view->viewport, subject, (segment + count - 1) % count);
    const Bezier after = curve_on_canvas(&view->viewport, subject, segment);
    const Point centre = viewport_to_canvas(&view->viewport, (Point){0, 0});
    return (Join){bezier_reversed(&before), after, subject_join(subject, segment),
                  point_unit(point_sub(centre, after.points[0]))};
}

/* Each tangent runs on past the join, and the corner is the angle between one and the other. */
static void draw_corner(const CurveContext *view, const Join *join)
{
    enum { STEPS = 12 };
    const Theme *theme = view->theme;
    const Point at = join->after.points[0];
    const Point arriving = point_scale(bezier_start_tangent(&join->before), -1);
    const Point leaving = bezier_start_tangent(&join->after);
    const double length =
        CLAMP(curve_segment_ems(view) / 6, 1.5, view->viewport.zoom > 1 ? 12 : 3.5) * theme->em;

    g_auto(Polyline) lines = {0};
    polyline_add_line(&lines, point_along(at, arriving, -length),
                      point_along(at, arriving, length));
    polyline_add_line(&lines, point_along(at, leaving, -length), point_along(at, leaving, length));
    const double from = atan2(arriving.y, arriving.x);
    const double turn = point_angle(arriving, leaving);
    for (int i = 0; i <= STEPS; i++)
        polyline_add(
            &lines,
            point_along(at, (Point){cos(from + turn * i / STEPS), sin(from + turn * i / STEPS)},
                        0.7 * length));
    canvas_stroke(view->canvas, &lines, theme_pen(theme, theme->ink, 1.2));
}

static void name_point(const CurveContext *view, const Join *join, Point at, const char *letter,
                       int index)
{
    label_beside(view->canvas, at, point_scale(join->inward, -1), 0.8 * view->theme->em,
                 font_coloured(view->theme->body, view->theme->construction),
                 phrase("%s%s", letter, notation_subscript(index).text).text);
}

/* Fig. 1 of Dokken et al.: with equal legs on the tangent, the curvatures agree just when the chord
 * through the next two points is parallel to it. The outer legs then meet in an apex that they
 * reach in the same ratio. */
static void draw_construction(const CurveContext *view, const Join *join)
{
    const Theme *theme = view->theme;
    const Point *P = join->before.points;
    const Point *Q = join->after.points;
    const Point first = point_sub(P[1], P[2]);
    const Point second = point_sub(Q[1], Q[2]);
    const double to_apex = point_cross(point_sub(Q[1], P[1]), second) / point_cross(first, second);

    g_auto(Polyline) chords = {0};
    polyline_add_line(&chords, P[1], P[0]);
    polyline_add_line(&chords, Q[0], Q[1]);
    polyline_add_line(&chords, P[2], Q[2]);
    canvas_stroke(view->canvas, &chords, theme_pen(theme, theme->construction, 2));
    if (to_apex > 0 && to_apex < 20) {
        const Point apex = point_along(P[1], first, to_apex);
        g_auto(Polyline) legs = {0};
        polyline_add_line(&legs, P[2], apex);
        polyline_add_line(&legs, Q[2], apex);
        canvas_stroke(view->canvas, &legs,
                      (Pen){theme->construction, 1.4 * theme->line, DASH_SHORT});
        canvas_dot(view->canvas, apex, 3.4 * theme->line, theme->construction);
    }
}

static bool is_constructed(const CurveContext *view, const Join *join)
{
    return view->study->scene.layers & LAYER_JOINS && join->joins.corner < least_corner &&
           MIN(join->before.degree, join->after.degree) >= 2;
}

static bool put_words(const CurveContext *view, const Join *join, const char *text)
{
    return label_beside(view->canvas, join->after.points[0], join->inward,
                        (join->joins.corner > 0 ? 2.6 : 1.3) * view->theme->em, view->theme->body,
                        text);
}

static void draw_words(const CurveContext *view, const Join *join)
{
    const bool constructed = is_constructed(view, join);
    for (int i = 1; constructed && i <= 2; i++) {
        /* The Labels layer names the first segment's points itself. */
        if (!(view->study->scene.layers & LAYER_LABELS))
            name_point(view, join, join->before.points[i], "P", join->before.degree - i);
        name_point(view, join, join->after.points[i], "Q", i);
    }

    const Phrase joins = phrase_take(describe_joins(&join->joins));
    const bool plain = !view->study->solution.subject->rational && join->joins.parametric > 0 &&
                       join->joins.geometric == 2;
    const Phrase full =
        phrase("%s:  P%sQ₂ ∥ P%sQ₁", joins.text, notation_subscript(join->before.degree - 2).text,
               notation_subscript(join->before.degree - 1).text);
    if (!(constructed && plain && put_words(view, join, full.text)))
        put_words(view, join, joins.text);
}

static int marked_count(const CurveContext *view)
{
    const Subject *subject = view->study->solution.subject;
    const Joins *worst = &subject->analysis.joins;
    const bool asked = view->study->scene.layers & LAYER_JOINS;
    const bool visible = worst->corner >= least_corner || worst->gap * view->viewport.scale >= 1;
    const bool roomy = curve_segment_ems(view) > least_marked_ems;
    if (!worst->present || !(asked || (visible && roomy && curve_shows_polygon(view))))
        return 0;
    const int count = subject_segments(subject);
    return roomy && count <= MAX_MARKED ? count - !subject->contour.closed : 1;
}

void join_marks_draw(const CurveContext *view)
{
    for (int i = marked_count(view); i > 0; i--) {
        const Join join = join_at(view, i % subject_segments(view->study->solution.subject));
        if (i == 1 && is_constructed(view, &join))
            draw_construction(view, &join);
        if (join.joins.gap > 0)
            canvas_line(view->canvas, join.before.points[0], join.after.points[0],
                        (Pen){view->theme->ink, 1.6 * view->theme->line, DASH_DOTS});
        else if (join.joins.corner > 0)
            draw_corner(view, &join);
    }
}

void join_marks_label(const CurveContext *view)
{
    if (marked_count(view) == 0)
        return;
    const Join join = join_at(view, 1 % subject_segments(view->study->solution.subject));
    draw_words(view, &join);
}
