#include "render/curve/constructions.h"

#include "render/chart/chart.h"

#include "render/canvas/trace.h"
#include "render/curve/annotations.h"
#include "render/curve/basis-chart.h"
#include "render/curve/formula-strip.h"
#include "render/curve/grips.h"
#include "render/curve/legend.h"
#include "study/probe.h"

/* A construction's early levels are pale, and its last is the full colour. */
static Colour level_colour(const Theme *theme, int level, int levels)
{
    return theme_fade(theme, theme->construction, 0.5 + 0.5 * level / MAX(1, levels));
}

static void draw_casteljau(const CurveContext *view, int segment, double t)
{
    const Theme *theme = view->theme;
    const Bezier curve = curve_on_canvas(&view->viewport, view->study->solution.subject, segment);
    const Casteljau triangle = bezier_casteljau(&curve, t);
    for (int level = 0; level < curve.degree; level++) {
        const Colour colour =
            level == 0 ? theme->curve : level_colour(theme, level, curve.degree - 1);
        g_auto(Polyline) legs = {0};
        for (int i = 0; i <= curve.degree - level; i++)
            polyline_add(&legs, triangle.levels[level][i]);
        canvas_stroke(view->canvas, &legs, theme_pen(theme, colour, level == 0 ? 1.2 : 1.9));
        for (int i = 0; i <= curve.degree - level && (level > 0 || !curve_shows_polygon(view)); i++)
            canvas_dot(view->canvas, triangle.levels[level][i], 4 * theme->line, colour);
    }
}

static void draw_half_polygon(const CurveContext *view, const Bezier *half, Colour colour)
{
    const Theme *theme = view->theme;
    g_auto(Polyline) legs = {0};
    for (int i = 0; i <= half->degree; i++)
        polyline_add(&legs, half->points[i]);
    canvas_stroke(view->canvas, &legs, theme_pen(theme, colour, 1.5));
    for (int i = 1; i < half->degree; i++)
        canvas_dot(view->canvas, half->points[i], 4.4 * theme->line, colour);
}

/* The whole curve is traced, since a negative weight can put a half's points at infinity. */
static void draw_split(const CurveContext *view, int segment, double t)
{
    const Theme *theme = view->theme;
    const Bezier curve = curve_on_canvas(&view->viewport, view->study->solution.subject, segment);
    const Colour colours[] = {theme->outside, theme->inside};
    const double cuts[] = {0, t, 1};
    Bezier halves[2];
    bezier_split(&curve, t, &halves[0], &halves[1]);
    for (int half = 0; half < 2; half++) {
        if (cuts[half] == cuts[half + 1])
            continue;
        g_auto(Polyline) line = {0};
        trace(&line, &(Tracer){curve_point_at, &curve, view->viewport.stage}, cuts[half],
              cuts[half + 1], 2 * curve.degree + 2);
        canvas_stroke(view->canvas, &line, theme_pen(theme, colours[half], 4.4));
        draw_half_polygon(view, &halves[half], colours[half]);
    }
    grips_draw(view);
}

typedef struct {
    const Viewport *viewport;
    const Sample *sample;
} Osculation;

/* The osculating circle, by the angle turned from the probe. Measured from the probe and not from
 * the centre, it stays exact where the radius is huge. */
static Point point_of_osculation(double angle, const void *data)
{
    const Osculation *osculation = data;
    const Sample *sample = osculation->sample;
    const double half = sin(angle / 2);
    const Point ahead =
        point_along(sample->position, sample->tangent, sin(angle) / sample->curvature);
    return viewport_to_canvas(osculation->viewport,
                              point_along(ahead, point_perpendicular(sample->tangent),
                                          2 * half * half / sample->curvature));
}

static void draw_osculation(const CurveContext *view, const Sample *sample)
{
    const Theme *theme = view->theme;
    const Point at = viewport_to_canvas(&view->viewport, sample->position);
    const Point tangent = viewport_direction(&view->viewport, sample->tangent);
    const double half_length =
        fmin(rect_width(view->viewport.stage), rect_height(view->viewport.stage)) / 3;
    canvas_line(view->canvas, point_along(at, tangent, -half_length),
                point_along(at, tangent, half_length), theme_pen(theme, theme->ink, 1.3));
    if (!isfinite(sample->curvature) || fabs(sample->curvature) < 1e-9)
        return;

    const Osculation osculation = {&view->viewport, sample};
    const Point centre = viewport_to_canvas(
        &view->viewport,
        point_along(sample->position, point_perpendicular(sample->tangent), 1 / sample->curvature));
    g_auto(Polyline) circle = {0};
    trace(&circle, &(Tracer){point_of_osculation, &osculation, view->viewport.stage}, -G_PI, G_PI,
          16);
    canvas_stroke(view->canvas, &circle, (Pen){theme->construction, 1.8 * theme->line, DASH_LONG});
    canvas_line(view->canvas, centre, at, theme_pen(theme, theme->construction, 1.1));
    canvas_dot(view->canvas, centre, 3.4 * theme->line, theme->construction);
}

static void draw_point(const CurveContext *view, const Sample *sample)
{
    const Theme *theme = view->theme;
    const Viewport *viewport = &view->viewport;
    const Point at = viewport_to_canvas(viewport, sample->position);
    if (viewport->gain > 1) {
        const Point magnified = viewport_magnified(viewport, sample);
        canvas_line(view->canvas, at, magnified, theme_pen(theme, theme->ink, 1.2));
        canvas_dot(view->canvas, magnified, 3.6 * theme->line,
                   sample->e < 0 ? theme->inside : theme->outside);
    } else if (view->study->scene.layers & LAYER_ERROR && curve_shows_circle(view)) {
        canvas_line(view->canvas, viewport_to_canvas(viewport, sample->foot), at,
                    theme_pen(theme, theme->ink, 2));
    }
    chart_marker(view->canvas, at);
}

static Phrase position_text(const CurveContext *view, const Sample *sample)
{
    const Viewport *viewport = &view->viewport;
    /* As many decimals as one pixel is worth. */
    const double radius = view->study->solution.truth.radius;
    const int decimals = (int)CLAMP(ceil(log10(viewport->scale / radius)), 0, 15);

    const Point position = true_arc_place(&view->study->solution.truth, sample->position);
    return phrase("x = %s   y = %s", notation_fixed(position.x, decimals).text,
                  notation_fixed(position.y, decimals).text);
}

void constructions_draw(Canvas *canvas, const Study *study, double t)
{
    const CurveContext view = curve_context_new(canvas, study);
    double local;
    const int segment = contour_locate(&study->solution.subject->contour, t, &local);
    const Sample sample = subject_sample(study->solution.subject, segment, local);

    canvas_clip(canvas, view.viewport.stage);
    if (study->scene.layers & LAYER_OSCULATING)
        draw_osculation(&view, &sample);
    if (study->scene.layers & LAYER_BERNSTEIN)
        basis_discs_draw(&view, segment, local);
    if (study->scene.layers & LAYER_CASTELJAU)
        draw_casteljau(&view, segment, local);
    if (study->scene.layers & LAYER_SPLIT)
        draw_split(&view, segment, local);
    annotations_follow_probe(&view, segment);
    draw_point(&view, &sample);
    canvas_clip(canvas, canvas->area);
    if (study->scene.layers & LAYER_FORMULA)
        formula_strip_draw(&view, t);
    if (study->scene.layers & LAYER_BERNSTEIN)
        basis_chart_draw_probe(&view, local);
    legend_draw_position(&view, phrase("t = %s", probe_numeral(study, t).text).text,
                         study->scene.layers & LAYER_FORMULA ? NULL
                                                             : position_text(&view, &sample).text);
}
