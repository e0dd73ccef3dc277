#include "geometry/bezier.h"

static double binomial(int n, int k)
{
    int result = 1;
    for (int i = 1; i <= k; i++)
        result = result * (n - k + i) / i;
    return result;
}

static double bernstein(int degree, int index, double t)
{
    double result = binomial(degree, index);
    for (int i = 0; i < degree; i++)
        result *= i < index ? t : 1 - t;
    return result;
}

bool bezier_is_rational(const Bezier *curve)
{
    for (int i = 0; i <= curve->degree; i++)
        if (curve->weights[i] != 1)
            return true;
    return false;
}

/* One level of de Casteljau's construction, in place. Unequal weights shift each cut. */
static void reduce(Bezier *level, double t)
{
    for (int i = 0; i < level->degree; i++) {
        double first = 1 - t;
        double second = t;
        if (level->weights[i] != level->weights[i + 1]) {
            const double weight = first * level->weights[i] + second * level->weights[i + 1];
            first = first * level->weights[i] / weight;
            second = second * level->weights[i + 1] / weight;
            level->weights[i] = weight;
        }
        level->points[i] =
            point_along(point_scale(level->points[i], first), level->points[i + 1], second);
    }
    level->degree--;
}

Point bezier_point(const Bezier *curve, double t)
{
    Bezier level = *curve;
    while (level.degree > 0)
        reduce(&level, t);
    return level.points[0];
}

Casteljau bezier_casteljau(const Bezier *curve, double t)
{
    Casteljau triangle = {0};
    Bezier level = *curve;
    for (int r = 0; r <= curve->degree; r++) {
        for (int i = 0; i <= level.degree; i++)
            triangle.levels[r][i] = level.points[i];
        reduce(&level, t);
    }
    return triangle;
}

/* The coefficient of tᵏ is C(d, k) times the k-th forward difference. */
PowerBasis bezier_power_basis(const Bezier *curve)
{
    const int degree = curve->degree;
    PowerBasis basis = {0};
    for (int i = 0; i <= degree; i++) {
        basis.numerator[i] = point_scale(curve->points[i], curve->weights[i]);
        basis.denominator[i] = curve->weights[i];
    }
    for (int k = 1; k <= degree; k++) {
        for (int i = degree; i >= k; i--) {
            basis.numerator[i] = point_sub(basis.numerator[i], basis.numerator[i - 1]);
            basis.denominator[i] -= basis.denominator[i - 1];
        }
    }
    for (int k = 1; k <= degree; k++) {
        basis.numerator[k] = point_scale(basis.numerator[k], binomial(degree, k));
        basis.denominator[k] *= binomial(degree, k);
    }
    return basis;
}

double bezier_share(const Bezier *curve, int index, double t)
{
    const double share = curve->weights[index] * bernstein(curve->degree, index, t);
    if (!bezier_is_rational(curve))
        return share;
    double total = 0;
    for (int i = 0; i <= curve->degree; i++)
        total += curve->weights[i] * bernstein(curve->degree, i, t);
    return share / total;
}

Bezier bezier_raise(const Bezier *curve)
{
    if (curve->degree == BEZIER_MAX_DEGREE)
        return *curve;
    const int degree = curve->degree + 1;
    Bezier raised = {.degree = degree};
    for (int i = 0; i <= degree; i++)
        raised.weights[i] = 1;
    raised.points[0] = curve->points[0];
    raised.points[degree] = curve->points[degree - 1];
    for (int i = 1; i < degree; i++)
        raised.points[i] =
            point_along(curve->points[i], point_sub(curve->points[i - 1], curve->points[i]),
                        (double)i / degree);
    return raised;
}
