/* The coefficient of tᵏ is about θᵏ/k! in size, so differences of control points would round it
 * away. The form's coefficients shrink with θ in the same way, and expanding them in t leaves each
 * power with one leading term. */
#include "geometry/methods/power-basis.h"

#include "geometry/curve/angle.h"

/* The numerator is (1 + d·t)², where d = e^{ih} − 1, and 1 − cos h = sin h · tan(h/2). */
static PowerBasis rational_basis(const UnitForm *form)
{
    const double sag = form->end.y * form_quarter_tangent(form);
    const Point d = {-sag, form->end.y};
    return (PowerBasis){
        .numerator = {{1, 0}, point_scale(d, 2), {-2 * sag * form->end.x, -2 * sag * d.y}},
        .denominator = {1, -2 * sag, 2 * sag},
    };
}

/* At the joint, in its own frame: a tangent end then has no radial part at all. */
static Point first_velocity(const UnitForm *form)
{
    if (!isnan(form->handle))
        return (Point){0, form->degree * form->end_radius * form->handle};
    const CircleJet start = form_jet(form, 0);
    return point_scale((Point){start.g, point_cross(start.position, start.velocity)},
                       2 / form->end_radius);
}

static PowerBasis polynomial_basis(const UnitForm *form)
{
    /* Horner's rule for X and Y in ω = 4t − 4t². */
    Point sum[BEZIER_MAX_POINTS] = {{0, 0}};
    for (int m = form->degree / 2; m >= 0; m--) {
        for (int k = form->degree; k >= 2; k--)
            sum[k] = point_scale(point_sub(sum[k - 1], sum[k - 2]), 4);
        sum[1] = point_scale(sum[0], 4);
        sum[0] = form->position[m];
    }

    PowerBasis basis = {
        .numerator = {{form->end_radius, 0}, first_velocity(form)},
        .denominator = {1},
    };
    /* (X, u·Y), where u = 2t − 1. */
    for (int k = 2; k <= form->degree; k++)
        basis.numerator[k] = angle_turn((Point){sum[k].x, 2 * sum[k - 1].y - sum[k].y}, form->end);
    return basis;
}

/* For the segment from angle 0 to θ. */
static PowerBasis unit_basis(const Approximation *approximation)
{
    const UnitForm *form = &approximation->form;
    if (form->exact)
        return rational_basis(form);

    /* The points of a cubic this wide lose nothing, and round ones give round coefficients. */
    const double span = arc_span(&approximation->arc);
    if (form->degree == 3 && !isnan(form->handle) && span >= 90 && span <= 180)
        return bezier_power_basis(&approximation->unit);
    return polynomial_basis(form);
}

/* Adding to zero turns −0 into 0. */
PowerBasis approximation_power_basis(const Approximation *approximation, int segment)
{
    const Arc *arc = &approximation->arc;
    const Point joint = arc_forward_joint(arc, segment);
    const double ratio = copysign(arc->ratio, arc->alpha);
    PowerBasis basis = unit_basis(approximation);
    for (int k = 0; k <= approximation->form.degree; k++) {
        const Point turned = angle_turn(basis.numerator[k], joint);
        basis.numerator[k] =
            (Point){0 + turned.x * arc->radius, 0 + turned.y * ratio * arc->radius};
    }
    return basis;
}
