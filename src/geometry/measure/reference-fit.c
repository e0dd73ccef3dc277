#include "geometry/measure/reference-fit.h"

#include "geometry/curve/affine.h"
#include "geometry/curve/angle.h"
#include "geometry/curve/linear.h"
#include "geometry/curve/memory.h"
#include "geometry/measure/reference-distance.h"

enum { MAX_STEPS = 16 };

/* A curve whose radius is so many times its size is straight. */
static const double flattest = 1e6;

/* The equations are set up about the curve's middle and in units of its size. */
typedef struct {
    Point middle;
    double size;
} Frame;

static Frame frame_of(const Contour *contour)
{
    Box hull = BOX_EMPTY;
    for (int k = 0; k < contour->count; k++)
        hull = box_union(hull, bezier_hull(&contour->segments[k]));
    return (Frame){box_centre(hull), box_extent(hull) / 2};
}

static PointVelocity sample_in(const Frame *frame, const Bezier *segment, double t)
{
    const PointVelocity sample = point_velocity_at(segment, t);
    return (PointVelocity){point_scale(point_sub(sample.at, frame->middle), 1 / frame->size),
                           point_scale(sample.velocity, 1 / (frame->size * segment->degree))};
}

/* The conic is x² + y² = 2·(a·x + b·y) + c + d·(x² − y²) + 2f·xy, with d = f = 0 for a circle,
 * and f = 0 for an upright ellipse. */
static void add_point(LeastSquares *system, Point p, double weight)
{
    least_squares_add(
        system,
        &(Equation){{2 * p.x, 2 * p.y, 1, p.x * p.x - p.y * p.y, 2 * p.x * p.y}, point_dot(p, p)},
        weight);
}

/* The conic's equation, differentiated along the handle, so that a handle's tip counts as much as a
 * joint. */
static void add_tangent(LeastSquares *system, PointVelocity sample)
{
    const Point p = sample.at;
    const Point v = point_scale(sample.velocity, 2);
    least_squares_add(
        system,
        &(Equation){{v.x, v.y, 0, p.x * v.x - p.y * v.y, p.x * v.y + p.y * v.x}, point_dot(p, v)},
        1);
}

/* The segments' middles settle only what the joints leave open. */
static bool solve_conic(const Contour *contour, const Frame *frame, int unknowns, double *conic)
{
    const bool open_question = unknowns > 3 ? contour->count <= 1 + contour->closed
                                            : contour->count == 1 && contour->closed;
    LeastSquares system = {.unknowns = unknowns};
    for (int k = 0; k < contour->count; k++) {
        const Bezier *segment = &contour->segments[k];
        for (int end = 0; end <= 1; end++) {
            const PointVelocity sample = sample_in(frame, segment, end);
            add_point(&system, sample.at, 1);
            if (segment->degree > 1)
                add_tangent(&system, sample);
        }
        if (open_question)
            add_point(&system, sample_in(frame, segment, 0.5).at, 1);
    }
    return frame->size > 0 && least_squares_solve(&system, conic);
}

static bool is_usable(const TrueArc *truth, double size)
{
    return truth->radius > 0 && truth->radius < flattest * size && truth->ratio >= ARC_MIN_RATIO &&
           truth->ratio <= ARC_MAX_RATIO;
}

bool reference_meant_circle(const Contour *contour, TrueArc *truth)
{
    const Frame frame = frame_of(contour);
    double conic[LINEAR_MAX_UNKNOWNS] = {0};
    if (!solve_conic(contour, &frame, 3, conic))
        return false;
    const Point centre = {conic[0], conic[1]};
    *truth = (TrueArc){.centre = point_along(frame.middle, centre, frame.size),
                       .radius = frame.size * sqrt(conic[2] + point_dot(centre, centre)),
                       .ratio = 1};
    return is_usable(truth, frame.size);
}

/* With Q = (1 − d, −f; −f, 1 + d), the conic is (p − centre)ᵀ·Q·(p − centre) = level. */
static bool fit_ellipse(const Contour *contour, int unknowns, TrueArc *truth)
{
    const Frame frame = frame_of(contour);
    double conic[LINEAR_MAX_UNKNOWNS] = {0};
    if (!solve_conic(contour, &frame, unknowns, conic))
        return false;
    const Point linear = {conic[0], conic[1]};
    const double d = conic[3];
    const double f = conic[4];
    const double determinant = 1 - d * d - f * f;
    const Point centre =
        point_scale((Point){(1 + d) * linear.x + f * linear.y, f * linear.x + (1 - d) * linear.y},
                    1 / determinant);
    const double level = conic[2] + point_dot(centre, linear);
    if (!(determinant > 0 && level > 0))
        return false;

    /* Cholesky's factor of level·Q⁻¹. */
    const double scale = frame.size * sqrt(level / (1 + d));
    *truth = true_arc_of_map(&(Affine){point_scale((Point){1 + d, f}, scale / sqrt(determinant)),
                                       {0, scale},
                                       point_along(frame.middle, centre, frame.size)});
    return is_usable(truth, frame.size);
}

bool reference_meant_ellipse(const Contour *contour, TrueArc *truth)
{
    return fit_ellipse(contour, 5, truth);
}

bool reference_upright_ellipse(const Contour *contour, const Affine *axes, TrueArc *truth)
{
    const Affine to_own = affine_inverse(axes);
    Contour own = contour_copy(contour);
    for (int k = 0; k < own.count; k++)
        own.segments[k] = bezier_mapped(&own.segments[k], &to_own);
    const bool found = fit_ellipse(&own, 4, truth);
    contour_clear(&own);
    if (!found)
        return false;
    const Affine ellipse = affine_compose(*axes, true_arc_map(truth));
    *truth = true_arc_of_map(&ellipse);
    return is_usable(truth, frame_of(contour).size);
}

static int unknowns_of(const TrueArc *truth)
{
    return true_arc_is_circular(truth) ? 3 : 5;
}

/* A step shifts the centre, and adds a symmetric matrix to the one that makes the ellipse. */
static Equation equation_of(const Offset *offset)
{
    const Point n = offset->normal;
    const Point u = offset->foot;
    return (Equation){{n.x, n.y, point_dot(n, u), n.x * u.x - n.y * u.y, n.x * u.y + n.y * u.x},
                      offset->distance};
}

static TrueArc stepped(const TrueArc *truth, const double *step)
{
    const Point centre = point_add(truth->centre, (Point){step[0], step[1]});
    if (true_arc_is_circular(truth))
        return (TrueArc){.centre = centre, .radius = truth->radius + step[2], .ratio = 1};
    const double mean = truth->radius * (1 + truth->ratio) / 2 + step[2];
    const Point shape = point_along((Point){step[3], step[4]}, angle_direction(2 * truth->rotation),
                                    truth->radius * (1 - truth->ratio) / 2);
    return true_arc_of_map(&(Affine){{mean + shape.x, shape.y}, {shape.y, mean - shape.x}, centre});
}

typedef struct {
    Equation *items;
    int count;
    int capacity;
} Equations;

static void gather(const Offset *offset, void *data)
{
    Equations *equations = data;
    if (equations->count == equations->capacity) {
        equations->capacity = 2 * equations->capacity + 64;
        equations->items = memory_demand(
            realloc(equations->items, equations->capacity * sizeof *equations->items));
    }
    equations->items[equations->count++] = equation_of(offset);
}

/* Each step levels the present peaks of the distance, as in Remez's method. A step that does harm
 * is halved. */
double reference_narrow_zone(const Contour *contour, TrueArc *truth)
{
    const double size = frame_of(contour).size;
    Equations equations = {0};
    double step[LINEAR_MAX_UNKNOWNS] = {0};
    double least = INFINITY;
    TrueArc trial = *truth;
    for (int i = 0; i < MAX_STEPS; i++) {
        const ReferenceEllipse reference = reference_ellipse_of(&trial);
        equations.count = 0;
        const double peak =
            is_usable(&trial, size)
                ? range_peak(reference_distances(&reference, contour, gather, &equations))
                : INFINITY;
        if (peak < least) {
            least = peak;
            *truth = trial;
            if (!least_peak_solve(equations.items, equations.count, unknowns_of(truth), step))
                break;
        }
        double length = 0;
        for (int j = 0; j < LINEAR_MAX_UNKNOWNS; j++) {
            step[j] /= peak == least ? 1 : 2;
            length += fabs(step[j]);
        }
        if (length <= 1e-6 * least + 1e-15 * truth->radius)
            break;
        trial = stepped(truth, step);
    }
    free(equations.items);
    return 2 * least;
}

/* Gauss–Newton steps on the integral by arc length, which Gauss's rule with 8 points gives. */
void reference_least_squares(const Contour *contour, TrueArc *truth)
{
    static const double nodes[] = {0.1834346424956498, 0.5255324099163290, 0.7966664774136267,
                                   0.9602898564975363};
    static const double weights[] = {0.3626837833783620, 0.3137066458778873, 0.2223810344533745,
                                     0.1012285362903763};
    const double size = frame_of(contour).size;
    double least = INFINITY;
    TrueArc trial = *truth;
    for (int round = 0; round < MAX_STEPS && is_usable(&trial, size); round++) {
        const ReferenceEllipse reference = reference_ellipse_of(&trial);
        LeastSquares system = {.unknowns = unknowns_of(&trial)};
        double sum = 0;
        for (int i = 0; i < 8 * contour->count; i++) {
            const PointVelocity sample = point_velocity_at(
                &contour->segments[i / 8], (1 + (i % 8 < 4 ? 1 : -1) * nodes[i % 4]) / 2);
            const Offset offset = reference_offset(&reference, sample.at);
            const Equation equation = equation_of(&offset);
            const double weight = weights[i % 4] * point_length(sample.velocity);
            least_squares_add(&system, &equation, weight);
            sum += weight * offset.distance * offset.distance;
        }
        double step[LINEAR_MAX_UNKNOWNS] = {0};
        if (!(sum < least))
            return;
        least = sum;
        *truth = trial;
        if (!least_squares_solve(&system, step))
            return;
        trial = stepped(truth, step);
    }
}
