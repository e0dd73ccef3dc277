#include "geometry/symmetric/error-shape.h"

#include "geometry/curve/numeric.h"

typedef struct {
    const ErrorShape *shape;
    double left;
    double right;
} Gap;

/* Σ 1/(ω − zeros[j]), which vanishes with φ′, cleared of its poles at the two ends of a gap
 * between zeros. That leaves it nearly linear, even beside a multiple zero. */
static double cleared_slope(double omega, const void *context)
{
    const Gap *gap = context;
    const double before = omega - gap->left;
    const double after = gap->right - omega;
    double sum = 0;
    for (int j = 0; j < gap->shape->count; j++) {
        const double zero = gap->shape->zeros[j];
        if (zero == gap->left)
            sum += after;
        else if (zero == gap->right)
            sum -= before;
        else
            sum += before * after / (omega - zero);
    }
    return sum;
}

/* All the zeros are real, so each gap between two holds exactly one extremum. */
HalfParameters error_shape_turns(const ErrorShape *shape)
{
    HalfParameters turns = {.count = 1};
    for (int j = 1; j < shape->count; j++) {
        const Gap gap = {shape, shape->zeros[j - 1], shape->zeros[j]};
        if (gap.left == gap.right || gap.right <= 0)
            continue;
        const NumericFunction slope = {cleared_slope, &gap};
        const double omega =
            numeric_root(slope, numeric_value(slope, gap.left), numeric_value(slope, gap.right));
        if (omega > 0 && omega < 1)
            half_parameters_add(&turns, omega_to_t(omega));
    }
    half_parameters_add(&turns, 0.5);
    return turns;
}

static double phi_at(double t, const void *shape)
{
    return error_shape_at(shape, omega_of_t(t));
}

HalfParameters error_shape_zeros(const ErrorShape *shape)
{
    HalfParameters zeros = {0};
    if (shape->offset == 0) {
        for (int j = 0; j < shape->count; j++)
            if (shape->zeros[j] > 0 && shape->zeros[j] <= 1)
                half_parameters_add(&zeros, omega_to_t(shape->zeros[j]));
        return zeros;
    }

    const NumericFunction phi = {phi_at, shape};
    const HalfParameters turns = error_shape_turns(shape);
    for (int i = 1; i < turns.count; i++) {
        const NumericValue left = numeric_value(phi, turns.t[i - 1]);
        const NumericValue right = numeric_value(phi, turns.t[i]);
        if (numeric_opposite(left.y, right.y))
            half_parameters_add(&zeros, numeric_root(phi, left, right));
    }
    return zeros;
}

HalfParameters error_shape_lobes(const ErrorShape *shape)
{
    const HalfParameters zeros = error_shape_zeros(shape);
    HalfParameters lobes = {.count = 1};
    for (int i = 0; i < zeros.count; i++)
        half_parameters_add(&lobes, zeros.t[i]);
    half_parameters_add(&lobes, 0.5);
    return lobes;
}
