#include "geometry/curve/wide-bernstein.h"

#include <assert.h>

/* Of the two terms of a difference: what the last few operations can have left of them. */
static const double rounding = 1e-30;

WideBernstein wide_bernstein_derivative(const WideBernstein *polynomial)
{
    const int degree = polynomial->degree;
    WideBernstein derivative = {.degree = degree > 0 ? degree - 1 : -1};
    for (int i = 0; i < degree; i++)
        derivative.terms[i] = wide_difference(wide_times(polynomial->terms[i + 1], i + 1),
                                              wide_times(polynomial->terms[i], degree - i));
    return derivative;
}

WideBernstein wide_bernstein_product(const WideBernstein *a, const WideBernstein *b)
{
    if (a->degree < 0 || b->degree < 0)
        return (WideBernstein){.degree = -1};

    WideBernstein product = {.degree = a->degree + b->degree};
    assert(product.degree <= BERNSTEIN_MAX_DEGREE);
    for (int i = 0; i <= a->degree; i++)
        for (int j = 0; j <= b->degree; j++)
            product.terms[i + j] =
                wide_sum(product.terms[i + j], wide_product(a->terms[i], b->terms[j]));
    return product;
}

/* Multiplies by t + (1 − t) until the degree is reached. */
static void raise_to(WideBernstein *polynomial, int degree)
{
    for (; polynomial->degree < degree; polynomial->degree++) {
        polynomial->terms[polynomial->degree + 1] = wide_of(0);
        for (int i = polynomial->degree + 1; i > 0; i--)
            polynomial->terms[i] = wide_sum(polynomial->terms[i], polynomial->terms[i - 1]);
    }
}

WideBernstein wide_bernstein_sum(const WideBernstein *a, double factor, const WideBernstein *b)
{
    if (b->degree < 0)
        return *a;

    WideBernstein sum = *a;
    WideBernstein other = *b;
    raise_to(&sum, other.degree);
    raise_to(&other, sum.degree);
    for (int i = 0; i <= sum.degree; i++) {
        const Wide term = wide_sum(sum.terms[i], wide_times(other.terms[i], factor));
        sum.terms[i] = fabs(term.high) > rounding * fabs(sum.terms[i].high) ? term : wide_of(0);
    }
    return sum;
}

WideBernstein wide_bernstein_products(const WideBernstein *a, const WideBernstein *b, double factor,
                                      const WideBernstein *c, const WideBernstein *d)
{
    const WideBernstein first = wide_bernstein_product(a, b);
    const WideBernstein second = wide_bernstein_product(c, d);
    return wide_bernstein_sum(&first, factor, &second);
}

Bernstein wide_bernstein_rounded(const WideBernstein *polynomial)
{
    Bernstein rounded = {.degree = polynomial->degree};
    for (int i = 0; i <= polynomial->degree; i++)
        rounded.terms[i] = polynomial->terms[i].high;
    return rounded;
}

Parameters wide_bernstein_roots(const WideBernstein *polynomial)
{
    const Bernstein rounded = wide_bernstein_rounded(polynomial);
    return bernstein_roots(&rounded);
}

double wide_bernstein_power(const WideBernstein *polynomial, int k)
{
    Wide sum = wide_of(0);
    for (int i = 0; i <= k; i++) {
        const double factor =
            ((k - i) % 2 == 0 ? 1 : -1) * bernstein_binomial(polynomial->degree - i, k - i);
        sum = wide_sum(sum, wide_times(polynomial->terms[i], factor));
    }
    return sum.high;
}
