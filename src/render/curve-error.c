/* The magnified curve, with the gap between it and the true one tinted by side. */
#include "render/curve-parts.h"
#include "render/trace.h"

/* The length of one swing, in ems, under which the swings give way to a band. */
static const double least_swing = 0.3;

enum { OUTSIDE, INSIDE, SIDE_COUNT };

typedef struct {
    Polyline edges[SIDE_COUNT];
    Polyline gaps[SIDE_COUNT];
} Lobes;

static void lobes_clear(Lobes *lobes)
{
    for (int side = 0; side < SIDE_COUNT; side++) {
        polyline_clear(&lobes->edges[side]);
        polyline_clear(&lobes->gaps[side]);
    }
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Lobes, lobes_clear)

typedef struct {
    const Viewport *viewport;
    const Solution *solution;
    int segment; /* t is within it; for a band, t is along the whole arc */
    const Envelope *envelope;
    int side;
} Stretch;

/* A band follows the true arc, and not the curve, which may loop a thousand times on its way. */
static Sample sample_of(const Stretch *stretch, double t)
{
    const Approximation *approximation = &stretch->solution->approximation;
    const Arc *arc = &approximation->arc;
    if (stretch->envelope == NULL)
        return sample_at(approximation, stretch->segment, t);

    const double degrees = arc->start + arc->alpha * t / arc->segments;
    const Range range = envelope_at(stretch->envelope, t / arc->segments);
    Sample sample = {
        .foot = arc_true_point(arc, degrees),
        .normal = point_unit(point_perpendicular(arc_true_point(arc, degrees - 90))),
        .e = stretch->side == OUTSIDE ? fmax(range.high, 0) : fmin(range.low, 0),
    };
    sample.position = point_along(sample.foot, sample.normal, sample.e);
    return sample;
}

static Point point_of_edge(double t, const void *data)
{
    const Sample sample = sample_of(data, t);
    return viewport_magnified(((const Stretch *)data)->viewport, &sample);
}

static Point point_of_foot(double t, const void *data)
{
    return viewport_to_canvas(((const Stretch *)data)->viewport, sample_of(data, t).foot);
}

static void add_lobe(Lobes *lobes, const Stretch *stretch, double from, double to, int pieces)
{
    const Rect stage = stretch->viewport->stage;
    Polyline *edge = &lobes->edges[stretch->side];
    Polyline *gap = &lobes->gaps[stretch->side];
    const int first = edge->count;
    polyline_lift(edge);
    trace(edge, &(Tracer){point_of_edge, stretch, stage}, from, to, pieces);
    polyline_lift(gap);
    for (int i = first; i < edge->count; i++)
        polyline_add(gap, edge->vertices[i].at);
    trace(gap, &(Tracer){point_of_foot, stretch, stage}, to, from, MAX(1, pieces / 4));
}

static void add_band(Lobes *lobes, Stretch stretch)
{
    const Envelope envelope = envelope_of(stretch.solution, QUANTITY_RADIAL);
    const Range range = stretch.solution->analysis.radial;
    stretch.envelope = &envelope;
    for (stretch.side = 0; stretch.side < SIDE_COUNT; stretch.side++) {
        if (stretch.side == OUTSIDE ? range.high > 0 : range.low < 0)
            add_lobe(lobes, &stretch, 0, stretch.solution->approximation.arc.segments, 48);
    }
}

static void add_swings(Lobes *lobes, Stretch stretch, int pieces)
{
    const Solution *solution = stretch.solution;
    const Viewport *viewport = stretch.viewport;
    const Knots crossings = quantity_crossings(solution);
    const double reach = viewport->gain * solution->analysis.max_radial * viewport->scale;
    for (stretch.segment = 0; stretch.segment < solution->approximation.arc.segments;
         stretch.segment++) {
        const Bezier curve = curve_on_canvas(viewport, solution, stretch.segment);
        if (!curve_in_view(viewport, &curve, reach + 8))
            continue;
        for (int i = 1; i < crossings.count; i++) {
            const double middle = (crossings.t[i - 1] + crossings.t[i]) / 2;
            stretch.side =
                sample_at(&solution->approximation, 0, middle).phi < 0 ? INSIDE : OUTSIDE;
            add_lobe(lobes, &stretch, crossings.t[i - 1], crossings.t[i], pieces);
        }
    }
}

static double swing_ems(const CurveView *view, const Solution *solution)
{
    return curve_segment_ems(view->study, view->theme, &view->viewport) /
           (solution->analysis.extrema.count + 1);
}

static Lobes lobes_of(const CurveView *view, const Solution *solution)
{
    const Stretch stretch = {.viewport = &view->viewport, .solution = solution};
    const double swing = swing_ems(view, solution);
    Lobes lobes = {0};
    if (swing < least_swing && solution->approximation.arc.segments > 1)
        add_band(&lobes, stretch);
    else
        add_swings(&lobes, stretch, swing < 2 ? 2 : 8);
    return lobes;
}

void curve_draw_error(const CurveView *view)
{
    const Theme *theme = view->theme;
    const Solution *subject = &view->study->subject;
    if (subject->analysis.exact)
        return;
    g_auto(Lobes) lobes = lobes_of(view, subject);
    const Colour colours[SIDE_COUNT] = {theme->outside, theme->inside};
    const double swing = swing_ems(view, subject);
    const double width = swing >= least_swing && swing < 1.5 ? 1.1 : 2;
    for (int side = 0; side < SIDE_COUNT; side++)
        canvas_fill(view->canvas, &lobes.gaps[side], theme_tint(theme, colours[side]));
    for (int side = 0; side < SIDE_COUNT && view->viewport.gain > 1; side++)
        canvas_stroke(view->canvas, &lobes.edges[side], theme_pen(theme, colours[side], width));
}

void curve_draw_compared_error(const CurveView *view, const Solution *solution, Pen pen)
{
    g_auto(Lobes) lobes = lobes_of(view, solution);
    for (int side = 0; side < SIDE_COUNT; side++)
        canvas_stroke(view->canvas, &lobes.edges[side], pen);
}
