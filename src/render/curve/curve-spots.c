#include "render/curve/curve-spots.h"

#include "render/curve/curve-context.h"

/* In ems: on shorter segments the spots of each would run together. */
static const double least_segment = 5;

/* On the magnified curve, where there is one. */
static void add_sample(const CurveContext *view, int segment, double t, Spots *spots)
{
    const Sample sample = subject_sample(view->study->solution.subject, segment, t);
    spots_add(spots, view->theme, viewport_magnified(&view->viewport, &sample));
}

static void add_points(const CurveContext *view, Spotlight spotlight, Spots *spots)
{
    const Subject *subject = view->study->solution.subject;
    const Bezier curve = curve_on_canvas(&view->viewport, subject, 0);
    for (int i = 0; i <= curve.degree; i++) {
        if (spotlight.marks & 1U << (MARK_FIRST_POINT + i))
            spots_add(spots, view->theme, curve.points[i]);
        if (i > 0 && spotlight.marks & 1U << MARK_POLYGON)
            spots_add_line(spots, view->theme, curve.points[i - 1], curve.points[i]);
    }
}

static void add_handles(const CurveContext *view, int segment, Spots *spots)
{
    const Bezier curve = curve_on_canvas(&view->viewport, view->study->solution.subject, segment);
    spots_add_line(spots, view->theme, curve.points[0], curve.points[1]);
    spots_add_line(spots, view->theme, curve.points[curve.degree - 1], curve.points[curve.degree]);
}

static void add_landmarks(const CurveContext *view, int segment, unsigned marks, Spots *spots)
{
    const Subject *subject = view->study->solution.subject;
    const Parameters breakpoints = quantity_breakpoints(subject, QUANTITY_RADIAL, segment);
    for (int i = 0; i < breakpoints.count && view->study->scene.layers & LAYER_ERROR; i++) {
        const bool zero = quantity_is_zero(subject, QUANTITY_RADIAL, segment, breakpoints.t[i]);
        if (marks & 1U << (zero ? MARK_ZEROS : MARK_PEAKS) && !subject->analysis.exact)
            add_sample(view, segment, breakpoints.t[i], spots);
    }
    if (marks & 1U << MARK_MIDDLE)
        add_sample(view, segment, 0.5, spots);
}

Rect curve_spots_list(const Study *study, const Theme *theme, Rect area, Spots *spots)
{
    const CurveContext view = {NULL, theme, study, viewport_new(study, theme, area)};
    const Spotlight spotlight = scene_spotlight(&study->scene);
    const Subject *subject = study->solution.subject;
    const int segments = subject_segments(subject);
    add_points(&view, spotlight, spots);
    const Parameters worst = spots_worst(subject, spotlight);
    for (int i = 0; i < worst.count; i++) {
        double t;
        const int segment = contour_locate(&subject->contour, worst.t[i], &t);
        add_sample(&view, segment, t, spots);
    }
    for (int end = 0; end < 2 && spotlight.marks & 1U << MARK_ENDS; end++)
        spots_add(spots, theme,
                  viewport_to_canvas(&view.viewport,
                                     subject_sample_along(subject, end * segments).position));
    for (int k = !subject->contour.closed;
         k < MIN(segments, SPOTS_MAX) && spotlight.items & 1U << ITEM_JOINS; k++)
        spots_add(spots, theme, curve_on_canvas(&view.viewport, subject, k).points[0]);
    const bool handles = spotlight.items & 1U << ITEM_HANDLE && curve_shows_polygon(&view);
    for (int k = 0; k < MIN(segments, SPOTS_MAX) && handles; k++)
        add_handles(&view, k, spots);
    const int lit = curve_segment_ems(&view) < least_segment * subject->degree ? 1 : segments;
    for (int k = 0; k < MIN(lit, SPOTS_MAX); k++)
        add_landmarks(&view, k, spotlight.marks, spots);
    return view.viewport.stage;
}
