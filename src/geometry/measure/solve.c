#include "geometry/measure/solve.h"

#include "geometry/measure/general-subject.h"
#include "geometry/measure/subject-private.h"
#include "geometry/measure/symmetric-subject.h"
#include "geometry/methods/approximation.h"
#include "geometry/methods/method.h"

static Subject *solve_upright(const Arc *arc, Detail detail)
{
    if (!method_is_general(arc))
        return symmetric_subject_new(arc, detail);
    if (!method_reaches(arc))
        return NULL;

    Bezier first = arc->free;
    Approximation midpoint;
    if (!arc_has_own_points(arc) && approximation_solve(arc, &midpoint))
        for (int i = 0; i <= first.degree; i++)
            first.points[i] = midpoint.unit.points[i];
    return general_subject_repeating_in_detail(&first, arc, detail);
}

static Contour rounded_contour(const Subject *subject, double grid)
{
    Contour contour = {.closed = subject->contour.closed};
    for (int k = 0; k < subject_segments(subject); k++) {
        Bezier segment = subject_placed_segment(subject, k);
        for (int i = 0; i <= segment.degree; i++)
            segment.points[i] = point_on_grid(segment.points[i], grid);
        contour_append(&contour, &segment);
    }
    return contour;
}

/* A coarse grid can draw the whole curve into a point. */
static bool still_covers(const Subject *unrounded, double sweep)
{
    return unrounded->analysis.covers && sweep / unrounded->truth.sweep > 0.5;
}

/* Short of DETAIL_ALL, a curve that does not cover the arc is not analysed, and gives NULL. */
static Subject *round_to_grid(const Subject *subject, double grid, Detail detail)
{
    Contour contour = rounded_contour(subject, grid);
    const bool wanted = detail == DETAIL_ALL ||
                        still_covers(subject, general_subject_sweep(&contour, subject->truth));
    Subject *result =
        wanted ? general_subject_of_contour_in_detail(&contour, subject->truth, detail) : NULL;
    contour_clear(&contour);
    if (result == NULL)
        return NULL;

    result->analysis.covers = still_covers(subject, result->truth.sweep);
    if (result->truth.sweep == 0)
        result->truth.sweep = fabs(subject->truth.sweep);
    return result;
}

static Subject *solve_unrounded(const Arc *arc, Detail detail)
{
    Arc upright = *arc;
    upright.centre = (Point){0, 0};
    upright.rotation = 0;
    Subject *subject = solve_upright(&upright, detail);
    if (subject != NULL)
        subject_move(subject, arc->centre, arc->rotation);
    return subject;
}

static Subject *solve_in_detail(const Arc *arc, Detail detail)
{
    if (arc->grid == 0)
        return solve_unrounded(arc, detail);

    Subject *subject = solve_unrounded(arc, DETAIL_COVER);
    Subject *result = subject != NULL ? round_to_grid(subject, arc->grid, detail) : NULL;
    subject_unref(subject);
    return result;
}

Contour solve_rounded_contour(const Arc *arc)
{
    Subject *subject = solve_unrounded(arc, DETAIL_COVER);
    const Contour contour = subject != NULL ? rounded_contour(subject, arc->grid) : (Contour){0};
    subject_unref(subject);
    return contour;
}

Subject *solve_subject(const Arc *arc)
{
    return solve_in_detail(arc, DETAIL_ALL);
}

Analysis solve_analysis(const Arc *arc, Detail detail)
{
    Subject *subject = solve_in_detail(arc, detail);
    const Analysis analysis = subject != NULL ? subject->analysis : (Analysis){0};
    subject_unref(subject);
    return analysis;
}
