#include "render/pages/cone-view.h"

#include <glib/gi18n.h>

#include "geometry/curve/angle.h"
#include "geometry/methods/free-curve.h"
#include "render/canvas/trace.h"
#include "render/chart/chart.h"
#include "render/curve/conic-marks.h"
#include "render/pages/projection.h"
#include "study/motion-words.h"
#include "study/reshape.h"

enum { RIM_STEPS = 72, STEPS_TO_A_RULING = 6, TIES = 16 };

/* In radii: as of a weight that was typed with three decimals. */
static const double unseen_error = 1e-3;

typedef struct {
    Canvas *canvas;
    const Theme *theme;
    const Study *study;
    const Bezier *curve;
    Rect stage;
    Projection projection;
} Cone;

static Cone cone_new(const Study *study, const Theme *theme, Rect area, Canvas *canvas)
{
    const double em = theme->em;
    const Rect stage = {area.left, area.top + 2 * em, area.right,
                        fmax(area.top + 2 * em + 1, area.bottom - 1.7 * em)};
    return (Cone){
        canvas, theme,
        study,  &study->solution.subject->prototype,
        stage,  projection_new(study, rect_grow(stage, -fmin(em, rect_height(stage) / 4)))};
}

/* The point of the plane, carried along its ray to the height w. */
static Point on_ray(const Cone *cone, Point point, double w)
{
    return projection_apply(&cone->projection, point_scale(point, w), w);
}

static Point lifted_point(const Cone *cone, int index)
{
    return on_ray(cone, cone->curve->points[index], cone->curve->weights[index]);
}

/* A parallel projection takes the lift to the plain Bézier curve of its points' images. */
static Point point_of_lift(double t, const void *data)
{
    const Cone *cone = data;
    Bezier image = {.degree = cone->curve->degree};
    for (int i = 0; i <= image.degree; i++) {
        image.points[i] = lifted_point(cone, i);
        image.weights[i] = 1;
    }
    return bezier_point(&image, t);
}

static Point point_of_shadow(double t, const void *data)
{
    return on_ray(data, bezier_point(((const Cone *)data)->curve, t), 1);
}

static Point rim_point(const Cone *cone, int step, double w)
{
    return on_ray(cone, angle_direction(ARC_FULL_TURN * step / RIM_STEPS), w);
}

/* Its near and far walls turn opposite ways on the canvas, and overlap as glass would. */
static void draw_nappe(const Cone *cone, double w)
{
    const Theme *theme = cone->theme;
    const Point apex = cone->projection.origin;
    g_auto(Polyline) rim = {0};
    g_auto(Polyline) rulings = {0};
    for (int step = 0; step <= RIM_STEPS; step++) {
        polyline_add(&rim, rim_point(cone, step, w));
        if (step % STEPS_TO_A_RULING == 0 && step < RIM_STEPS)
            polyline_add_line(&rulings, apex, rim_point(cone, step, w));
    }

    for (int side = -1; side <= 1; side += 2) {
        g_auto(Polyline) wall = {0};
        for (int i = 1; i < rim.count; i++) {
            const Point from = rim.vertices[i - 1].at;
            if (side * point_cross(point_sub(from, apex), point_sub(rim.vertices[i].at, apex)) <=
                0) {
                polyline_lift(&wall);
                continue;
            }
            if (!wall.pen_down) {
                polyline_add(&wall, apex);
                polyline_add(&wall, from);
            }
            polyline_add(&wall, rim.vertices[i].at);
        }
        canvas_fill(cone->canvas, &wall, colour_at_opacity(theme->truth, 0.45 * theme->tint));
    }
    canvas_stroke(cone->canvas, &rulings,
                  theme_pen(theme, theme_fade(theme, theme->truth, 0.35), 0.8));
    canvas_stroke(cone->canvas, &rim, theme_pen(theme, theme_fade(theme, theme->truth, 0.7), 1));
}

static Point plane_corner(const Cone *cone, int index)
{
    return on_ray(cone, cone->projection.corners[index % 4], 1);
}

static void draw_plane(const Cone *cone)
{
    const Theme *theme = cone->theme;
    g_auto(Polyline) edge = {0};
    g_auto(Polyline) circle = {0};
    for (int i = 0; i <= 4; i++)
        polyline_add(&edge, plane_corner(cone, i));
    for (int step = 0; step <= RIM_STEPS; step++)
        polyline_add(&circle, rim_point(cone, step, 1));

    canvas_fill(cone->canvas, &edge, colour_at_opacity(theme->curve, 0.4 * theme->tint));
    canvas_stroke(cone->canvas, &edge,
                  theme_pen(theme, theme_fade(theme, theme->curve, 0.45), 0.9));
    if (scene_shows_circle(&cone->study->scene))
        canvas_stroke(cone->canvas, &circle, theme_pen(theme, theme->truth, 1.3));
}

/* Each point of the lift is tied to its shadow, so that the two read as one sheet where they cross
 * on the canvas. */
static void draw_ties(const Cone *cone)
{
    const Theme *theme = cone->theme;
    g_auto(Polyline) ties = {0};
    for (int i = 1; i < TIES; i++)
        polyline_add_line(&ties, point_of_lift((double)i / TIES, cone),
                          point_of_shadow((double)i / TIES, cone));
    canvas_stroke(cone->canvas, &ties,
                  theme_pen(theme, theme_fade(theme, theme->construction, 0.55), 0.9));
}

static void draw_curve(const Cone *cone, Point (*point_at)(double t, const void *data), Pen pen)
{
    g_auto(Polyline) line = {0};
    trace(&line, &(Tracer){point_at, cone, cone->stage}, 0, 1, 4 * cone->curve->degree);
    canvas_stroke(cone->canvas, &line, pen);
}

static void draw_curves(const Cone *cone)
{
    const Theme *theme = cone->theme;
    const Bezier *curve = cone->curve;
    g_auto(Polyline) rays = {0};
    g_auto(Polyline) flat = {0};
    g_auto(Polyline) lifted = {0};
    for (int i = 0; i <= curve->degree; i++) {
        const double w = curve->weights[i];
        polyline_add_line(&rays, on_ray(cone, curve->points[i], fmin(0, w)),
                          on_ray(cone, curve->points[i], fmax(1, w)));
        polyline_add(&flat, on_ray(cone, curve->points[i], 1));
        polyline_add(&lifted, lifted_point(cone, i));
    }
    canvas_stroke(cone->canvas, &rays, (Pen){theme->truth, 1.1 * theme->line, DASH_DOTS});
    canvas_stroke(cone->canvas, &flat, theme_pen(theme, theme_fade(theme, theme->curve, 0.6), 1));
    canvas_stroke(cone->canvas, &lifted, theme_pen(theme, theme->construction, 1.1));

    draw_ties(cone);
    draw_curve(cone, point_of_shadow, theme_pen(theme, theme->curve, 3.6));
    draw_curve(cone, point_of_lift, theme_pen(theme, theme->construction, 2.4));
    for (int i = 0; i <= curve->degree; i++)
        canvas_dot(cone->canvas, on_ray(cone, curve->points[i], 1), 2.8 * theme->line,
                   theme->curve);
    canvas_dot(cone->canvas, cone->projection.origin, 2.8 * theme->line, theme->ink);
}

static void draw_weights(const Cone *cone)
{
    const Theme *theme = cone->theme;
    for (int i = 0; i <= cone->curve->degree; i++)
        (study_has_draggable_points(cone->study) ? ring_draw : canvas_dot)(
            cone->canvas, lifted_point(cone, i), 5 * theme->line, theme->construction);
}

/* Outward from the axis; but in front of the cone that is where the rays run, so there it stands
 * above the curve. */
static void label_weight(const Cone *cone, int index)
{
    const Theme *theme = cone->theme;
    const double weight = cone->curve->weights[index];
    const Point at = lifted_point(cone, index);
    const Point outward =
        point_unit(point_sub(at, projection_apply(&cone->projection, (Point){0, 0}, 1)));
    const Point ray = point_unit(point_sub(at, cone->projection.origin));
    const bool among_rays = weight >= 1 && point_dot(outward, ray) < -0.5;
    label_beside(cone->canvas, at, among_rays ? ray : outward, (among_rays ? 1.6 : 0.8) * theme->em,
                 font_coloured(theme->body, theme->construction),
                 phrase("w%s = %s", notation_subscript(index).text,
                        motion_weight_numeral(&cone->study->scene, weight).text)
                     .text);
}

static void draw_labels(const Cone *cone)
{
    const Theme *theme = cone->theme;
    Point corner = plane_corner(cone, 0);
    for (int i = 1; i < 4; i++)
        corner = plane_corner(cone, i).x < corner.x ? plane_corner(cone, i) : corner;
    label_beside(cone->canvas, corner, (Point){0, 1}, 0.6 * theme->em,
                 font_coloured(theme->small, theme->curve), "w = 1");
    for (int i = 0; i <= cone->curve->degree; i++)
        label_weight(cone, i);
    /* The end points are named by their weights, which as a rule are 1. */
    for (int i = 1; i < cone->curve->degree && cone->study->scene.layers & LAYER_LABELS; i++)
        label_beside(cone->canvas, on_ray(cone, cone->curve->points[i], 1), (Point){0, -1},
                     0.6 * theme->em, font_coloured(theme->body, theme->curve),
                     phrase("P%s", notation_subscript(i).text).text);
}

static void draw_key(const Cone *cone)
{
    const Theme *theme = cone->theme;
    const Rect area = cone->canvas->area;
    const struct {
        Colour colour;
        const char *text;
    } keys[] = {{theme->construction, _("lift (wx, wy, w)")},
                {theme->curve, _("its shadow")},
                {theme->truth, _("cone")}};
    Point at = {area.left + 1.1 * theme->em, area.bottom - 0.85 * theme->em};
    const size_t count = G_N_ELEMENTS(keys) - (scene_shows_circle(&cone->study->scene) ? 0 : 1);
    for (size_t i = 0;
         i < count && at.x + label_key_width(theme, theme->small, keys[i].text) < area.right; i++)
        at.x += theme->em + label_key(cone->canvas, at,
                                      theme_pen(theme, keys[i].colour, i < 2 ? 3 : 1.3),
                                      theme->small, keys[i].text);
}

Phrase cone_verdict(const Study *study)
{
    const Subject *subject = study->solution.subject;
    if (subject_is_on_circle(subject))
        return phrase("%s", _("on the cone: casts a circle"));
    if (subject->rational && subject->analysis.max_radial < unseen_error)
        return phrase("%s", _("all but on the cone"));
    if (subject->prototype.degree == 2)
        /* Translators: what the lift's shadow is part of, such as "a parabola". */
        return phrase(_("off the cone: casts %s"), conic_name(&subject->prototype));
    return phrase("%s", _("off the cone: not a circle"));
}

void cone_draw(Canvas *canvas, const Study *study)
{
    const Theme *theme = canvas->theme;
    const double left = canvas->area.left + 1.1 * theme->em;
    Heading heading = {
        _("The lift"),
        true_arc_is_circular(&study->solution.truth) ? NULL : _("before the stretch"), NULL};
    if (study->solution.subject == NULL) {
        chart_heading(canvas, left, heading);
        label_notice(canvas, canvas->area, _("No curve to measure"));
        return;
    }

    const Cone cone = cone_new(study, theme, canvas->area, canvas);
    const Phrase verdict = cone_verdict(study);
    const bool shows_cone = scene_shows_circle(&study->scene);
    heading.figure = shows_cone ? verdict.text : NULL;
    if (heading.detail == NULL && theme->interactive)
        heading.detail = _("drag to turn");
    chart_heading(canvas, left, heading);
    draw_key(&cone);

    canvas_clip(canvas, cone.stage);
    if (shows_cone)
        draw_nappe(&cone, cone.projection.cone.high);
    if (shows_cone && cone.projection.cone.low < 0)
        draw_nappe(&cone, cone.projection.cone.low);
    draw_plane(&cone);
    draw_curves(&cone);
    draw_weights(&cone);
    draw_labels(&cone);
    canvas_clip(canvas, canvas->area);
}

void cone_draw_probe(Canvas *canvas, const Study *study, double t)
{
    const Theme *theme = canvas->theme;
    const Cone cone = cone_new(study, theme, canvas->area, canvas);
    double local = 0;
    contour_locate(&study->solution.subject->contour, t, &local);
    const Point lift = point_of_lift(local, &cone);
    const Point shadow = point_of_shadow(local, &cone);

    canvas_clip(canvas, cone.stage);
    canvas_line(canvas, cone.projection.origin, shadow, theme_pen(theme, theme->ink, 1.5));
    canvas_line(canvas, cone.projection.origin, lift, theme_pen(theme, theme->ink, 1.5));
    /* Where the ray does meet a label, it passes behind it. */
    draw_labels(&cone);
    canvas_dot(canvas, shadow, 5 * theme->line, theme->curve);
    canvas_dot(canvas, lift, 4.2 * theme->line, theme->construction);
    canvas_clip(canvas, canvas->area);
}

void cone_rings(const Press *press, GArray *rings)
{
    if (!study_has_draggable_points(press->study))
        return;
    const Cone cone = cone_new(press->study, press->theme, press->area, NULL);
    for (int i = 0; i <= cone.curve->degree; i++)
        rings_add(rings, (Grip){GRIP_WEIGHT, 0, i, false}, lifted_point(&cone, i));
}

/* The point slides along its ray. One that is seen end on goes by the pointer's height instead. */
Scene cone_drag(const Press *press, GripDrag *drag, DragStep step)
{
    const Study *study = press->study;
    if (study->solution.subject == NULL)
        return study->scene;
    const Cone cone = cone_new(study, press->theme, press->area, NULL);
    const int index = MIN(drag->grip.index, cone.curve->degree);
    Point ray = point_sub(on_ray(&cone, cone.curve->points[index], 1), cone.projection.origin);
    if (point_length(ray) < 2 * press->theme->em)
        ray = (Point){0, -2 * press->theme->em};

    const double pixel = 1 / point_length(ray);
    const double before = drag->begun ? drag->value.x : cone.curve->weights[index];
    drag->value.x = before + pixel * point_dot(step.by, point_unit(ray));

    const double weight = reshape_limit_weight(study, index, drag->value.x, step.alone);
    Scene scene;
    reshape_weight(study, index,
                   reshape_snap_weight(study, index, weight, step.gear * pixel,
                                       drag_snap_distance(step) / step.gear),
                   step.alone, &scene);
    return scene;
}

Scene cone_turned(const Press *press, Point shift)
{
    const double degrees = 6 / press->theme->em;
    Scene scene = press->study->scene;
    scene.turn.x =
        round(10 * remainder(scene.turn.x - degrees * shift.x, ARC_FULL_TURN)) / 10 + 0.0;
    scene.turn.y = round(10 * CLAMP(scene.turn.y + degrees * shift.y, -90, 90)) / 10 + 0.0;
    return scene;
}

bool cone_step(const Press *press, Point arrow, Scene *scene)
{
    *scene = cone_turned(press, point_scale(arrow, press->theme->em));
    return true;
}
