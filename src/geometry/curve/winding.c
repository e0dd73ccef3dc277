#include "geometry/curve/winding.h"

/* The angle, give or take whole turns, that is nearest to another. */
static double nearest_turn(double angle, double near)
{
    return angle + 2 * M_PI * round((near - angle) / (2 * M_PI));
}

Winding winding_of(const Lift *lift, double near)
{
    const Bernstein x = wide_bernstein_rounded(&lift->x);
    const Bernstein y = wide_bernstein_rounded(&lift->y);
    const Parameters crossings = bernstein_roots(&y);
    const double sign = copysign(1, lift->w.terms[0].high);

    int leading = 0;
    while (leading < y.degree && y.terms[leading] == 0)
        leading++;
    const double start = nearest_turn(atan2(sign * y.terms[0], sign * x.terms[0]), near);
    Winding winding = {.middles = {nearest_turn(copysign(M_PI_2, sign * y.terms[leading]), start)}};

    for (int i = 0; i < crossings.count && i < BEZIER_MAX_DEGREE; i++) {
        const double axis = sign * bernstein_at(&x, crossings.t[i]) >= 0 ? 0 : M_PI;
        winding.t[winding.crossings++] = crossings.t[i];
        winding.middles[i + 1] = 2 * nearest_turn(axis, winding.middles[i]) - winding.middles[i];
    }
    return winding;
}

double winding_angle(const Winding *winding, double t, Point position)
{
    int passed = 0;
    while (passed < winding->crossings && winding->t[passed] < t)
        passed++;
    return nearest_turn(atan2(position.y, position.x), winding->middles[passed]);
}
