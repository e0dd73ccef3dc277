#include "geometry/methods/approximation.h"

#include "geometry/curve/angle.h"
#include "geometry/methods/method-private.h"

/* The second half mirrors the first, and is placed from the joint that it ends on. So neighbours
 * share their joint bit for bit, and a handle along an axis stays exactly on it. */
static Bezier place(const Bezier *unit, Point from, Point middle, Point to)
{
    const int degree = unit->degree;
    Bezier curve = *unit;
    for (int i = 0; 2 * i <= degree; i++) {
        const Point point = unit->points[i];
        curve.points[degree - i] = angle_turn((Point){point.x, -point.y}, to);
        curve.points[i] = angle_turn(point, from);
    }
    if (degree % 2 == 0 && middle.x == 0)
        curve.points[degree / 2].x = 0;
    if (degree % 2 == 0 && middle.y == 0)
        curve.points[degree / 2].y = 0;
    return curve;
}

/* Adding to zero turns −0 into 0. */
static void stretch(Bezier *curve, double x_scale, double y_scale)
{
    for (int i = 0; i <= curve->degree; i++)
        curve->points[i] =
            (Point){0 + curve->points[i].x * x_scale, 0 + curve->points[i].y * y_scale};
}

bool approximation_solve(const Arc *arc, Approximation *result)
{
    *result = (Approximation){.arc = *arc, .handle = NAN};
    const UnitForm *form = &result->form;
    if (!method_solve(&result->arc, &result->form))
        return false;

    result->theta = 2 * form->h;
    if (method_get(result->arc.method)->has_handle)
        result->handle = form->handle;

    Bezier leading = {.degree = form->degree};
    form_leading_points(form, leading.points);
    for (int i = 0; i <= form->degree; i++)
        leading.weights[i] = form->exact && i == 1 ? form->end.x : 1;
    result->unit =
        place(&leading, (Point){1, 0}, form->end, angle_direction(arc_span(&result->arc)));
    stretch(&result->unit, 1, 1);
    return true;
}

Bezier approximation_unit_segment(const Approximation *approximation, int index)
{
    const Arc *arc = &approximation->arc;
    Bezier curve = place(&approximation->unit, arc_forward_joint(arc, index),
                         angle_direction(arc_forward_angle(arc, index + 0.5)),
                         arc_forward_joint(arc, index + 1));
    stretch(&curve, 1, copysign(arc->ratio, arc->alpha));
    return curve;
}

Bezier approximation_segment(const Approximation *approximation, int index)
{
    Bezier curve = approximation_unit_segment(approximation, index);
    stretch(&curve, approximation->arc.radius, approximation->arc.radius);
    return curve;
}
