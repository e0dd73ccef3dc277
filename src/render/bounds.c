#include "render/bounds.h"

/* So many points, spread over at most so many segments, find a curve's extent well enough. */
enum { CURVE_SAMPLES = 16, MAX_SEGMENTS_SEEN = 16 };

Rect bounds_include_arc(Rect bounds, const Arc *arc, double from, double to)
{
    bounds = rect_include(rect_include(bounds, arc_true_point(arc, from)), arc_true_point(arc, to));
    const double first = ceil(fmin(from, to) / 90);
    for (int i = 0; i < 4 && 90 * (first + i) < fmax(from, to); i++)
        bounds = rect_include(bounds, arc_true_point(arc, 90 * (first + i)));
    return bounds;
}

static Rect include_solution(Rect bounds, const Solution *solution, bool polygon)
{
    if (!solution->solved)
        return bounds;
    const int segments = solution->approximation.arc.segments;
    const int seen = MIN(segments, MAX_SEGMENTS_SEEN);
    Rect outline = bounds;
    for (int k = 0; k < seen; k++) {
        const Bezier curve =
            approximation_unit_segment(&solution->approximation, k * segments / seen);
        for (int i = 0; i <= CURVE_SAMPLES; i++)
            bounds = rect_include(bounds, bezier_point(&curve, (double)i / CURVE_SAMPLES));
        for (int i = 0; polygon && i <= curve.degree; i++)
            outline = rect_include(outline, curve.points[i]);
    }
    /* A rational curve's middle point runs off to infinity; the curve must stay in sight. */
    outline = rect_intersect(
        outline, rect_grow(bounds, 1.6 * fmax(rect_width(bounds), rect_height(bounds))));
    return rect_include(rect_include(bounds, (Point){outline.left, outline.top}),
                        (Point){outline.right, outline.bottom});
}

Rect bounds_of(const Study *study)
{
    const Arc *arc = &study->arc;
    const Scene *scene = &study->scene;
    const Rect part = bounds_include_arc(rect_around(arc_true_point(arc, arc->start), 0, 0), arc,
                                         arc->start, arc->start + arc->alpha);
    const Rect whole = {-1, -arc->ratio, 1, arc->ratio};

    /* A large arc is seen on its whole circle, so that the view holds still as α changes; a small
     * one fills the view. Between the two the view glides. */
    const double rise = CLAMP((fabs(arc->alpha) - 90) / 180, 0, 1);
    const double share = study->subject.solved ? rise * rise * (3 - 2 * rise) : 1;
    const Point low =
        point_lerp((Point){part.left, part.top}, (Point){whole.left, whole.top}, share);
    const Point high =
        point_lerp((Point){part.right, part.bottom}, (Point){whole.right, whole.bottom}, share);

    const double swing = study_swing(study);
    double margin = scene->layers & LAYER_ERROR ? swing : swing / 3;
    if (scene->layers & LAYER_ERROR && scene->gain > 1)
        margin = CLAMP(scene->gain * study_peak(study, QUANTITY_RADIAL), swing, 5 * swing);
    if (scene->layers & LAYER_COMB)
        margin = fmax(margin, 2.6 * swing);

    Rect bounds = rect_grow((Rect){low.x, low.y, high.x, high.y}, margin);
    /* The label of α stands at the centre. */
    if (scene->layers & LAYER_LABELS && fabs(arc->alpha) >= 45)
        bounds = rect_include(bounds, (Point){0, 0});
    bounds = include_solution(bounds, &study->subject,
                              scene->layers & (LAYER_POLYGON | LAYER_CASTELJAU));
    for (int i = 0; i < SCENE_MAX_COMPARED; i++)
        bounds = include_solution(bounds, &study->compared[i], false);
    return bounds;
}
