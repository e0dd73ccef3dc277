#include "geometry/measure/symmetric-sample.h"

#include "geometry/curve/angle.h"
#include "geometry/symmetric/curvature.h"
#include "geometry/symmetric/drift.h"

Sample symmetric_sample(const Approximation *approximation, int segment, double t)
{
    const Arc *arc = &approximation->arc;
    const UnitForm *form = &approximation->form;
    const bool at_joint = t == 0 || t == 1;
    const Point turn = at_joint ? arc_forward_joint(arc, segment + (t == 1))
                                : angle_direction(arc_forward_angle(arc, segment + 0.5));
    CircleJet point = form_jet(form, t);
    const Curvature curvature = curvature_at(form, &point);
    const double drift = drift_at(form, segment, t, point.position);

    /* A joint is placed as its control point is, to give the same bits. */
    if (at_joint) {
        const double radius = form->end_radius;
        point.velocity =
            (Point){point.g / radius, point_cross(point.position, point.velocity) / radius};
        point.position = (Point){radius, 0};
    }

    return sample_placed(&point, curvature, drift,
                         (Placement){turn, arc->ratio, copysign(1, arc->alpha)});
}
