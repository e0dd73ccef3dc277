/* The algebra of Bernstein polynomials, with about 32 digits. A polynomial whose terms cancel is
 * formed here once, and doubles then do for all that follows. */
#pragma once

#include "geometry/curve/bernstein.h"
#include "geometry/curve/wide.h"

/* As a Bernstein. */
typedef struct {
    int degree;
    Wide terms[BERNSTEIN_MAX_DEGREE + 1];
} WideBernstein;

WideBernstein wide_bernstein_derivative(const WideBernstein *polynomial);
WideBernstein wide_bernstein_product(const WideBernstein *a, const WideBernstein *b);

/* a + factor·b. A term that is only what rounding left of a cancellation becomes 0. */
WideBernstein wide_bernstein_sum(const WideBernstein *a, double factor, const WideBernstein *b);

/* a·b + factor·c·d */
WideBernstein wide_bernstein_products(const WideBernstein *a, const WideBernstein *b, double factor,
                                      const WideBernstein *c, const WideBernstein *d);

Bernstein wide_bernstein_rounded(const WideBernstein *polynomial);

/* The coefficient of tᵏ. */
double wide_bernstein_power(const WideBernstein *polynomial, int k);

/* As bernstein_roots(). */
Parameters wide_bernstein_roots(const WideBernstein *polynomial);
