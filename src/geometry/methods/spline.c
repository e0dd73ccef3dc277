/* Schoenberg's exponential Euler spline. One piece is w(u) = Σ aₖ(iu)ᵏ, with real aₖ of about
 * hᵏ/k!. */
#include "geometry/methods/spline.h"

static double factorial(int n)
{
    return n > 1 ? n * factorial(n - 1) : 1;
}

/* Each derivative below the d-th ends as it began, turned by θ. With bₖ = k!·aₖ/hᵏ that reads
 * bₖ sin h = Σ bₖ₊ₘ·hᵐ/m!·sin(mπ/2 − h), which gives the bₖ from the top down. */
static void find_series(const UnitForm *form, double *a)
{
    const double sines[] = {-form->end.y, form->end.x, form->end.y, -form->end.x};
    double b[BEZIER_MAX_POINTS] = {0};
    b[form->degree] = 1;
    for (int k = form->degree; k >= 0; k--) {
        for (int m = form->degree - k; m > 0; m--)
            b[k] += b[k + m] * pow(form->h, m) / factorial(m) * sines[m % 4] / form->end.y;
        a[k] = b[k] * pow(form->h, k) / factorial(k);
    }
}

/* The coefficients of u²ᵐ in |w|², from m = 1. Those up to the d-th power would cancel to nothing.
 * They follow from the higher ones instead: |w|² is periodic, even and as smooth as w, so its odd
 * derivatives below the d-th vanish at the ends. */
static void find_norm(int degree, const double *a, double *c)
{
    for (int m = degree; m > 0; m--) {
        for (int j = 2 * m - degree; 2 * m > degree && j <= degree; j++)
            c[m] += ((j + m) % 2 == 0 ? 1 : -1) * a[j] * a[2 * m - j];
        for (int j = m + 1; 2 * m <= degree && j <= degree; j++)
            c[m] -= c[j] * factorial(2 * j) / factorial(2 * (j - m) + 1) / factorial(2 * m);
    }
}

/* From powers of u² to powers of ω = 1 − u², in place. */
static void to_omega(double *c, int degree)
{
    for (int pass = 0; pass < degree; pass++)
        for (int m = degree - 1; m >= pass; m--)
            c[m] += c[m + 1];
    for (int m = 1; m <= degree; m += 2)
        c[m] = -c[m];
}

/* It is farthest out in the middle for an even degree, and at the ends for an odd one. That point
 * is put on the circle, so φ is (1 − ω)·R or ω²·R. */
UnitForm solve_spline(const Arc *arc)
{
    const int degree = arc->degree;
    UnitForm form = form_begin(degree, arc_span(arc));
    double a[BEZIER_MAX_POINTS] = {0};
    double c[BEZIER_MAX_POINTS] = {0};
    find_series(&form, a);
    find_norm(degree, a, c);

    const bool even = degree % 2 == 0;
    double norm = a[0] * a[0];
    for (int m = 1; !even && m <= degree; m++)
        norm += c[m];
    to_omega(c + even, degree - even);

    const double *R = c + (even ? 1 : 2);
    form.phi = (ErrorShape){.scale = R[0] / norm, .count = even ? 1 : 2, .zeros = {even}};
    form.phi.rest_degree = degree - form.phi.count;
    for (int k = 1; k <= form.phi.rest_degree; k++)
        form.phi.rest[k - 1] = R[k] / R[0];
    /* φ′ is exactly 0 at the ends. */
    if (even)
        form.phi.rest[0] = 1;

    for (int k = 0; k <= degree; k++)
        a[k] /= sqrt(norm);
    form.smoothness = degree - 1;
    form_set_series(&form, a);
    return form;
}

/* φ = −sin²h·ω */
UnitForm solve_chords(const Arc *arc)
{
    UnitForm form = form_begin(1, arc_span(arc));
    form.phi = (ErrorShape){.scale = form.end.y * form.end.y, .count = 1};
    form_differentiate(&form);
    return form;
}

Reach reach_polygon(const Arc *arc)
{
    (void)arc;
    return (Reach){ARC_FULL_TURN / 2, false};
}
