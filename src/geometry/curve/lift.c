#include "geometry/curve/lift.h"

Lift lift_of(const Bezier *curve, Point origin)
{
    const int degree = curve->degree;
    Lift lift = {{.degree = degree}, {.degree = degree}, {.degree = degree}};
    for (int i = 0; i <= degree; i++) {
        const Point point = curve->points[i];
        const Wide weight = wide_times(wide_of(curve->weights[i]), bernstein_binomial(degree, i));
        lift.x.terms[i] =
            wide_product(weight, wide_difference(wide_of(point.x), wide_of(origin.x)));
        lift.y.terms[i] =
            wide_product(weight, wide_difference(wide_of(point.y), wide_of(origin.y)));
        lift.w.terms[i] = weight;
    }
    if (!bezier_is_rational(curve))
        lift.w.degree = 0;
    return lift;
}

Lift lift_derivative(const Lift *lift)
{
    return (Lift){wide_bernstein_derivative(&lift->x), wide_bernstein_derivative(&lift->y),
                  wide_bernstein_derivative(&lift->w)};
}

Lift lift_hodograph(const Lift *lift)
{
    const Lift slope = lift_derivative(lift);
    return (Lift){
        .x = wide_bernstein_products(&slope.x, &lift->w, -1, &lift->x, &slope.w),
        .y = wide_bernstein_products(&slope.y, &lift->w, -1, &lift->y, &slope.w),
    };
}
