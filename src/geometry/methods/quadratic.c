/* The quadratics, all in closed form. Here X = R·k + p·ω and Y = R·s, where s = sin h, k = cos h
 * and R is the radius at the ends, so φ has the scale p². */
#include "geometry/methods/quadratic.h"

#include "geometry/methods/least-shape.h"

/* The middle point is where the end tangents meet, and its weight is cos h. */
UnitForm solve_rational(const Arc *arc)
{
    UnitForm form = form_begin(2, arc_span(arc));
    form.exact = true;
    form.handle = form.end.y / form.end.x;
    return form;
}

Reach reach_rational(const Arc *arc)
{
    (void)arc;
    return (Reach){ARC_FULL_TURN / 2, false};
}

UnitForm solve_best_quadratic(const Arc *arc)
{
    UnitForm form = form_begin(2, arc_span(arc));
    form.phi = least_shape(2, arc->ends);
    const double s = form.end.y;
    const double k = form.end.x;
    const double q_middle = error_shape_at(&form.phi, 1);

    double p = 0;
    if (arc->ends == ENDS_FREE) {
        /* The middle is as far out as the ends: p = R(1 − k), and R² = 1 + p²q. */
        const double sag = k > 0 ? s * s / (1 + k) : 1 - k;
        form.end_radius = 1 / sqrt(1 - sag * sag * q_middle);
        p = form.end_radius * sag;
    } else {
        /* R = 1, and in the middle (k + p)² = 1 + p²q. */
        const double root = sqrt(k * k + (1 - q_middle) * s * s);
        p = k > 0 ? s * s / (k + root) : (root - k) / (1 - q_middle);
    }
    if (arc->ends == ENDS_TANGENT)
        form.handle = s / k;

    form.position[0] = point_scale(form.end, form.end_radius);
    form.position[1].x = p;
    form.phi.scale = p * p;
    form_differentiate(&form);
    return form;
}
