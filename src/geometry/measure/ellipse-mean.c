/* The mean of |e| over all segments of an ellipse.
 *
 * A segment's own mean depends only on the angle γ from the major axis to its middle, and by
 * symmetry only on sin²γ. It is nearly an exponential in the level z = log(1 + k·sin²γ), where
 * k + 1 is the squared ratio of the axes. So segments of one level share an integral, and a long
 * run of levels is read from a Chebyshev interpolant wherever that proves accurate. */
#include "geometry/measure/ellipse-mean.h"

#include <stdlib.h>

#include "geometry/curve/angle.h"
#include "geometry/curve/numeric.h"
#include "geometry/measure/ellipse.h"

enum { ORDER = 16, CROSSING_STEPS = 8 };

typedef struct {
    double z;
    int segments;
} Level;

typedef struct {
    const UnitForm *form;
    HalfParameters lobes;
    double ratio;
    double k;
    Point turn;
} Integrand;

static Point position_at(const Integrand *integrand, double t)
{
    return angle_turn(form_position(integrand->form, t), integrand->turn);
}

static double size_at(double t, const void *context)
{
    const Integrand *integrand = context;
    const double phi = form_phi(integrand->form, t);
    return fabs(ellipse_foot(integrand->ratio, position_at(integrand, t), phi).e);
}

static double height_above_axis(double t, const void *context)
{
    const Integrand *integrand = context;
    const Point position = position_at(integrand, t);
    return integrand->ratio < 1 ? position.y : position.x;
}

/* Where the curve crosses the major axis, |e| has a spike or a kink: a cut there saves work. */
static double integrate_lobe(const Integrand *integrand, double from, double to)
{
    const NumericFunction size = {size_at, integrand};
    const NumericFunction height = {height_above_axis, integrand};
    double sum = 0;
    double start = from;
    NumericValue left = numeric_value(height, from);
    for (int i = 1; i <= CROSSING_STEPS; i++) {
        const NumericValue right = numeric_value(height, from + (to - from) * i / CROSSING_STEPS);
        if (numeric_opposite(left.y, right.y)) {
            const double crossing = numeric_root(height, left, right);
            sum += numeric_integral(size, start, crossing);
            start = crossing;
        }
        left = right;
    }
    return sum + numeric_integral(size, start, to);
}

static double mean_at_level(Integrand *integrand, double z)
{
    const double square = numeric_min(numeric_max(expm1(z) / integrand->k, 0), 1);
    const double along = sqrt(1 - square);
    const double across = sqrt(square);
    integrand->turn = integrand->ratio < 1 ? (Point){along, across} : (Point){across, along};

    const HalfParameters *lobes = &integrand->lobes;
    double sum = 0;
    for (int i = 1; i < lobes->count; i++)
        sum += integrate_lobe(integrand, lobes->t[i - 1], lobes->t[i]) +
               integrate_lobe(integrand, 1 - lobes->t[i], 1 - lobes->t[i - 1]);
    return sum;
}

/* Returns the relative size of the last coefficients. */
static double interpolate(Integrand *integrand, double middle, double half, double *coefficients)
{
    double cosines[2 * ORDER];
    for (int j = 0; j < 2 * ORDER; j++)
        cosines[j] = cos(M_PI * j / ORDER);
    for (int j = 0; j <= ORDER; j++) {
        const double weight = (j == 0 || j == ORDER ? 1.0 : 2.0) / ORDER;
        const double value = weight * mean_at_level(integrand, middle + half * cosines[j]);
        for (int m = 0; m <= ORDER; m++)
            coefficients[m] += value * cosines[m * j % (2 * ORDER)];
    }
    coefficients[0] /= 2;
    coefficients[ORDER] /= 2;
    const double tail = fabs(coefficients[ORDER - 1]) + fabs(coefficients[ORDER]);
    return tail > 0 ? tail / coefficients[0] : 0;
}

static double clenshaw(const double *coefficients, double x)
{
    double next = 0;
    double after = 0;
    for (int m = ORDER; m > 0; m--) {
        const double present = coefficients[m] - after + 2 * x * next;
        after = next;
        next = present;
    }
    return coefficients[0] - after + x * next;
}

/* A shorter run has a smaller part of the sum, and so may have a larger relative error. */
static double sum_levels(Integrand *integrand, const Level *levels, int count, int total)
{
    double sum = 0;
    if (count <= 3 * ORDER / 2) {
        for (int i = 0; i < count; i++)
            sum += levels[i].segments * mean_at_level(integrand, levels[i].z);
        return sum;
    }

    const double half = (levels[count - 1].z - levels[0].z) / 2;
    const double middle = levels[0].z + half;
    double coefficients[ORDER + 1] = {0};
    if (interpolate(integrand, middle, half, coefficients) * count <= 1e-9 * total) {
        for (int i = 0; i < count; i++)
            sum += levels[i].segments * clenshaw(coefficients, (levels[i].z - middle) / half);
        return sum;
    }

    int lower = 1;
    while (levels[lower].z < middle)
        lower++;
    return sum_levels(integrand, levels, lower, total) +
           sum_levels(integrand, levels + lower, count - lower, total);
}

static int compare_levels(const void *a, const void *b)
{
    const double first = ((const Level *)a)->z;
    const double second = ((const Level *)b)->z;
    return (first > second) - (first < second);
}

double ellipse_mean_radial(const Arc *arc, const UnitForm *form)
{
    const double ratio = arc->ratio;
    Integrand integrand = {
        .form = form,
        .lobes = error_shape_lobes(&form->phi),
        .ratio = ratio,
        .k = fabs((1 - ratio) * (1 + ratio)) / numeric_min(1, ratio * ratio),
    };

    Level levels[ARC_MAX_SEGMENTS];
    for (int i = 0; i < arc->segments; i++) {
        const Point middle = angle_direction(arc_forward_angle(arc, i + 0.5));
        const double sine = ratio < 1 ? middle.y : middle.x;
        levels[i] = (Level){log1p(integrand.k * sine * sine), 1};
    }
    qsort(levels, arc->segments, sizeof *levels, compare_levels);

    int count = 1;
    for (int i = 1; i < arc->segments; i++) {
        if (levels[i].z - levels[count - 1].z < 1e-13 * numeric_min(1, integrand.k))
            levels[count - 1].segments++;
        else
            levels[count++] = levels[i];
    }
    return sum_levels(&integrand, levels, count, count) / arc->segments;
}
