#include "render/curve/locator.h"

#include "render/canvas/trace.h"

static const double least_zoom = 6;

/* In ems. */
static const double side = 7.5;

typedef struct {
    Viewport viewport;
    const Study *study;
} Map;

static Point point_of_circle(double degrees, const void *data)
{
    const Map *map = data;
    return viewport_to_canvas(&map->viewport, true_arc_point(&map->study->solution.truth, degrees));
}

static Point point_of_curve(double t, const void *data)
{
    const Map *map = data;
    return viewport_to_canvas(&map->viewport,
                              subject_sample_along(map->study->solution.subject, t).position);
}

static void draw_frame(Canvas *canvas, Rect frame, Pen pen)
{
    g_auto(Polyline) line = {0};
    for (int corner = 0; corner <= 4; corner++)
        polyline_add(&line, (Point){corner % 4 < 2 ? frame.right : frame.left,
                                    (corner + 1) % 4 < 2 ? frame.bottom : frame.top});
    canvas_stroke(canvas, &line, pen);
}

/* In the corner that is nearest the centre of the circle, and so clear of the lines. */
static Rect frame_of(const CurveContext *view)
{
    const Viewport *viewport = &view->viewport;
    const double half = fmin(side * view->theme->em, 0.3 * fmin(rect_width(viewport->stage),
                                                                rect_height(viewport->stage))) /
                        2;
    const Rect centres = rect_grow(viewport->stage, -half - 0.6 * view->theme->em);
    const Point inward = viewport_direction(viewport, point_scale(viewport->centre, -1));
    return rect_around((Point){inward.x < 1e-9 ? centres.left : centres.right,
                               inward.y > 0 ? centres.bottom : centres.top},
                       half, half);
}

void locator_draw(const CurveContext *view)
{
    const Theme *theme = view->theme;
    const Study *study = view->study;
    const Rect frame = frame_of(view);
    if (view->viewport.zoom < least_zoom || study->solution.subject == NULL ||
        rect_width(frame) < 2.5 * theme->em)
        return;
    Map map = {view->viewport, study};
    map.viewport.stage = frame;
    map.viewport.centre = box_centre(study->scales.bounds);
    map.viewport.scale = 0.9 * rect_width(frame) / box_extent(study->scales.bounds);

    g_auto(Polyline) circle = {0};
    g_auto(Polyline) curve = {0};
    const int segments = subject_segments(study->solution.subject);
    if (curve_shows_circle(view))
        trace(&circle, &(Tracer){point_of_circle, &map, frame}, 0, ARC_FULL_TURN, 12);
    trace(&curve, &(Tracer){point_of_curve, &map, frame}, 0, segments, CLAMP(8 * segments, 16, 32));

    const Point here = viewport_to_canvas(&map.viewport, view->viewport.centre);
    const Point seen =
        point_scale((Point){rect_width(view->viewport.stage), rect_height(view->viewport.stage)},
                    map.viewport.scale / view->viewport.scale / 2);
    canvas_rect(view->canvas, frame, theme->paper);
    canvas_clip(view->canvas, frame);
    canvas_stroke(view->canvas, &circle, theme_pen(theme, theme->truth, 0.8));
    canvas_stroke(view->canvas, &curve, theme_pen(theme, theme->curve, 1.8));
    draw_frame(view->canvas,
               rect_around(here, fmax(seen.x, 0.25 * theme->em), fmax(seen.y, 0.25 * theme->em)),
               theme_pen(theme, theme->outside, 1.6));
    canvas_clip(view->canvas, view->viewport.stage);
    draw_frame(view->canvas, frame, theme_pen(theme, theme_fade(theme, theme->truth, 0.6), 1));
}
