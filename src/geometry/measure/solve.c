#include "geometry/measure/solve.h"

#include "geometry/measure/general-subject.h"
#include "geometry/measure/symmetric-subject.h"
#include "geometry/methods/approximation.h"
#include "geometry/methods/method.h"

Subject *solve_subject(const Arc *arc)
{
    if (!method_is_general(arc))
        return symmetric_subject_new(arc);
    if (!method_reaches(arc))
        return NULL;

    Bezier first = arc->free;
    Approximation midpoint;
    if (!arc_has_own_points(arc) && approximation_solve(arc, &midpoint))
        for (int i = 0; i <= first.degree; i++)
            first.points[i] = midpoint.unit.points[i];
    return general_subject_repeating(&first, arc);
}
