#include "render/curve/comb.h"

#include "render/chart/axis.h"

enum { MAX_TEETH = 96, STEPS_TO_A_TOOTH = 3, FEW_STEPS = 4 };

typedef struct {
    const Viewport *viewport;
    double length; /* of a tooth for the greatest true curvature, on the canvas */
    double gain;
    double true_peak;
    const Subject *subject;
    int teeth; /* to a segment */
    int steps; /* of the outline, to a segment */
    Polyline spines;
    Polyline outline;
    Polyline joins;
    Polyline jumps;
} Comb;

static void comb_clear(Comb *comb)
{
    polyline_clear(&comb->spines);
    polyline_clear(&comb->outline);
    polyline_clear(&comb->joins);
    polyline_clear(&comb->jumps);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Comb, comb_clear)

static Point tip_of(const Comb *comb, const Sample *sample, Point root)
{
    const double curvature = sample->true_curvature + comb->gain * sample->curvature_error;
    /* The teeth point away from the centre of curvature. */
    const Point away = viewport_direction(comb->viewport, point_perpendicular(sample->tangent));
    return point_along(root, away, -comb->length * CLAMP(curvature / comb->true_peak, -4, 4));
}

static void add_jump(Comb *comb, int segment)
{
    const Subject *subject = comb->subject;
    const int count = subject_segments(subject);
    if (subject->analysis.joins.geometric >= 2 || (segment == 0 && !subject->contour.closed))
        return;
    const Sample before = subject_sample(subject, (segment + count - 1) % count, 1);
    const Sample after = subject_sample(subject, segment, 0);
    const Point from = tip_of(comb, &before, viewport_to_canvas(comb->viewport, before.position));
    const Point to = tip_of(comb, &after, viewport_to_canvas(comb->viewport, after.position));
    if (point_distance(from, to) > 1)
        polyline_add_line(&comb->jumps, from, to);
}

static void add_step(Comb *comb, int segment, int step)
{
    const Sample sample = subject_sample(comb->subject, segment, (double)step / comb->steps);
    const Point root = viewport_to_canvas(comb->viewport, sample.position);
    const Point tip = tip_of(comb, &sample, root);
    polyline_add(&comb->outline, tip);
    if ((step == 0 || step == comb->steps) && comb->teeth > 4)
        polyline_add_line(&comb->joins, root, tip);
    else if (step % STEPS_TO_A_TOOTH == 0)
        polyline_add_line(&comb->spines, root, tip);
}

/* `part` is the segment between these two steps, on the canvas. It is halved until it is clearly in
 * view or out of it, since a close view sees little of a large loop. */
static void add_steps(Comb *comb, int segment, const Bezier *part, int first, int last)
{
    const Box hull = bezier_hull(part);
    const Rect bounds = {hull.low.x, hull.low.y, hull.high.x, hull.high.y};
    const Rect near = rect_grow(comb->viewport->stage, 4 * comb->length);
    if (!rect_overlaps(near, bounds) && bezier_is_within_hull(part)) {
        polyline_lift(&comb->outline);
    } else if (last - first <= FEW_STEPS || rect_encloses(near, bounds)) {
        /* Where the outline runs on, the part before has added their common step. */
        for (int step = first + (first > 0 && comb->outline.pen_down); step <= last; step++)
            add_step(comb, segment, step);
    } else {
        const int middle = (first + last) / 2;
        Bezier halves[2];
        bezier_split(part, (double)(middle - first) / (last - first), &halves[0], &halves[1]);
        add_steps(comb, segment, &halves[0], first, middle);
        add_steps(comb, segment, &halves[1], middle, last);
    }
}

double comb_draw(const CurveContext *view)
{
    const Theme *theme = view->theme;
    const Study *study = view->study;
    const Subject *subject = study->solution.subject;
    const double ratio = study->solution.truth.ratio;
    g_auto(Comb) comb = {.viewport = &view->viewport,
                         .length =
                             1.6 * scales_swing(&study->solution.truth) * view->viewport.scale,
                         .gain = 1,
                         .true_peak = fmax(ratio, 1 / (ratio * ratio)),
                         .subject = subject};
    comb.length *= fmin(1, 2 / view->viewport.zoom);
    if (study->scene.comb_magnified && curve_shows_circle(view) && !subject->analysis.exact)
        comb.gain = fmax(1, round_step_down(0.7 * comb.true_peak /
                                            study->scales.half_range[QUANTITY_CURVATURE]));

    /* With less than a tooth to a segment, each tooth stands at a join. */
    const double wanted = curve_segment_ems(view) / 0.75;
    const int stride = (int)CLAMP(1 / wanted, 1, ARC_MAX_SEGMENTS);
    comb.teeth = (int)CLAMP(wanted, 1, MAX_TEETH);
    comb.steps = wanted < 1 ? 1 : comb.teeth * STEPS_TO_A_TOOTH;
    for (int k = 0; k < study_segments(study); k += stride) {
        if (!curve_in_view(&view->viewport, subject, k, 4 * comb.length)) {
            polyline_lift(&comb.outline);
            continue;
        }
        /* The outline breaks at each join, and a jump there is drawn apart. */
        if (stride == 1) {
            polyline_lift(&comb.outline);
            add_jump(&comb, k);
        }
        const Bezier curve = curve_on_canvas(&view->viewport, subject, k);
        add_steps(&comb, k, &curve, 0, comb.steps);
    }
    canvas_stroke(view->canvas, &comb.spines,
                  theme_pen(theme, theme_fade(theme, theme->construction, 0.5), 0.9));
    canvas_stroke(view->canvas, &comb.joins, theme_pen(theme, theme->construction, 1.5));
    canvas_stroke(view->canvas, &comb.outline, theme_pen(theme, theme->construction, 1.7));
    canvas_stroke(view->canvas, &comb.jumps, theme_pen(theme, theme->ink, 3));
    return comb.gain;
}
