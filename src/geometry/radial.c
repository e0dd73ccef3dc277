#include "geometry/radial.h"

#include "geometry/ellipse.h"
#include "geometry/numeric.h"

double radial_max_on_circle(const UnitForm *form)
{
    const HalfPlaces turns = error_shape_turns(&form->phi);
    double largest = 0;
    for (int i = 0; i < turns.count; i++)
        largest = numeric_max(largest, fabs(form_radial(form, turns.t[i])));
    return largest;
}

double radial_max(const Arc *arc, const UnitForm *form)
{
    if (arc_is_circular(arc))
        return radial_max_on_circle(form);
    const Range range = ellipse_radial(arc, form).range;
    return numeric_max(fabs(range.low), fabs(range.high));
}
