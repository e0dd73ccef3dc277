#include "geometry/measure/radial.h"

#include "geometry/curve/numeric.h"
#include "geometry/measure/ellipse-radial.h"

double radial_max_on_circle(const UnitForm *form)
{
    const HalfParameters turns = error_shape_turns(&form->phi);
    double largest = 0;
    for (int i = 0; i < turns.count; i++)
        largest = numeric_max(largest, fabs(form_radial(form, turns.t[i])));
    return largest;
}

double radial_max(const Arc *arc, const UnitForm *form)
{
    if (arc_is_circular(arc))
        return radial_max_on_circle(form);
    return range_peak(ellipse_radial(arc, form).range);
}
