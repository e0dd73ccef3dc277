#include "geometry/measure/recognise.h"

#include "geometry/curve/angle.h"
#include "geometry/curve/range.h"
#include "geometry/measure/handle.h"
#include "geometry/measure/reference-distance.h"
#include "geometry/methods/method.h"

/* A handle's tip is half a step off in x and y, and so are the joints that it is judged from. */
static const double agreeing_steps = 1.5;

/* Joints are taken to be exact, and not rounded, if they lie right on the ellipse and are all on
 * multiples of so many steps, or if a step is more than this fraction of its radius. Then a tip may
 * be only half a step off. */
enum { STEPS_OF_EXACT_JOINTS = 5 };
static const double coarse_step = 0.025;

/* However coarse the rounding, handles that differ by more than this fraction are not one. */
static const double most_handle_spread = 0.05;

typedef struct {
    Affine ellipse; /* it takes the unit circle, run counter-clockwise, to the curve */
    Affine to_unit;
    Affine to_own; /* to the coordinates that the curve was written in */
    double noise;  /* of the arithmetic */
    double step;
    double own_step;

    unsigned near;     /* the methods that agree if the joints were rounded */
    unsigned exactly;  /* and if they were not */
    bool round_joints; /* all are on those multiples */
    double span;       /* that `handles` are for */
    double handles[METHOD_COUNT];
    Range measured; /* the curve's own handles */
    double sum;
} Trial;

/* A quadratic's middle point is where the end tangents meet, which is `best` of degree 2. */
static unsigned methods_of_degree(int degree)
{
    unsigned methods = degree == 2 ? 1U << METHOD_BEST : 0;
    for (MethodId id = 0; id < METHOD_COUNT && degree == 3; id++)
        methods |= (unsigned)(method_get(id)->has_handle && !method_get(id)->tuned) << id;
    return methods;
}

static double handle_at(MethodId method, double span)
{
    Arc arc = arc_default();
    arc.segments = 1;
    arc.alpha = numeric_min(numeric_max(span, ARC_MIN_ALPHA), ARC_FULL_TURN);
    return method == METHOD_BEST ? tan(span * ANGLE_RADIANS_PER_DEGREE / 2)
                                 : handle_of_method(&arc, method);
}

static void compare(Trial *trial, MethodId method, Point drawn, Point expected)
{
    const Point miss = point_sub(drawn, affine_point(&trial->ellipse, expected));
    const Point own = affine_vector(&trial->to_own, miss);
    if (!(point_length(miss) <= agreeing_steps * trial->step + trial->noise))
        trial->near &= ~(1U << method);
    if (!(numeric_max(fabs(own.x), fabs(own.y)) <= 0.500001 * trial->own_step))
        trial->exactly &= ~(1U << method);
}

static bool is_round_joint(const Trial *trial, Point joint)
{
    const Point steps = point_scale(affine_point(&trial->to_own, joint),
                                    1 / (STEPS_OF_EXACT_JOINTS * trial->own_step));
    return fabs(steps.x - round(steps.x)) + fabs(steps.y - round(steps.y)) < 1e-3;
}

static void try_segment(Trial *trial, const Bezier *segment)
{
    const int last = segment->degree;
    const Bezier unit = bezier_mapped(segment, &trial->to_unit);
    const Point from = point_unit(unit.points[0]);
    const Point to = point_unit(unit.points[last]);
    const double turn = point_angle(from, to) / ANGLE_RADIANS_PER_DEGREE;
    const double span = turn > 0 ? turn : turn + ARC_FULL_TURN;
    const bool solved = fabs(span - trial->span) <= 1e-12;
    trial->span = solved ? trial->span : span;

    for (int end = 0; end <= last; end += last) {
        const double handle = point_distance(unit.points[end], unit.points[end > 0 ? end - 1 : 1]);
        trial->measured = range_include(trial->measured, handle);
        trial->sum += handle;
        trial->round_joints = trial->round_joints && is_round_joint(trial, segment->points[end]);
    }
    for (MethodId id = 0; id < METHOD_COUNT; id++) {
        if (!(trial->near >> id & 1))
            continue;
        const double L = trial->handles[id] = solved ? trial->handles[id] : handle_at(id, span);
        const Point expected[] = {from, point_along(from, point_perpendicular(from), L),
                                  point_along(to, point_perpendicular(to), -L), to};
        for (int i = 0; i < 4; i++)
            compare(trial, id, segment->points[i < 2 ? i : i + last - 3], expected[i]);
    }
}

Maker recognise_maker(const Subpath *subpath, const Contour *contour, const TrueArc *meant)
{
    const int degree = contour->segments[0].degree;
    Trial trial = {.ellipse = true_arc_map(meant),
                   .to_own = affine_inverse(&subpath->frame),
                   .noise = 1e-13 * (meant->radius + point_length(meant->centre)),
                   .step = subpath->rounding,
                   .own_step = subpath_own_rounding(subpath),
                   .near = methods_of_degree(degree),
                   .round_joints = true,
                   .measured = RANGE_EMPTY};
    trial.ellipse.y = point_scale(trial.ellipse.y, copysign(1, meant->sweep));
    trial.to_unit = affine_inverse(&trial.ellipse);
    trial.exactly = trial.near;
    for (int k = 0; k < contour->count; k++)
        try_segment(&trial, &contour->segments[k]);

    Maker maker = MAKER_UNKNOWN;
    const bool exact_joints = (trial.round_joints || trial.step > coarse_step * meant->radius) &&
                              reference_touches_joints(meant, contour, trial.noise);
    maker.candidates = exact_joints ? trial.near & trial.exactly : trial.near;
    const double handle = trial.sum / (2 * contour->count);
    const double slack = 2 * (agreeing_steps * trial.step + trial.noise) /
                         (meant->radius * numeric_min(1, meant->ratio));
    if (degree == 3 && trial.measured.high - trial.measured.low <=
                           numeric_min(slack, most_handle_spread * handle)) {
        maker.handle = handle;
        maker.best_handle = handle_at(METHOD_MINIMAX, fabs(meant->sweep) / contour->count);
    }
    return maker;
}

MethodId maker_recognised(const Maker *maker)
{
    MethodId method = 0;
    while (method < METHOD_COUNT && maker->candidates != 1U << method)
        method++;
    return method;
}
