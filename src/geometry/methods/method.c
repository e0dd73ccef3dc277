#include "geometry/methods/method-private.h"

#include <stddef.h>

#include "geometry/methods/best.h"
#include "geometry/methods/cubic.h"
#include "geometry/methods/quadratic.h"
#include "geometry/methods/spline.h"
#include "geometry/methods/zeros.h"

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

/* A fixed ρ comes no closer to 1 as the segment shrinks. */
static int order_of_scaled(const Arc *arc)
{
    return isnan(arc->rho) ? order_of_cubic(arc) : 0;
}

static int order_of_free(const Arc *arc)
{
    return method_is_general(arc) ? 0 : order_of_cubic(arc);
}

static int order_of_zeros(const Arc *arc)
{
    return 2 * arc->zeros.count;
}

/* The next even number above the degree. */
static int order_of_spline(const Arc *arc)
{
    return arc->degree + 2 - arc->degree % 2;
}

static int order_of_chords(const Arc *arc)
{
    (void)arc;
    return 2;
}

static Reach reach_free(const Arc *arc)
{
    return (Reach){ARC_FULL_TURN, arc_has_own_points(arc)};
}

/* clang-format off */
static const Row rows[METHOD_COUNT] = {
    [METHOD_OSCULATING] = {
        {"osculating", N_("Osculating"), N_("κ(0) = κ(1) = 1"),
         N_("Matches the circle’s curvature at both ends, and sags inside between them."),
         N_("de Boor, Höllig and Sabin, 1987"), .family = FAMILY_CUBICS, .has_handle = true},
        solve_osculating, reach_osculating, order_of_cubic},
    [METHOD_MIDPOINT] = {
        {"midpoint", N_("Midpoint"), N_("L = 4/3 · tan(θ/4)"),
         N_("Touches the circle in the middle and never goes inside: the usual choice."),
         N_("Dokken et al., 1990"), .family = FAMILY_CUBICS, .has_handle = true},
        solve_midpoint, reach_midpoint, order_of_cubic},
    [METHOD_BALANCED] = {
        {"balanced", N_("Balanced"), N_("∫ φ dt = 0"),
         N_("Strays inside as much as outside, so that φ averages zero."),
         N_("Lancaster, 2005"), .family = FAMILY_CUBICS, .has_handle = true},
        solve_balanced, reach_balanced, order_of_cubic},
    [METHOD_EQUIOSCILLATING] = {
        {"equioscillating", N_("Equioscillating"), N_("max φ = −min φ"),
         N_("Makes the three peaks of φ equal, which gives the least max |φ|."),
         N_("Dokken et al., 1990"), .family = FAMILY_CUBICS, .has_handle = true},
        solve_equioscillating, reach_equioscillating, order_of_cubic},
    [METHOD_MINIMAX] = {
        {"minimax", N_("Minimax"), N_("max e = −min e"),
         N_("Picks the handle that keeps the curve closest to the circle."),
         N_("Mortensen"), .family = FAMILY_CUBICS, .has_handle = true},
        solve_minimax, reach_minimax, order_of_cubic},
    [METHOD_SCALED] = {
        {"scaled", N_("Scaled"), N_("ρ = √(2/(2 + ε₁))"),
         N_("Pulls the midpoint curve in, ends and all, which halves its error."),
         N_("Dokken et al., 1990"), .family = FAMILY_CUBICS},
        solve_scaled, reach_midpoint, order_of_scaled},
    [METHOD_QUARTIC] = {
        {"quartic", N_("Quartic"), N_("φ = c · T₈(2t − 1)"),
         N_("Degree 4 with nine equal peaks: far closer, but with a corner at each join."),
         N_("Rababah"), .family = FAMILY_QUARTICS},
        solve_quartic, reach_quartic, order_of_quartic},
    [METHOD_BEST] = {
        {"best", N_("Best"), N_("φ = c · q(2t − 1), least max |q|"),
         N_("The symmetric curve with the least max |φ| for the chosen degree and ends."),
         N_("After Chebyshev and Rababah"), .family = FAMILY_OTHERS},
        solve_best, reach_best, order_of_best},
    [METHOD_RATIONAL] = {
        {"rational", N_("Rational"), N_("weights 1, cos(θ/2), 1"),
         N_("A quadratic with weights, which lies exactly on the circle."),
         N_("Classical conic construction"), .family = FAMILY_OTHERS, .exact = true},
        solve_rational, reach_rational, order_of_exact},
    [METHOD_CUSTOM] = {
        {"custom", N_("Custom"), N_("P₁ = (1, L)"),
         N_("A cubic with any handle length, loops and cusps included."),
         N_("Your own choice"), .family = FAMILY_OWN, .has_handle = true, .tuned = true},
        solve_custom, reach_custom, order_of_custom},
    [METHOD_FREE] = {
        {"free", N_("Free"), N_("any points and weights"),
         N_("Your own control points: drag any ring, and the other segments follow."),
         N_("Your own choice"), .family = FAMILY_OWN, .tuned = true},
        solve_midpoint, reach_free, order_of_free},
    [METHOD_ZEROS] = {
        {"zeros", N_("Zeros"), N_("φ = c · Π (t − tⱼ)(t − 1 + tⱼ)"),
         N_("The curve whose error has your zeros: drag their rings in a plot."),
         N_("Your own choice"), .family = FAMILY_OWN},
        solve_zeros, reach_zeros, order_of_zeros},
    [METHOD_SPLINE] = {
        {"spline", N_("Spline"), N_("uniform B-spline on a polygon"),
         N_("The smoothest joins that its degree allows, paid for with a larger error."),
         N_("Schoenberg, 1972"), .family = FAMILY_OTHERS},
        solve_spline, reach_polygon, order_of_spline},
    [METHOD_CHORDS] = {
        {"chords", N_("Chords"), N_("straight from joint to joint"),
         N_("A polygon: the simplest answer, and the one that the others must beat."),
         N_("Classical construction"), .family = FAMILY_OTHERS},
        solve_chords, reach_polygon, order_of_chords},
    [METHOD_AHN_KIM] = {
        {"ahn-kim", N_("Ahn–Kim"), N_("zeros 0 0 0 0"),
         N_("Degree 4, with all of φ’s zeros at the ends."),
         N_("Ahn and Kim, 1997"), .family = FAMILY_QUARTICS},
        solve_zeros, reach_zeros, order_of_quartic},
    [METHOD_AHN_KIM_SHIN] = {
        {"ahn-kim-shin", N_("Ahn–Kim–Shin"), N_("zeros 0 0 0 ½"),
         N_("Degree 4: matches the curvature at the ends, and touches in the middle."),
         N_("Ahn, Kim and Shin, 2004"), .family = FAMILY_QUARTICS},
        solve_zeros, reach_zeros, order_of_quartic},
    [METHOD_KIM_AHN] = {
        {"kim-ahn", N_("Kim–Ahn"), N_("zeros 0 0 ½ ½"),
         N_("Degree 4: tangent at the ends, with a fourfold zero in the middle."),
         N_("Kim and Ahn"), .family = FAMILY_QUARTICS,
         .qualified_source = N_("Kim and Ahn; rule reconstructed, paper not seen")},
        solve_zeros, reach_zeros, order_of_quartic},
    [METHOD_KIM_AHN_ALTERNATING] = {
        {"kim-ahn-alternating", N_("Kim–Ahn alternating"), N_("zeros 0 0 0.19892 ½"),
         N_("Degree 4: tangent at the ends, touching in the middle, with equal peaks."),
         N_("Kim and Ahn"), .family = FAMILY_QUARTICS,
         .qualified_source = N_("Kim and Ahn; rule reconstructed, paper not seen")},
        solve_zeros, reach_zeros, order_of_quartic},
};
/* clang-format on */

static const MethodId stops[METHOD_COUNT] = {
    METHOD_OSCULATING, METHOD_MIDPOINT,
    METHOD_BALANCED,   METHOD_EQUIOSCILLATING,
    METHOD_MINIMAX,    METHOD_SCALED,
    METHOD_AHN_KIM,    METHOD_AHN_KIM_SHIN,
    METHOD_KIM_AHN,    METHOD_KIM_AHN_ALTERNATING,
    METHOD_QUARTIC,    METHOD_CHORDS,
    METHOD_SPLINE,     METHOD_BEST,
    METHOD_RATIONAL,   METHOD_CUSTOM,
    METHOD_ZEROS,      METHOD_FREE,
};

MethodId method_at_stop(int stop)
{
    return stops[stop];
}

int method_stop(MethodId id)
{
    int stop = 0;
    while (stops[stop] != id)
        stop++;
    return stop;
}

const char *method_full_source(const Method *method)
{
    return method->qualified_source != NULL ? method->qualified_source : method->source;
}

const char *method_family_name(Family family)
{
    /* Translators: these stand under a slider, so keep them short. */
    static const char *const names[FAMILY_COUNT] = {N_("Cubics"), N_("Quartics"), N_("Others"),
                                                    N_("Yours")};
    return names[family];
}

/* Until it is given points or weights of its own, `free` is `midpoint`. */
bool method_is_general(const Arc *arc)
{
    return arc->method == METHOD_FREE &&
           (arc_has_own_points(arc) || bezier_is_rational(&arc->free));
}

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

bool method_reaches(const Arc *arc)
{
    return within(method_reach(arc), arc);
}

bool method_solve(const Arc *arc, UnitForm *form)
{
    if (!method_reaches(arc))
        return false;
    *form = rows[arc->method].solve(arc);
    return true;
}
