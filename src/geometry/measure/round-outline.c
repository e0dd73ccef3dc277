#include "geometry/measure/round-outline.h"

#include <stddef.h>

#include "geometry/measure/chain.h"
#include "geometry/measure/reference-distance.h"

/* A polygon with fewer was meant as a polygon. */
enum { LEAST_SIDES = 12 };

/* Lines that turn by less, in radians, are one side. If a round polygon is as fine as that, the
 * turns add up from line to line. */
static const double least_vertex_turn = 0.1;

static bool is_plain_polygon(const Subpath *subpath)
{
    int sides = 0;
    Point side = bezier_start_tangent(&subpath->segments[subpath->count - 1]);
    for (int i = 0; i < subpath->count && sides < LEAST_SIDES; i++) {
        if (segment_is_curved(&subpath->segments[i]))
            return false;
        const Point along = bezier_start_tangent(&subpath->segments[i]);
        if (point_distance(along, side) > least_vertex_turn && !subpath_is_sliver(subpath, i)) {
            side = along;
            sides++;
        }
    }
    return sides < LEAST_SIDES;
}

/* It spares most shapes the search for a ring. The middle of their bounds is within half the ring's
 * width of its centre, in x and in y, so 2.5 times that much is allowed. */
static bool may_be_round(const Subpath *subpath, double within)
{
    Box bounds = BOX_EMPTY;
    for (int i = 0; i < subpath->count; i++)
        bounds = bezier_widen_bounds(bounds, &subpath->segments[i]);
    Range radii = RANGE_EMPTY;
    for (int k = 0; k < 2 * subpath->count; k++) {
        const Point at = point_velocity_at(&subpath->segments[k / 2], k % 2 * 0.5).at;
        radii = range_include(radii, point_distance(at, box_centre(bounds)));
    }
    return radii.high - radii.low <= 2.5 * within * (radii.high + radii.low);
}

/* The ring must hold a curve that goes once round its centre, and not a thin C. Where the joints
 * mislead, the ring's middle is the circle that was meant. */
static bool find_circle(const Contour *contour, double within, TrueArc *meant)
{
    if (!reference_meant_circle(contour, meant))
        return false;
    TrueArc zone = *meant;
    if (!(reference_narrow_zone(contour, &zone) <= 2 * within * zone.radius))
        return false;
    const ReferenceEllipse reference = reference_ellipse_of(meant);
    if (range_peak(reference_distances(&reference, contour, NULL, NULL)) > within * meant->radius)
        *meant = zone;
    reference_set_angles(meant, contour);
    return fabs(meant->sweep) == ARC_FULL_TURN;
}

bool round_outline_measure(const Subpath *subpath, const Criteria *criteria, DrawnArc *outline)
{
    /* A stricter search for arcs must not hide the shapes that are least round. */
    const double within = numeric_max(CORNER_USUAL_WITHIN, criteria->within);
    if (!subpath->closed || criteria->kind == KIND_ELLIPSE || !may_be_round(subpath, within) ||
        is_plain_polygon(subpath))
        return false;
    const SubpathRun all = {0, subpath->count};
    Contour contour = subpath_contour(subpath, all);
    TrueArc meant;
    const bool round = find_circle(&contour, within, &meant);
    contour_clear(&contour);
    return round && drawn_arc_measure(subpath, all, criteria, &meant, outline);
}
