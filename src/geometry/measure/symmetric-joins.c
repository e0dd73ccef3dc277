/* At a join the next segment is the mirror image of the last, in the radius through the joint. So
 * the radial part of the velocity changes sign, as does the tangential part of the acceleration,
 * and the curvature stays. These parts are differences of control points, but are taken from the
 * form, where they have not been rounded away. A stretch keeps every kind of continuity. */
#include "geometry/measure/symmetric-joins.h"

#include <float.h>

#include "geometry/curve/angle.h"
#include "geometry/curve/numeric.h"

/* The angle between the stretches of (±radial, tangential), in the frame of a joint. */
static double corner_at(Point joint, double ratio, double radial, double tangential)
{
    const Point outward = {joint.x * radial, joint.y * ratio * radial};
    const Point forward = {-joint.y * tangential, joint.x * ratio * tangential};
    return atan2(2 * ratio * fabs(radial * tangential),
                 point_dot(forward, forward) - point_dot(outward, outward));
}

static double largest_corner(const Arc *arc, double radial, double tangential)
{
    const bool every_joint = arc_is_closed(arc) || arc->segments == 1;
    const int last = arc_is_circular(arc) ? 1 : arc->segments - !every_joint;
    double largest = 0;
    for (int i = 1; i <= last; i++)
        largest = numeric_max(largest,
                              corner_at(arc_forward_joint(arc, i), arc->ratio, radial, tangential));
    return largest / ANGLE_RADIANS_PER_DEGREE;
}

/* Zero within the rounding of its own two terms, which shrink with θ as fast as it does. */
static bool keeps_speed(const UnitForm *form, Point acceleration)
{
    const double terms = fabs(form->end.x * acceleration.y) + fabs(form->end.y * acceleration.x);
    return fabs(point_cross(form->end, acceleration)) <= 8 * DBL_EPSILON * terms;
}

Joins symmetric_joins(const Approximation *approximation)
{
    const Arc *arc = &approximation->arc;
    const UnitForm *form = &approximation->form;
    const CircleJet end = form_jet(form, 1);
    Joins joins = {.present = arc->segments > 1 || arc_is_closed(arc)};

    if (end.g != 0) {
        joins.corner = largest_corner(arc, end.g, point_cross(end.position, end.velocity));
        return joins;
    }

    if (form->smoothness > 0) {
        joins.parametric = form->smoothness;
        joins.geometric = form->smoothness > 2 ? form->smoothness : 2;
        return joins;
    }

    joins.parametric = keeps_speed(form, end.acceleration) ? 2 : 1;
    if (form->handle != 0)
        joins.geometric = 2;
    else /* The curve comes to rest at each joint, and runs along the chords. */
        joins.corner = largest_corner(arc, form->end.y, form->end.x);
    return joins;
}
