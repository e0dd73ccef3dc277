#include "geometry/curve/bezier.h"

#include <float.h>
#include <string.h>

#include "geometry/curve/bernstein.h"

bool bezier_equal(const Bezier *a, const Bezier *b)
{
    bool equal = a->degree == b->degree;
    for (int i = 0; equal && i <= a->degree; i++)
        equal = numeric_same(a->points[i].x, b->points[i].x) &&
                numeric_same(a->points[i].y, b->points[i].y) && a->weights[i] == b->weights[i];
    return equal;
}

bool bezier_is_rational(const Bezier *curve)
{
    for (int i = 0; i <= curve->degree; i++)
        if (curve->weights[i] != 1)
            return true;
    return false;
}

/* Weights of both signs can cancel, and put a point at infinity. One so far off that it is there to
 * the last digit stands in for it. */
static double finite_weight(double weight, double size)
{
    return weight != 0 ? weight : size * DBL_EPSILON * DBL_EPSILON;
}

/* The point a fraction t of the way from one weighted point to the next, in place of the first. */
static void cut(Bezier *level, int index, int other, double t)
{
    double first = 1 - t;
    double second = t;
    if (level->weights[index] != level->weights[other]) {
        first *= level->weights[index];
        second *= level->weights[other];
        level->weights[index] = finite_weight(first + second, fabs(first) + DBL_EPSILON);
        first /= level->weights[index];
        second /= level->weights[index];
    }
    level->points[index] =
        point_along(point_scale(level->points[index], first), level->points[other], second);
}

/* One level of de Casteljau's construction, in place. */
static void reduce(Bezier *level, double t)
{
    for (int i = 0; i < level->degree; i++)
        cut(level, i, i + 1, t);
    level->degree--;
}

/* De Casteljau's construction, with no weights to carry along. */
static Point polynomial_point(const Bezier *curve, double t)
{
    Point level[BEZIER_MAX_POINTS];
    memcpy(level, curve->points, sizeof level);
    for (int count = curve->degree; count > 0; count--)
        for (int i = 0; i < count; i++)
            level[i] = point_lerp(level[i], level[i + 1], t);
    return level[0];
}

Bezier bezier_mapped(const Bezier *curve, const Affine *map)
{
    Bezier mapped = *curve;
    for (int i = 0; i <= curve->degree; i++)
        mapped.points[i] = affine_point(map, curve->points[i]);
    return mapped;
}

Point bezier_point(const Bezier *curve, double t)
{
    if (!bezier_is_rational(curve))
        return polynomial_point(curve, t);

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
        basis.numerator[k] = point_scale(basis.numerator[k], bernstein_binomial(degree, k));
        basis.denominator[k] *= bernstein_binomial(degree, k);
    }
    return basis;
}

double bezier_basis(const Bezier *curve, int index, double t)
{
    const double term = curve->weights[index] * bernstein_basis(curve->degree, index, t);
    if (!bezier_is_rational(curve))
        return term;
    double total = 0;
    for (int i = 0; i <= curve->degree; i++)
        total += curve->weights[i] * bernstein_basis(curve->degree, i, t);
    return term / total;
}

void bezier_split(const Bezier *curve, double t, Bezier *before, Bezier *after)
{
    Bezier level = *curve;
    *before = *after = level;
    for (int first = 0; level.degree >= 0; first++) {
        before->points[first] = level.points[0];
        before->weights[first] = level.weights[0];
        after->points[level.degree] = level.points[level.degree];
        after->weights[level.degree] = level.weights[level.degree];
        reduce(&level, t);
    }
}

Bezier bezier_reversed(const Bezier *curve)
{
    Bezier reversed = *curve;
    for (int i = 0; i <= curve->degree; i++) {
        reversed.points[i] = curve->points[curve->degree - i];
        reversed.weights[i] = curve->weights[curve->degree - i];
    }
    return reversed;
}

Bezier bezier_raise(const Bezier *curve)
{
    if (curve->degree == BEZIER_MAX_DEGREE)
        return *curve;

    Bezier raised = *curve;
    raised.degree++;
    raised.points[raised.degree] = curve->points[curve->degree];
    raised.weights[raised.degree] = curve->weights[curve->degree];
    for (int i = curve->degree; i > 0; i--) {
        const double t = (double)i / raised.degree;
        /* As a step from the point itself, so that a coordinate which both share stays exact. */
        if (curve->weights[i] == curve->weights[i - 1])
            raised.points[i] =
                point_along(curve->points[i], point_sub(curve->points[i - 1], curve->points[i]), t);
        else
            cut(&raised, i, i - 1, t);
    }
    return raised;
}

Box bezier_hull(const Bezier *curve)
{
    Box hull = BOX_EMPTY;
    for (int i = 0; i <= curve->degree; i++)
        hull = box_include(hull, curve->points[i]);
    return hull;
}

bool bezier_is_within_hull(const Bezier *curve)
{
    for (int i = 1; i <= curve->degree; i++)
        if (numeric_opposite(curve->weights[0], curve->weights[i]))
            return false;
    return true;
}

static bool part_may_come_within(const Bezier *part, Point target, double distance, int halvings)
{
    if (bezier_is_within_hull(part) && box_distance(bezier_hull(part), target) >= distance)
        return false;
    if (halvings == 0 || point_distance(part->points[0], target) < distance)
        return true;
    Bezier halves[2];
    bezier_split(part, 0.5, &halves[0], &halves[1]);
    return part_may_come_within(&halves[0], target, distance, halvings - 1) ||
           part_may_come_within(&halves[1], target, distance, halvings - 1);
}

bool bezier_may_come_within(const Bezier *curve, Point target, double distance)
{
    enum { HALVINGS = 5 };
    return part_may_come_within(curve, target, distance, HALVINGS);
}
