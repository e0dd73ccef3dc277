/* The lesson on what a Bézier curve is. */
#include "claims.h"
#include "geometry/curve/convex-hull.h"

enum { STEPS = 100 };

static const Bezier *curve_of(const Study *study)
{
    return study->solution.subject->contour.segments;
}

static Bezier curve_at(const Quote *quote, double fraction)
{
    g_auto(Study) study = moved_to(quote, fraction);
    return *curve_of(&study);
}

static bool same_point(Point a, Point b)
{
    return point_distance(a, b) < 1e-12;
}

static bool slides_evenly(const Study *study)
{
    const Bezier *line = curve_of(study);
    const double t = study->scene.probe;
    return line->degree == 1 &&
           same_point(bezier_point(line, t), point_lerp(line->points[0], line->points[1], t));
}

static bool sliding_traces_it(const Study *study)
{
    const Bezier *curve = curve_of(study);
    const double t = study->scene.probe;
    return same_point(bezier_casteljau(curve, t).levels[curve->degree][0], bezier_point(curve, t));
}

static bool formula_is_the_sliding(const Study *study)
{
    const Bezier *curve = curve_of(study);
    const double t = study->scene.probe;
    const double s = 1 - t;
    const double factors[] = {s * s * s, 3 * s * s * t, 3 * s * t * t, t * t * t};
    Point sum = {0, 0};
    for (int i = 0; i < 4; i++)
        sum = point_along(sum, curve->points[i], factors[i]);
    return same_point(sum, bezier_casteljau(curve, t).levels[3][0]);
}

static bool is_an_average(const Study *study)
{
    const Bezier *curve = curve_of(study);
    double sum = 0;
    for (int i = 0; i <= curve->degree; i++) {
        const double weight = bezier_basis(curve, i, study->scene.probe);
        sum += weight >= 0 ? weight : NAN;
    }
    return same(sum, 1);
}

static void claims_sliding(Quote *lesson)
{
    Quote *q = &lesson[1];
    g_auto(Study) start = moved_to(q, 0);
    g_auto(Study) end = moved_to(q, 1);
    holds(q, "(0, 0)", same_point(curve_of(&start)->points[0], (Point){0, 0}));
    holds(q, "(4, 1)", same_point(curve_of(&start)->points[1], (Point){4, 1}));
    exactly(q, "from 0", start.scene.probe);
    exactly(q, "to 1", end.scene.probe);
    holds(q, "how far the blue dot has come", all_along(q, slides_evenly));

    q = &lesson[2];
    exactly(q, "three control points", curve_at(q, 0).degree + 1);
    exactly(q, "two legs", curve_at(q, 0).degree);
    holds(q, "The curve that it traces", all_along(q, sliding_traces_it));

    q = &lesson[3];
    exactly(q, "Four control points", curve_at(q, 0).degree + 1);
    exactly(q, "three rounds", curve_at(q, 0).degree);
    exactly(q, "degree: 3", curve_at(q, 0).degree);
    holds(q, "It traces a cubic", all_along(q, sliding_traces_it));

    q = &lesson[4];
    exactly(q, "three rounds", curve_at(q, 0).degree);
    holds(q, "(1 − t)P₀ + tP₁", all_along(q, formula_is_the_sliding));

    q = &lesson[5];
    exactly(q, "four factors", curve_at(q, 0).degree + 1);
    holds(q, "never negative and always add up to 1", all_along(q, is_an_average));
}

static bool stays_in_hull(const Study *study)
{
    const ConvexHull hull = convex_hull_of(curve_of(study));
    for (int step = 0; step <= STEPS; step++) {
        const Point point = bezier_point(curve_of(study), (double)step / STEPS);
        for (int k = 0; k < hull.count; k++)
            if (point_cross(point_sub(hull.corners[(k + 1) % hull.count], hull.corners[k]),
                            point_sub(point, hull.corners[k])) < -1e-12)
                return false;
    }
    return true;
}

static bool follows_end_legs(const Study *study)
{
    const Bezier *curve = curve_of(study);
    const Point *points = curve->points;
    return same_point(point_unit(bezier_jet(curve, 0).velocity),
                      point_unit(point_sub(points[1], points[0]))) &&
           same_point(point_unit(bezier_jet(curve, 1).velocity),
                      point_unit(point_sub(points[3], points[2])));
}

static bool bends_both_ways(Bezier curve)
{
    return bezier_curvature(&curve, 0) * bezier_curvature(&curve, 1) < 0;
}

/* Negative where a mirrored arch runs back over itself, and zero at a cusp. */
static double speed_at_top(Bezier curve)
{
    return bezier_jet(&curve, 0.5).velocity.x;
}

static bool parts_are_the_curve(const Study *study)
{
    const Bezier *curve = curve_of(study);
    const double t = study->scene.probe;
    const Casteljau found = bezier_casteljau(curve, t);
    Bezier before = *curve;
    Bezier after = *curve;
    for (int i = 0; i <= 3; i++) {
        before.points[i] = found.levels[i][0];
        after.points[i] = found.levels[3 - i][i];
    }
    for (int step = 0; step <= STEPS; step++) {
        const double u = (double)step / STEPS;
        if (!same_point(bezier_point(&before, u), bezier_point(curve, u * t)) ||
            !same_point(bezier_point(&after, u), bezier_point(curve, t + u * (1 - t))))
            return false;
    }
    return true;
}

static double polygon_distance(const Bezier *polygon, const Bezier *curve)
{
    return fmax(bezier_nearest(curve, polygon->points[1]).distance,
                bezier_nearest(curve, polygon->points[2]).distance);
}

static bool parts_hug_closer(const Study *study)
{
    const Bezier *curve = curve_of(study);
    Bezier before;
    Bezier after;
    bezier_split(curve, study->scene.probe, &before, &after);
    return fmax(polygon_distance(&before, curve), polygon_distance(&after, curve)) <
           polygon_distance(curve, curve);
}

static void claims_shapes(Quote *lesson)
{
    holds(&lesson[6], "the curve never leaves", all_along(&lesson[6], stays_in_hull));

    Quote *q = &lesson[7];
    holds(q, "leaves P₀ heading for P₁", all_along(q, follows_end_legs));
    holds(q, "the arch becomes an S",
          !bends_both_ways(curve_at(q, 0)) && bends_both_ways(curve_at(q, 1)));

    q = &lesson[8];
    holds(q, "The arch narrows", speed_at_top(curve_at(q, 0)) > speed_at_top(curve_at(q, 0.3)));
    const Bezier pinched = curve_at(q, 0.6);
    holds(q, "a sharp tip", same_point(bezier_jet(&pinched, 0.5).velocity, (Point){0, 0}));
    holds(q, "opens into a loop", speed_at_top(curve_at(q, 1)) < 0);

    q = &lesson[9];
    holds(q, "two cubics", all_along(q, parts_are_the_curve));
    holds(q, "hug the curve more closely", all_along(q, parts_hug_closer));
}

static double worst_at(const Quote *quote, double fraction)
{
    g_auto(Study) study = moved_to(quote, fraction);
    return study.solution.subject->analysis.max_radial;
}

/* Whether the error goes one way at each of so many steps of the motion. */
static bool error_moves(const Quote *quote, int steps, int sign)
{
    for (int step = 1; step <= steps; step++)
        if (sign *
                (worst_at(quote, (double)step / steps) - worst_at(quote, (step - 1.0) / steps)) <=
            0)
            return false;
    return true;
}

static void claims_circle(Quote *lesson)
{
    /* Half a pixel, on a circle that fills the height of a large screen. */
    const double unseen = 0.5 / 540;
    Quote *q = &lesson[10];
    exactly(q, "radius is 1", q->arc.radius);
    holds(q, "cannot tell curve and circle apart", worst_at(q, 0) < unseen);
    holds(q, "the further the cubic strays", error_moves(q, STEPS, 1));

    q = &lesson[11];
    holds(q, "no gap",
          error_moves(q, scene_motion_steps(&q->scene), -1) && worst_at(q, 1) < unseen);

    q = &lesson[12];
    const Sample outside = sample(q, 0.25);
    const Sample inside = sample(q, 0.75);
    holds(q, "positive outside",
          outside.e > 0 && same(outside.e, point_length(outside.position) - 1));
    holds(q, "negative inside", inside.e < 0 && same(inside.e, point_length(inside.position) - 1));

    q = &lesson[13];
    holds(q, "within 0.01 of zero", q->scene.target.deviation == 0.01);
    accepted(q, "about 0.55", "points 1 0; 1 #; 0.55 1; 0 1");
    holds(q, "Almost straight up",
          !passes(q, "points=1,0;1.1,0.45;0.45,1.1;0,1") &&
              !passes(q, "points=1,0;0.9,0.66;0.66,0.9;0,1"));
}

void claims_bezier(Quote *lesson)
{
    claims_sliding(lesson);
    claims_shapes(lesson);
    claims_circle(lesson);
}
