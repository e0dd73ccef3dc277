#include "geometry/measure/handle.h"

#include "geometry/curve/angle.h"
#include "geometry/measure/radial.h"
#include "geometry/methods/method-private.h"

double handle_of_method(const Arc *arc, MethodId method)
{
    Arc trial = *arc;
    trial.method = method;
    UnitForm form;
    return method_get(method)->has_handle && method_solve(&trial, &form) ? form.handle : NAN;
}

double handle_max_radial(const Arc *arc, double handle)
{
    Arc trial = *arc;
    trial.method = METHOD_CUSTOM;
    trial.handle = handle;
    UnitForm form;
    return method_solve(&trial, &form) ? radial_max(&trial, &form) : NAN;
}

/* Equation (7) of Dokken et al. is φ = 15a/16·ω² − (15a − 10b)/32·ω³. */
CubicCoefficients handle_coefficients(const Arc *arc)
{
    UnitForm form = {0};
    method_solve(arc, &form);
    const ErrorShape *phi = &form.phi;
    if (phi->count == 2) {
        const double a = 16 * phi->scale / 15;
        return (CubicCoefficients){a, 1.5 * a, a != 0 ? 1.5 : INFINITY};
    }

    /* Two of the three zeros are 0. */
    const double omega_0 = phi->zeros[0] + phi->zeros[2];
    return (CubicCoefficients){
        .a = 16 * phi->scale * omega_0 / 15,
        .b = 1.6 * phi->scale * (omega_0 - 2),
        .K = omega_0 != 0 ? 1.5 - 3 / omega_0 : -INFINITY,
    };
}

/* Newton's method on equation (9), which is quadratic in L. It stops short of that parabola's top.
 */
double handle_for_b(const Arc *arc, double handle, double b)
{
    enum { STEPS = 4 };
    const Point end = angle_direction(arc_span(arc));
    const double side = copysign(1, end.y - handle * end.x);
    Arc trial = *arc;
    trial.method = METHOD_CUSTOM;
    trial.handle = handle;
    for (int step = 0; step < STEPS; step++) {
        const double next = trial.handle + (b - handle_coefficients(&trial).b) /
                                               (1.8 * (end.y - trial.handle * end.x));
        if (!(side * (end.y - next * end.x) > 0 && fabs(next) <= ARC_MAX_HANDLE))
            break;
        trial.handle = next;
    }
    return trial.handle;
}
