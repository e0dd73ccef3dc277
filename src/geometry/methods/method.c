#include "geometry/methods/method-private.h"

#include "geometry/methods/best.h"
#include "geometry/methods/cubic.h"
#include "geometry/methods/quadratic.h"

/* Marks a text for translation. This layer has no gettext. */
#define N_(text) text

typedef struct {
    Method method;
    UnitForm (*solve)(const Arc *arc);
    Reach (*reach)(const Arc *arc);
    int (*order)(const Arc *arc);
} Row;

/* A polynomial of degree d has d coefficients of φ to spend, and converges with order 2d. */
static int order_of_cubic(const Arc *arc)
{
    (void)arc;
    return 6;
}

static int order_of_quartic(const Arc *arc)
{
    (void)arc;
    return 8;
}

static int order_of_best(const Arc *arc)
{
    return reach_best(arc).span > 0 ? 2 * arc->degree : 0;
}

static int order_of_exact(const Arc *arc)
{
    (void)arc;
    return 0;
}

/* A fixed handle does not shrink with the segment. */
static int order_of_custom(const Arc *arc)
{
    return isnan(arc->handle) ? order_of_cubic(arc) : 0;
}

/* clang-format off */
static const Row rows[METHOD_COUNT] = {
    [METHOD_OSCULATING] = {
        {"osculating", N_("Osculating"), N_("κ(0) = κ(1) = 1"),
         N_("Matches the circle’s curvature at both ends, and sags inside between them."),
         N_("de Boor, Höllig and Sabin, 1987"), .has_handle = true},
        solve_osculating, reach_osculating, order_of_cubic},
    [METHOD_MIDPOINT] = {
        {"midpoint", N_("Midpoint"), N_("L = 4/3 · tan(θ/4)"),
         N_("Touches the circle in the middle and never goes inside: the usual choice."),
         N_("Dokken et al., 1990"), .has_handle = true},
        solve_midpoint, reach_midpoint, order_of_cubic},
    [METHOD_BALANCED] = {
        {"balanced", N_("Balanced"), N_("∫ φ dt = 0"),
         N_("Strays inside as much as outside, so that φ averages zero."),
         N_("Lancaster, 2005"), .has_handle = true},
        solve_balanced, reach_balanced, order_of_cubic},
    [METHOD_EQUIOSCILLATING] = {
        {"equioscillating", N_("Equioscillating"), N_("max φ = −min φ"),
         N_("Makes the three peaks of φ equal, which gives the least max |φ|."),
         N_("Dokken et al., 1990"), .has_handle = true},
        solve_equioscillating, reach_equioscillating, order_of_cubic},
    [METHOD_MINIMAX] = {
        {"minimax", N_("Minimax"), N_("max e = −min e"),
         N_("Picks the handle that keeps the curve closest to the circle."),
         N_("Mortensen"), .has_handle = true},
        solve_minimax, reach_minimax, order_of_cubic},
    [METHOD_SCALED] = {
        {"scaled", N_("Scaled"), N_("ρ = √(2/(2 + ε₁))"),
         N_("Pulls the midpoint curve in, ends and all, which halves its error."),
         N_("Dokken et al., 1990"), .has_handle = false},
        solve_scaled, reach_midpoint, order_of_cubic},
    [METHOD_QUARTIC] = {
        {"quartic", N_("Quartic"), N_("φ = c · T₈(2t − 1)"),
         N_("Degree 4 with nine equal peaks: far closer, but with a corner at each join."),
         N_("Rababah"), .has_handle = false},
        solve_quartic, reach_quartic, order_of_quartic},
    [METHOD_BEST] = {
        {"best", N_("Best"), N_("φ = c · q(2t − 1), least max |q|"),
         N_("The symmetric curve with the least max |φ| for the chosen degree and ends."),
         N_("After Chebyshev and Rababah"), .has_handle = false},
        solve_best, reach_best, order_of_best},
    [METHOD_RATIONAL] = {
        {"rational", N_("Rational"), N_("weights 1, cos(θ/2), 1"),
         N_("A quadratic with weights, which lies exactly on the circle."),
         N_("Classical conic construction"), .exact = true},
        solve_rational, reach_rational, order_of_exact},
    [METHOD_CUSTOM] = {
        {"custom", N_("Custom"), N_("P₁ = (1, L)"),
         N_("A cubic with any handle length, loops and cusps included."),
         N_("Your own choice"), .has_handle = true, .tuned = true},
        solve_custom, reach_custom, order_of_custom},
};
/* clang-format on */

const Method *method_get(MethodId id)
{
    return &rows[id].method;
}

int method_order(const Arc *arc)
{
    return rows[arc->method].order(arc);
}

Reach method_reach(const Arc *arc)
{
    return rows[arc->method].reach(arc);
}

/* Below the least angle that an arc can have, the highest degrees would underflow. */
static bool within(Reach reach, const Arc *arc)
{
    if (arc->segments < 1 || arc->segments > ARC_MAX_SEGMENTS || !isfinite(arc->alpha))
        return false;
    const double span = arc_span(arc);
    return span >= ARC_MIN_ALPHA / ARC_MAX_SEGMENTS / 2 &&
           (span < reach.span || (reach.inclusive && span == reach.span));
}

int method_fewest_segments(const Arc *arc)
{
    const Reach reach = method_reach(arc);
    Arc trial = *arc;
    for (trial.segments = 1; trial.segments <= ARC_MAX_SEGMENTS; trial.segments++)
        if (within(reach, &trial))
            return trial.segments;
    return 0;
}

bool method_solve(const Arc *arc, UnitForm *form)
{
    if (!within(method_reach(arc), arc))
        return false;
    *form = rows[arc->method].solve(arc);
    return true;
}
