#include "geometry/methods/zero-sets.h"

#include "geometry/methods/method-private.h"

/* Zeros this close are the same to every digit shown, and peaks this close are equal. */
static const double same_zero = 1e-7;
static const double same_peak = 1e-9;

void zeros_insert(Zeros *zeros, double t)
{
    t = fabs(remainder(t, 1));
    int place = zeros->count++;
    for (; place > 0 && zeros->t[place - 1] > t; place--)
        zeros->t[place] = zeros->t[place - 1];
    zeros->t[place] = t;
}

void zeros_remove(Zeros *zeros, int index)
{
    zeros->count--;
    for (int i = index; i < zeros->count; i++)
        zeros->t[i] = zeros->t[i + 1];
}

int zeros_count_of(const Zeros *zeros, double t)
{
    int count = 0;
    for (int i = 0; i < zeros->count; i++)
        count += zeros->t[i] == t;
    return count;
}

Zeros zeros_of_method(const Arc *arc)
{
    Zeros zeros = {0};
    UnitForm form;
    if (arc->method == METHOD_ZEROS)
        return arc->zeros;
    if (method_is_general(arc) || !method_solve(arc, &form) || form.exact || form.smoothness > 0 ||
        form.degree < ARC_MIN_DEGREE)
        return zeros;

    const HalfParameters crossings = error_shape_zeros(&form.phi);
    for (int j = 0; j < (form.phi.offset == 0 ? form.phi.count : crossings.count); j++)
        zeros_insert(&zeros, form.phi.offset == 0
                                 ? omega_to_t(numeric_min(numeric_max(form.phi.zeros[j], 0), 1))
                                 : crossings.t[j]);
    while (zeros.count > 0 && zeros.count < form.degree)
        zeros_insert(&zeros, 0);
    return zeros;
}

static bool has_zeros(const Arc *named, const Zeros *wanted)
{
    const Zeros zeros = zeros_of_method(named);
    bool same = zeros.count == wanted->count;
    for (int i = 0; same && i < zeros.count; i++)
        same =
            fabs(zeros.t[i] - wanted->t[i]) < same_zero && (zeros.t[i] == 0) == (wanted->t[i] == 0);
    return same;
}

/* At small angles `minimax` has the zeros of `equioscillating`, which comes first. */
Arc zeros_name(const Arc *arc)
{
    const int contact = zeros_count_of(&arc->zeros, 0);
    Arc named = *arc;
    named.degree = arc->zeros.count;
    named.ends = contact < ENDS_COUNT ? (Ends)contact : ENDS_FREE;
    for (named.method = 0; named.method < METHOD_COUNT; named.method++) {
        const Method *method = method_get(named.method);
        const bool candidate =
            named.method == METHOD_BEST ||
            (method->family == FAMILY_CUBICS && method->has_handle && named.degree == 3) ||
            (method->family == FAMILY_QUARTICS && named.degree == 4);
        if (candidate && has_zeros(&named, &arc->zeros))
            return named;
    }
    return *arc;
}

/* Measured as Chebyshev's zeros are spread, which crowd toward the ends. */
double zeros_widest_gap(const Zeros *zeros)
{
    double widest = 0;
    double middle = 0;
    double before = 0;
    for (int i = 0; i <= zeros->count; i++) {
        const double angle = i < zeros->count ? asin(sqrt(zeros->t[i])) : M_PI / 4;
        if (angle - before > widest) {
            widest = angle - before;
            middle = (angle + before) / 2;
        }
        before = angle;
    }
    return round(1000 * sin(middle) * sin(middle)) / 1000;
}

/* The values of ω at which a level shape would alternate: one more than there are zeros to place.
 */
typedef struct {
    int contact; /* the order of the zero at the ends */
    int count;
    double omega[ARC_MAX_DEGREE + 1];
    double heights[ARC_MAX_DEGREE + 1];
} Reference;

/* The peak between each two zeros. Between two that have merged it is their own place. */
static Reference reference_of(const Zeros *zeros)
{
    ErrorShape shape = {.scale = 1, .count = zeros->count};
    for (int j = 0; j < zeros->count; j++)
        shape.zeros[j] = omega_of_t(zeros->t[j]);
    const HalfParameters turns = error_shape_turns(&shape);

    Reference reference = {.contact = zeros_count_of(zeros, 0)};
    for (int j = reference.contact; j <= zeros->count; j++) {
        double t = j == zeros->count ? 0.5 : j == 0 ? 0 : zeros->t[j];
        for (int i = 0; i < turns.count && j > 0 && j < zeros->count; i++)
            if (turns.t[i] > zeros->t[j - 1] && turns.t[i] < zeros->t[j])
                t = turns.t[i];
        reference.heights[reference.count] = fabs(error_shape_at(&shape, omega_of_t(t)));
        reference.omega[reference.count++] = omega_of_t(t);
    }
    return reference;
}

bool zeros_are_level(const Zeros *zeros)
{
    const Reference reference = reference_of(zeros);
    for (int i = 1; i < reference.count; i++)
        if (!(fabs(reference.heights[i] - reference.heights[0]) < same_peak * reference.heights[0]))
            return false;
    return true;
}

/* Points that crowd are moved part of the way to an even spread, since no shape alternates on one.
 */
static void spread(Reference *reference)
{
    const double pull = 0.25;
    const double least_gap = 1e-3;
    bool crowded = reference->contact > 0 && reference->omega[0] < least_gap;
    for (int i = 1; i < reference->count; i++)
        crowded = crowded || reference->omega[i] - reference->omega[i - 1] < least_gap;

    const int skipped = reference->contact > 0;
    for (int i = 0; crowded && i < reference->count; i++)
        reference->omega[i] +=
            pull * ((double)(i + skipped) / (reference->count - 1 + skipped) - reference->omega[i]);
}

/* Lagrange's polynomial p for which ω^contact·p is ±1 in turn on the reference. */
static double alternating_at(double omega, const void *context)
{
    const Reference *reference = context;
    double sum = 0;
    for (int i = 0; i < reference->count; i++) {
        double term = (i % 2 == 0 ? 1 : -1) / pow(reference->omega[i], reference->contact);
        for (int j = 0; j < reference->count; j++)
            if (j != i)
                term *= (omega - reference->omega[j]) / (reference->omega[i] - reference->omega[j]);
        sum += term;
    }
    return sum;
}

Zeros zeros_levelled(const Zeros *zeros)
{
    Reference reference = reference_of(zeros);
    spread(&reference);
    const NumericFunction p = {alternating_at, &reference};
    Zeros levelled = {.count = reference.contact};
    for (int i = 1; i < reference.count; i++)
        zeros_insert(&levelled, omega_to_t(numeric_root(p, numeric_value(p, reference.omega[i - 1]),
                                                        numeric_value(p, reference.omega[i]))));
    return levelled;
}
