/* The curve of degree d whose φ is a multiple c·q of a given shape.
 *
 * A symmetric curve is w(u) = Σ aₖ(ihu)ᵏ with real aₖ. Matching the powers of u² in |w|² = 1 + c·q
 * gives c = (a_d hᵈ)² and d quadratic equations; that w(1) lies at the angle h is one more. As h
 * shrinks they tend to those of the Butterworth polynomial, which Newton's method starts from. The
 * powers of h keep every unknown near its limit, so no angle is too small. */
#include "geometry/methods/best.h"

#include "geometry/curve/angle.h"
#include "geometry/methods/cubic.h"
#include "geometry/methods/least-shape.h"
#include "geometry/methods/quadratic.h"

enum { UNKNOWNS = ARC_MAX_DEGREE + 1, MAX_NEWTON_STEPS = 40 };

typedef struct {
    int degree;
    double shape[UNKNOWNS]; /* of u²ᵐ in q, times h²⁽ᵈ⁻ᵐ⁾ */
    double angle[UNKNOWNS]; /* the part of aₖ in Im(w(1)·e⁻ⁱʰ)/h */
} Equations;

/* Each row holds its derivatives, and then its residual. */
typedef double Matrix[UNKNOWNS][UNKNOWNS + 1];

static Equations equations_for(const UnitForm *form)
{
    const int d = form->degree;
    Equations equations = {.degree = d, .shape = {1}};
    for (int j = 0; j < d; j++) {
        const double zero = (1 - form->phi.zeros[j]) * form->h * form->h;
        for (int m = j + 1; m >= 0; m--)
            equations.shape[m] = (m > 0 ? equations.shape[m - 1] : 0) - zero * equations.shape[m];
    }

    Point term = {form->end.x / form->h, -form->end.y / form->h};
    for (int k = 0; k <= d; k++) {
        equations.angle[k] = term.y;
        term = point_scale(point_perpendicular(term), form->h);
    }
    return equations;
}

static void linearise(const Equations *equations, const double *a, Matrix matrix)
{
    const int d = equations->degree;
    for (int m = 0; m < d; m++) {
        double *row = matrix[m];
        double twice = 0;
        for (int j = 0; j <= d; j++) {
            const int k = 2 * m - j;
            row[j] = k < 0 || k > d ? 0 : ((j + m) % 2 == 0 ? 2 : -2) * a[k];
            twice += row[j] * a[j];
        }
        row[d] -= 2 * a[d] * equations->shape[m];
        row[d + 1] = (twice / 2 - (m == 0)) - a[d] * a[d] * equations->shape[m];
    }
    matrix[d][d + 1] = 0;
    for (int k = d; k >= 0; k--) {
        matrix[d][k] = equations->angle[k];
        matrix[d][d + 1] += equations->angle[k] * a[k];
    }
}

/* Gaussian elimination with row pivoting. */
static void eliminate(Matrix matrix, int size, double *solution)
{
    double *rows[UNKNOWNS];
    for (int i = 0; i < UNKNOWNS; i++)
        rows[i] = matrix[i];
    for (int column = 0; column < size; column++) {
        for (int i = column + 1; i < size; i++) {
            if (fabs(rows[i][column]) > fabs(rows[column][column])) {
                double *larger = rows[i];
                rows[i] = rows[column];
                rows[column] = larger;
            }
        }
        const double *pivot = rows[column];
        for (int i = column + 1; i < size; i++) {
            if (rows[i][column] == 0)
                continue;
            const double factor = rows[i][column] / pivot[column];
            for (int j = column + 1; j <= size; j++)
                rows[i][j] -= factor * pivot[j];
        }
    }
    for (int i = size - 1; i >= 0; i--) {
        double rest = rows[i][size];
        for (int j = i + 1; j < size; j++)
            rest -= rows[i][j] * solution[j];
        solution[i] = rest / rows[i][i];
    }
}

/* Butterworth's coefficients, scaled to a₁ = 1: aₖ/aₖ₋₁ = sin γ · cos((k − 1)γ)/sin(kγ), where
 * γ = π/2d. */
static void first_guess(int degree, double *a)
{
    const double gamma = M_PI / (2 * degree);
    const Point step = {cos(gamma), sin(gamma)};
    Point before = {1, 0};
    a[0] = 1;
    for (int k = 1; k <= degree; k++) {
        const Point next = angle_turn(before, step);
        a[k] = a[k - 1] * step.y * before.x / next.y;
        before = next;
    }
}

static void find_coefficients(const Equations *equations, double *a)
{
    const int d = equations->degree;
    first_guess(d, a);
    for (int step = 0; step < MAX_NEWTON_STEPS; step++) {
        Matrix matrix = {{0}};
        double change[UNKNOWNS] = {0};
        linearise(equations, a, matrix);
        eliminate(matrix, d + 1, change);

        /* Each step doubles the digits, so a change this small was the last that counts. */
        bool settled = true;
        for (int k = 0; k <= d; k++) {
            a[k] -= change[k];
            settled = settled && fabs(change[k]) <= 1e-8 * fabs(a[k]);
        }
        if (settled)
            return;
    }
}

static UnitForm solve_least(int degree, Ends ends, double span)
{
    UnitForm form = form_begin(degree, span);
    form.phi = least_shape(degree, ends);
    const Equations equations = equations_for(&form);
    double a[UNKNOWNS] = {0};
    find_coefficients(&equations, a);

    double power = 1;
    for (int k = 1; k <= degree; k++) {
        power *= form.h;
        a[k] *= power;
    }
    form.phi.scale = a[degree] * a[degree];

    form_set_series(&form, a);
    return form;
}

/* Rababah: φ is a multiple of the Chebyshev polynomial T₈. */
UnitForm solve_quartic(const Arc *arc)
{
    return solve_least(4, ENDS_FREE, arc_span(arc));
}

UnitForm solve_best(const Arc *arc)
{
    if (arc->degree == 2)
        return solve_best_quadratic(arc);
    if (arc->degree == 3 && arc->ends == ENDS_TANGENT)
        return solve_equioscillating(arc);
    if (arc->degree == 3 && arc->ends == ENDS_CURVATURE)
        return solve_osculating(arc);
    return solve_least(arc->degree, arc->ends, arc_span(arc));
}

Reach reach_quartic(const Arc *arc)
{
    (void)arc;
    return (Reach){ARC_FULL_TURN, true};
}

/* The sweep grows with c until the troughs of 1 + c·q touch zero, and by then each trough has swept
 * 180° round the centre. Free and position ends have d troughs and sweep nothing besides. Tangent
 * and curvature ends have d − 2, and sweep more than nothing besides. */
Reach reach_best(const Arc *arc)
{
    if (arc->degree < ARC_MIN_DEGREE || arc->degree > ARC_MAX_DEGREE ||
        (int)arc->ends > arc->degree)
        return (Reach){0, false};
    if (arc->degree == 2)
        return (Reach){arc->ends == ENDS_TANGENT ? ARC_FULL_TURN / 2 : ARC_FULL_TURN, false};
    if (arc->degree == 3 && arc->ends == ENDS_TANGENT)
        return reach_equioscillating(arc);
    if (arc->degree == 3 && arc->ends == ENDS_CURVATURE)
        return reach_osculating(arc);
    return (Reach){ARC_FULL_TURN, true};
}
