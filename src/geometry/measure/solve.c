#include "geometry/measure/solve.h"

#include "geometry/measure/symmetric-subject.h"

Subject *solve_subject(const Arc *arc)
{
    return symmetric_subject_new(arc);
}
