#include "geometry/measure/drawn-arc.h"

#include "geometry/measure/general-subject.h"
#include "geometry/measure/reference-distance.h"
#include "geometry/measure/solve.h"

/* About twice DBL_EPSILON: the last bits of a coordinate, as a fraction of its size. */
static const double coordinate_noise = 4e-16;

static void measure_against(const Contour *contour, FitRule fit, DrawnArc *arc)
{
    const bool circular = true_arc_is_circular(&arc->truth);
    TrueArc zone = arc->truth;
    if (circular || fit == FIT_ZONE)
        arc->roundness = reference_narrow_zone(contour, &zone);
    if (fit == FIT_ZONE)
        arc->truth = zone;
    if (fit == FIT_SQUARES)
        reference_least_squares(contour, &arc->truth);
    if (fit != FIT_MEANT)
        reference_set_angles(&arc->truth, contour);

    const ReferenceEllipse reference = reference_ellipse_of(&arc->truth);
    const Range distances = reference_distances(&reference, contour, NULL, NULL);
    /* The coordinates' own last bits are no error of the drawing. */
    const double noise = coordinate_noise * (arc->truth.radius + point_length(arc->truth.centre));
    arc->outside = distances.high > noise ? distances.high : 0;
    arc->inside = -distances.low > noise ? -distances.low : 0;
}

static bool find_reference(const Subpath *subpath, SubpathRun run, const Criteria *criteria,
                           const Contour *contour, TrueArc *truth)
{
    if (arc_reference_find(subpath, run, criteria, truth))
        return true;
    if (!(criteria->kind == KIND_ELLIPSE ? reference_meant_ellipse
                                         : reference_meant_circle)(contour, truth))
        return false;
    reference_set_angles(truth, contour);
    return truth->sweep != 0;
}

static int common_degree(const Contour *contour)
{
    for (const Bezier *segment = contour->segments; segment < contour->segments + contour->count;
         segment++)
        if (segment->degree != contour->segments[0].degree || bezier_is_rational(segment))
            return 0;
    return contour->segments[0].degree;
}

bool drawn_arc_measure(const Subpath *subpath, SubpathRun run, const Criteria *criteria,
                       const TrueArc *meant, DrawnArc *arc)
{
    const Subpath rounded = criteria_subpath(criteria, subpath);
    Contour contour = subpath_contour(subpath, run);
    *arc = (DrawnArc){.run = run,
                      .segments = contour.count,
                      .closed = contour.closed,
                      .truth = meant != NULL ? *meant : (TrueArc){.ratio = 1},
                      .rounding = rounded.rounding,
                      .maker = MAKER_UNKNOWN};
    const bool found =
        contour.count > 0 &&
        (meant != NULL || find_reference(&rounded, run, criteria, &contour, &arc->truth));
    if (found) {
        arc->degree = common_degree(&contour);
        const Exactness exactness = arc_reference_exactness(subpath, run, criteria, &arc->truth);
        arc->exact = exactness != EXACT_NOT;
        if (exactness != EXACT_WHOLLY) {
            arc->maker =
                arc->degree > 1 ? recognise_maker(&rounded, &contour, &arc->truth) : MAKER_UNKNOWN;
            measure_against(&contour, criteria->fit, arc);
        }
        if (!true_arc_is_circular(&arc->truth))
            arc->roundness = NAN;
    }
    contour_clear(&contour);
    return found;
}

Arc drawn_arc_place(const DrawnArc *drawn, Arc arc)
{
    const TrueArc *truth = &drawn->truth;
    arc.alpha = copysign(numeric_min(numeric_max(fabs(truth->sweep), ARC_MIN_ALPHA), ARC_FULL_TURN),
                         truth->sweep);
    arc.start = truth->start;
    arc.radius = truth->radius;
    arc.ratio = truth->ratio;
    arc.centre = truth->centre;
    arc.rotation = truth->rotation;
    return arc;
}

/* What is exact is shown as exact, and not with the rounding of its control points. */
Subject *drawn_arc_subject(const Subpath *subpath, const DrawnArc *arc)
{
    if (arc->exact && drawn_arc_deviation(arc) == 0 && arc->segments <= ARC_MAX_SEGMENTS) {
        Arc exact = drawn_arc_place(arc, arc_default());
        exact.method = METHOD_RATIONAL;
        exact.segments = arc->segments;
        return solve_subject(&exact);
    }
    Contour contour = subpath_contour(subpath, arc->run);
    Subject *subject = general_subject_of_contour(&contour, arc->truth);
    contour_clear(&contour);
    return subject;
}
