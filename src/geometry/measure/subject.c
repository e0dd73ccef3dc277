#include "geometry/measure/subject-private.h"

#include <float.h>

#include "geometry/curve/angle.h"
#include "geometry/curve/memory.h"

void *subject_allocate(size_t size, const SubjectKind *kind, TrueArc truth)
{
    Subject *subject = memory_demand(calloc(1, size));
    subject->truth = truth;
    subject->handle = NAN;
    subject->kind = kind;
    subject->references = 1;
    return subject;
}

void subject_add_segment(Subject *subject, const Bezier *segment)
{
    contour_append(&subject->contour, segment);
    subject->period = subject->contour.count;
    subject->degree = segment->degree > subject->degree ? segment->degree : subject->degree;
    subject->rational = subject->rational || bezier_is_rational(segment);
}

/* Half a turn maps an ellipse onto itself. */
void subject_set_congruent(Subject *subject, const Arc *arc)
{
    subject->congruent = true;
    subject->contour.closed = arc_is_closed(arc);
    if (arc_is_circular(arc))
        subject->period = 1;
    else if (arc_is_closed(arc) && arc->segments % 2 == 0)
        subject->period = arc->segments / 2;
}

Subject *subject_ref(Subject *subject)
{
    if (subject != NULL)
        subject->references++;
    return subject;
}

void subject_unref(Subject *subject)
{
    if (subject == NULL || --subject->references > 0)
        return;
    if (subject->kind->clear != NULL)
        subject->kind->clear(subject);
    contour_clear(&subject->contour);
    free(subject);
}

Bezier subject_placed_segment(const Subject *subject, int segment)
{
    return subject->kind->placed_segment(subject, segment);
}

PowerBasis subject_power_basis(const Subject *subject, int segment)
{
    return subject->kind->power_basis(subject, segment);
}

WideBernstein subject_phi_numerator(const Subject *subject, int segment)
{
    return subject->kind->phi_numerator(subject, segment);
}

Sample subject_sample(const Subject *subject, int segment, double t)
{
    return subject->kind->sample(subject, segment, t);
}

Sample subject_sample_along(const Subject *subject, double t)
{
    double local_t = 0;
    const int segment = contour_locate(&subject->contour, t, &local_t);
    return subject_sample(subject, segment, local_t);
}

const Landmarks *subject_landmarks(const Subject *subject, int segment)
{
    return subject->congruent ? &subject->analysis.first
                              : subject->kind->landmarks(subject, segment);
}

double subject_steady_angle(const Subject *subject, double t)
{
    if (subject->congruent)
        return subject->truth.start + subject->truth.sweep * t / subject_segments(subject);

    double local_t = 0;
    const int segment = contour_locate(&subject->contour, t, &local_t);
    return (1 - local_t) * subject->kind->joint_angle(subject, segment) +
           local_t * subject->kind->joint_angle(subject, segment + 1);
}

double subject_span(const Subject *subject, int segment)
{
    const double degrees = subject->congruent ? subject->truth.sweep / subject_segments(subject)
                                              : subject_steady_angle(subject, segment + 1) -
                                                    subject_steady_angle(subject, segment);
    return fabs(degrees) * ANGLE_RADIANS_PER_DEGREE;
}

Joins subject_join(const Subject *subject, int segment)
{
    const Contour *contour = &subject->contour;
    const Bezier *before = &contour->segments[(segment + contour->count - 1) % contour->count];
    const Bezier *after = &contour->segments[segment];

    /* The points were rounded in their own coordinates, and again on their way to radius 1. */
    const Box hull = box_union(bezier_hull(before), bezier_hull(after));
    const double size = point_length(subject->truth.centre) / subject->truth.radius +
                        numeric_max(point_length(hull.low), point_length(hull.high));
    return joins_between(before, after, 4 * DBL_EPSILON * size);
}

bool subject_is_on_circle(const Subject *subject)
{
    const double rounding = 1e-14;
    return subject->analysis.exact || (subject->rational && subject->analysis.max_phi < rounding);
}
