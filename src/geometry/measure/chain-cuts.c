/* Each stretch costs its squared misfit, in units of the rounding, and a price. The cheapest cuts
 * of the whole chain follow by dynamic programming, pruned as in Killick, Fearnhead and Eckley,
 * "Optimal detection of changepoints with a linear computational cost", 2012. */
#include "geometry/measure/chain-cuts.h"

#include "geometry/curve/linear.h"
#include "geometry/curve/memory.h"
#include "geometry/measure/chain.h"

/* A misfit of half a step costs 1. Rounding alone seldom saves a third of the first price by a cut.
 * The second makes two circles just cheaper than one conic that fits as well. */
static const double circle_price = 9;
static const double conic_price = 19;

/* Programs divide an arc evenly. So a cut between segments that are equally long, to within the
 * second fraction, costs this much more, which settles it where the misfit cannot. */
static const double even_price = 3;
static const double even_fraction = 0.05;

/* However many digits a file has, it is trusted only to this fraction of a chain's size: many were
 * worked out in single precision. */
static const double finest_step = 2e-5;

/* Beside a free curve, a stretch is firm only if one conic through both would cost this much more.
 * One or two segments fit by chance unless the step is within the second fraction of their chord.
 * Every curve is a conic for a while, so a conic must turn by the third, in radians. */
static const double sharp_cost = 40;
static const double telling_step = 0.002;
static const double telling_turn = 1.4;

/* So many stretches are followed at once. The latest are always kept, since a change of radius
 * takes some short segments to show. */
enum { MAX_OPEN = 24, LATEST_OPEN = 18 };

/* Least squares for y = a·(x² + y²) + b·x + c + d·xy + e·y², with d = e = 0 for a circle. The x
 * axis is the first tangent, so a straight curve is no special case. */
typedef struct {
    Point origin;
    Point axis;
    int segments;
    LeastSquares system;
    double squares; /* of y */
    Point sum;      /* of the joints, and then of their products */
    double xx;
    double xy;
    double yy;
} Fit;

static Point in_frame(const Fit *fit, Point vector)
{
    return (Point){point_dot(fit->axis, vector), point_cross(fit->axis, vector)};
}

static void add_equation(Fit *fit, const Equation *equation, double weight)
{
    least_squares_add(&fit->system, equation, weight);
    fit->squares += weight * equation->value * equation->value;
}

static void add_joint(Fit *fit, Point p)
{
    add_equation(fit, &(Equation){{point_dot(p, p), p.x, 1, p.x * p.y, p.y * p.y}, p.y}, 1);
    fit->sum = point_add(fit->sum, p);
    fit->xx += p.x * p.x;
    fit->xy += p.x * p.y;
    fit->yy += p.y * p.y;
}

/* A handle has the rounding of both its ends, and so half a joint's weight. */
static void add_handle(Fit *fit, Point p, Point v)
{
    add_equation(
        fit, &(Equation){{2 * point_dot(p, v), v.x, 0, p.x * v.y + p.y * v.x, 2 * p.y * v.y}, v.y},
        0.5);
}

static Fit fit_from(const Bezier *first)
{
    Fit fit = {.origin = first->points[0],
               .axis = bezier_start_tangent(first),
               .system = {.unknowns = LINEAR_MAX_UNKNOWNS}};
    add_joint(&fit, (Point){0, 0});
    return fit;
}

static void fit_add(Fit *fit, const Bezier *segment)
{
    const Point *P = segment->points;
    const int last = segment->degree;
    const Point end = in_frame(fit, point_sub(P[last], fit->origin));
    add_handle(fit, in_frame(fit, point_sub(P[0], fit->origin)),
               in_frame(fit, point_sub(P[1], P[0])));
    add_handle(fit, end, in_frame(fit, point_sub(P[last], P[last - 1])));
    add_joint(fit, end);
    fit->segments++;
}

/* The mean square of k·x + l·y + m over the joints. */
static double mean_square(const Fit *fit, double k, double l, double m)
{
    return m * m + (k * k * fit->xx + 2 * k * l * fit->xy + l * l * fit->yy +
                    2 * m * (k * fit->sum.x + l * fit->sum.y)) /
                       (fit->segments + 1);
}

/* The residuals over the equation's gradient are distances. Some conic fits any one segment. */
static double misfit_of(const Fit *fit, int unknowns, double step)
{
    if (fit->segments == 1 && unknowns > 3)
        return 0;
    LeastSquares system = fit->system;
    system.unknowns = unknowns;
    double x[LINEAR_MAX_UNKNOWNS] = {0};
    if (!least_squares_solve(&system, x))
        return INFINITY;
    double squares = fit->squares;
    for (int i = 0; i < unknowns; i++)
        squares -= x[i] * system.sums[i].value;
    const double gradient =
        mean_square(fit, 2 * x[0], x[3], x[1]) + mean_square(fit, x[3], 2 * (x[0] + x[4]), -1);
    return gradient > 0 ? fabs(squares) / gradient / (step * step / 4) : INFINITY;
}

/* The best way to explain the chain up to a joint. */
typedef struct {
    int segment; /* the subpath's, that ends here */
    int from;    /* the joint where the last stretch starts */
    bool circular;
    double misfit; /* of the last stretch */
    double cost;
} Joint;

/* A stretch that may still grow. */
typedef struct {
    Joint best;    /* if it ends here */
    double before; /* the cost of the chain before it, and of the cut */
    Fit fit;
} Open;

static double chord_of(const Bezier *segment)
{
    return point_distance(segment->points[0], segment->points[segment->degree]);
}

static void grow(Open *open, const Bezier *segment, double step)
{
    fit_add(&open->fit, segment);
    const double circle = misfit_of(&open->fit, 3, step);
    const double conic = circle + circle_price > conic_price
                             ? misfit_of(&open->fit, LINEAR_MAX_UNKNOWNS, step)
                             : INFINITY;
    Joint *best = &open->best;
    best->circular = circle + circle_price <= conic + conic_price;
    best->misfit = best->circular ? circle : conic;
    best->cost = open->before + best->misfit + (best->circular ? circle_price : conic_price);
}

/* One that costs more than a fresh start can never be the cheapest again. Returns how many stay. */
static int prune(Open *open, int count, double least)
{
    int dearest = -1;
    for (int i = 0; count == MAX_OPEN && i < MAX_OPEN - LATEST_OPEN; i++)
        dearest = dearest < 0 || open[i].best.cost >= open[dearest].best.cost ? i : dearest;
    int kept = 0;
    for (int i = 0; i < count; i++) {
        if (i == dearest || !(open[i].best.cost <= least + even_price + conic_price))
            continue;
        if (kept < i)
            open[kept] = open[i];
        kept++;
    }
    return kept;
}

/* Returns the last joint's number. */
static int explain_joints(const Subpath *subpath, SubpathRun chain, double step, Joint *joints)
{
    Open open[MAX_OPEN];
    int count = 0;
    int last = 0;
    double chord = 0;
    joints[0] = (Joint){.segment = chain.first - 1};
    for (int i = chain.first; i < chain.first + chain.count; i = subpath_next(subpath, i)) {
        const Bezier *segment = subpath_segment(subpath, i);
        const bool even = fabs(chord_of(segment) - chord) <= even_fraction * chord;
        chord = chord_of(segment);
        open[count++] =
            (Open){{.from = last}, joints[last].cost + (even ? even_price : 0), fit_from(segment)};
        Joint best = {.from = last, .cost = INFINITY};
        for (int k = 0; k < count; k++) {
            grow(&open[k], segment, step);
            best = open[k].best.cost < best.cost ? open[k].best : best;
        }
        best.segment = i;
        joints[++last] = best;
        count = prune(open, count, best.cost);
    }
    return last;
}

/* Rounding alone leaves about 1 for each segment. */
static bool is_explained(const Joint *joints, int end)
{
    return joints[end].misfit <= 2 + 3 * (end - joints[end].from);
}

/* Whether the curvature jumps between the stretch that ends at a joint and the one before it. */
static bool is_sharp_cut(const Subpath *subpath, const Joint *joints, int end, double step)
{
    const int cut = joints[end].from;
    const int start = joints[cut].from;
    Fit fit = fit_from(subpath_segment(subpath, joints[start + 1].segment));
    for (int k = start + 1; k <= end; k++)
        fit_add(&fit, subpath_segment(subpath, joints[k].segment));
    return misfit_of(&fit, LINEAR_MAX_UNKNOWNS, step) >
           joints[cut].misfit + joints[end].misfit + sharp_cost;
}

static bool is_telling(const Subpath *subpath, const Joint *joints, int end, double step)
{
    const int count = end - joints[end].from;
    double turn = 0;
    double length = 0;
    for (int k = joints[end].from + 1; k <= end; k++) {
        const Bezier *segment = subpath_segment(subpath, joints[k].segment);
        turn += segment_turn(segment);
        length += chord_of(segment);
    }
    return is_explained(joints, end) && (count > 2 || step <= telling_step * length) &&
           (joints[end].circular || (count > 1 && fabs(turn) >= telling_turn));
}

Cuts chain_cut(const Subpath *subpath, SubpathRun chain)
{
    Box hull = BOX_EMPTY;
    for (int i = chain.first; i < chain.first + chain.count; i++)
        hull = box_union(hull, bezier_hull(subpath_segment(subpath, i)));
    Cuts cuts = {.step = numeric_max(subpath->rounding, finest_step * box_extent(hull))};
    Joint *joints = memory_demand(malloc((chain.count + 1) * sizeof *joints));
    const int last = explain_joints(subpath, chain, cuts.step, joints);

    bool all_circles = true;
    for (int end = last; end > 0; end = joints[end].from, cuts.count++)
        all_circles = all_circles && joints[end].circular && is_explained(joints, end);
    cuts.stretches = memory_demand(calloc(cuts.count + 1, sizeof *cuts.stretches));

    bool sharp_after = false;
    for (int end = last, k = cuts.count - 1; end > 0; end = joints[end].from, k--) {
        const int first = joints[joints[end].from + 1].segment;
        const bool sharp_before =
            !all_circles && k > 0 && is_sharp_cut(subpath, joints, end, cuts.step);
        cuts.stretches[k] = (Stretch){{first, joints[end].segment - first + 1},
                                      joints[end].circular,
                                      all_circles || ((sharp_before || sharp_after) &&
                                                      is_telling(subpath, joints, end, cuts.step))};
        sharp_after = sharp_before;
    }
    free(joints);
    return cuts;
}
