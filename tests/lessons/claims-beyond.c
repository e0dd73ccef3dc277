/* The lessons on shaping the error, on the cone, and on circles in real programs. */
#include <cairo.h>

#include "claims.h"
#include "geometry/curve/angle.h"
#include "geometry/methods/free-curve.h"
#include "geometry/methods/method.h"
#include "geometry/methods/zero-sets.h"

static const Analysis *analysis_of(const Study *study)
{
    return &study->solution.subject->analysis;
}

static double error_of(const Study *study)
{
    return analysis_of(study)->max_radial;
}

static double error_at(const Study *study, double t)
{
    return subject_sample_along(study->solution.subject, t).e;
}

static int zeros_at_start(const Study *study)
{
    return subject_multiplicity(study->solution.subject, 0);
}

static bool starts_with_double_zero(const Study *study)
{
    return zeros_at_start(study) == 2;
}

static bool starts_on_circle(const Study *study)
{
    return zeros_at_start(study) >= 1;
}

static void claims_chebyshev(Quote *even, Quote *level)
{
    g_auto(Study) between = moved_to(even, 1);
    exactly(even, "has eight", even->solved.analysis.first.zeros.count);
    rounded(even, "3.8×10⁻⁶ outside", sample(even, 0).e);
    holds(even, "the ends come down", error_at(&between, 0) < sample(even, 0).e / 2);

    g_auto(Study) end = moved_to(level, 1);
    const Quote last = {.solved = solve(end.solution.arc)};
    holds(level, "Crowd them more", same(error_of(&between), worst(level)));
    holds(level, "The ends sink and the middle swells",
          error_at(&end, 0) < sample(level, 0).e && error_at(&end, 0.5) > sample(level, 0.5).e);
    exactly(level, "nine peaks", equal_peaks(&last));
    holds(level, "Rababah’s quartic", zeros_name(&end.solution.arc).method == METHOD_QUARTIC);
    rounded(level, "2.5×10⁻⁷", error_of(&end));
    rounded(level, "a fifteenth", error_of(&end) / worst(even));
}

static bool starts_along_circle(const Study *study)
{
    return zeros_at_start(study) >= 2;
}

static void claims_rivals(Quote *q)
{
    enum { RIVALS = 3 };
    g_auto(Study) first = moved_to(q, 0);
    exactly(q, "four zeros at each end", zeros_at_start(&first));
    double error = worst(q);
    bool improves = true;
    for (int i = 1; i <= RIVALS; i++) {
        g_auto(Study) rival = moved_to(q, (double)i / RIVALS);
        improves = improves && error_of(&rival) < error;
        error = error_of(&rival);
    }
    holds(q, "have smooth joins", all_along(q, starts_along_circle));
    holds(q, "move some inwards", improves);
    rounded(q, "46 times", worst(q) / error);
    rounded(q, "7.6×10⁻⁷", error);
    cited(q, "the last two", "Rababah");
    cited(q, "prints 7.6×10⁻⁶", "Rababah");
}

void claims_shaping(Quote *lesson)
{
    claims_chebyshev(&lesson[1], &lesson[2]);

    Quote *q = &lesson[3];
    g_auto(Study) apart = moved_to(q, 0);
    g_auto(Study) merged = moved_to(q, 1);
    holds(q, "Two zeros in one place",
          zeros_at_start(&apart) == 1 && starts_with_double_zero(&merged));
    holds(q, "A zero at an end", all_along(q, starts_on_circle));
    holds(q, "a double zero", starts_with_double_zero(&merged));
    holds(q, "next zero", zeros_count_of(&merged.solution.arc.zeros, 0) == 2);
    exactly(q, "×2", zeros_at_start(&merged));

    q = &lesson[4];
    g_auto(Study) levelled = moved_to(q, 1);
    holds(q, "Keep the double zeros", all_along(q, starts_with_double_zero));
    exactly(q, "degree 5", q->solved.curve.unit.degree);
    holds(q, "A few steps",
          scene_motion_steps(&q->scene) <= 8 && zeros_are_level(&levelled.solution.arc.zeros));

    claims_rivals(&lesson[5]);

    q = &lesson[6];
    g_auto(Study) smoothest = moved_to(q, 1);
    exactly(q, "degree 4", smoothest.solution.subject->degree);
    exactly(q, "C²", q->solved.analysis.joins.parametric);
    holds(q, "κ has kinks", q->solved.analysis.joins.geometric == 2);
    exactly(q, "C³", analysis_of(&smoothest)->joins.parametric);
    exactly(q, "G³", analysis_of(&smoothest)->joins.geometric);

    q = &lesson[7];
    holds(q, "no zero to choose", !method_get(q->arc.method)->tuned);
    holds(q, "quartic (dashed)", is_dashed(q, METHOD_QUARTIC));
    rounded(q, "7.6×10⁻³", worst(q));
    rounded(q, "2.5×10⁻⁷", worst_with(q, "method=quartic"));
    holds(q, "between these two",
          worst(&lesson[5]) < worst(q) &&
              worst_with(q, "method=kim-ahn-alternating") > worst_with(q, "method=quartic"));

    q = &lesson[8];
    holds(q, "double zeros at the ends",
          zeros_count_of(&q->arc.zeros, 0) == 2 &&
              worst_with(q, "zeros=0,0.08,0.22,0.4") < q->scene.target.deviation &&
              !passes(q, "zeros=0,0.08,0.22,0.4"));
    holds(q, "Towards that peak",
          same(sample(q, 0.5).e, worst(q)) && worst_with(q, "zeros=0,0,0.13,0.34") < worst(q));
    accepted(q, "t = 0.186 and 0.39", "zeros 0 0 # #");
    holds(q, "all but level",
          worst_with(q, "zeros=0,0,0.186,0.39") < 1.01 * worst_with(q, "method=best degree=4"));
}

static double middle_weight(const Study *study)
{
    return study->solution.subject->prototype.weights[1];
}

static bool is_shadow_of_lift(const Study *study)
{
    const Bezier *curve = &study->solution.subject->prototype;
    const double t = study->scene.probe;
    const double basis[] = {(1 - t) * (1 - t), 2 * t * (1 - t), t * t};
    Point lifted = {0, 0};
    double height = 0;
    for (int i = 0; i <= 2; i++) {
        lifted = point_along(lifted, curve->points[i], curve->weights[i] * basis[i]);
        height += curve->weights[i] * basis[i];
    }
    return point_distance(point_scale(lifted, 1 / height), bezier_point(curve, t)) < 1e-15;
}

static bool has_weighted_middle(const Study *study)
{
    const double c = angle_direction(study->solution.arc.alpha / 2).x;
    const double w = middle_weight(study);
    return same(1 + error_at(study, 0.5), (c + w / c) / (1 + w));
}

static bool is_conic_of_its_weight(const Study *study)
{
    const double w = middle_weight(study);
    return free_curve_conic_kind(&study->solution.subject->prototype) ==
           (same(w, 1) ? CONIC_PARABOLA
            : w < 1    ? CONIC_ELLIPSE
                       : CONIC_HYPERBOLA);
}

static void claims_conics(Quote *q)
{
    g_auto(Study) end = moved_to(q, 1);
    g_auto(Study) parabola = tried(q, "weights=1,1,1");
    holds(q, "one slider", scene_has_motion(&q->scene));
    exactly(q, "from 0.25", q->arc.free.weights[1]);
    exactly(q, "to 1.5", middle_weight(&end));
    holds(q, "Below 1", all_along(q, is_conic_of_its_weight));
    holds(q, "at 0.5 the circle", worst_with(q, "weights=1,0.5,1") < 1e-14);
    holds(q, "At 1 it opens into a parabola", is_conic_of_its_weight(&parabola));
}

void claims_cone(Quote *lesson)
{
    Quote *q = &lesson[1];
    g_auto(Study) flat = moved_to(q, 0);
    exactly(q, "w = 1", middle_weight(&flat));

    q = &lesson[2];
    holds(q, "divides by W", all_along(q, is_shadow_of_lift));

    q = &lesson[3];
    g_auto(Study) landed = moved_to(q, 1);
    exactly(q, "all weights 1", q->arc.free.weights[1]);
    holds(q, "outside the cone", sample(q, 0.5).e > 0);
    exactly(q, "at 0.5", middle_weight(&landed));
    holds(q, "lands on the cone", subject_is_on_circle(landed.solution.subject));

    q = &lesson[4];
    g_auto(Study) reached = moved_to(q, 1);
    const Point *points = q->arc.free.points;
    const double c = angle_direction(q->arc.alpha / 2).x;
    holds(q, "with ¼ each",
          bernstein_basis(2, 0, 0.5) == 0.25 && bernstein_basis(2, 2, 0.5) == 0.25);
    holds(q, "t = ½", q->scene.probe == 0.5);
    holds(q, "with w₁/2",
          same(bezier_basis(&q->arc.free, 1, 0.5),
               q->arc.free.weights[1] / (1 + q->arc.free.weights[1])));
    holds(q, "c = cos(θ/2)", q->arc.segments == 1);
    holds(q, "cos(θ/2)",
          same(middle_weight(&reached), c) && subject_is_on_circle(reached.solution.subject));
    exactly(q, "r = 1", q->arc.radius);
    holds(q, "from x = 1/c", same(point_length(points[1]), 1 / c));
    holds(q, "from x = c", same(point_length(point_lerp(points[0], points[2], 0.5)), c));
    exactly(q, "That is 1", 1 + error_at(&reached, 0.5));
    holds(q, "(c + w₁/c)/(1 + w₁)", all_along(q, has_weighted_middle));

    claims_conics(&lesson[5]);

    q = &lesson[6];
    g_auto(Study) rest = moved_to(q, 1);
    exactly(q, "from 0.5", q->arc.free.weights[1]);
    exactly(q, "to −0.5", middle_weight(&rest));
    holds(q, "the rest of the circle", error_of(&rest) < 1e-14 && analysis_of(&rest)->covers);
    g_auto(Study) pushed = tried(q, "weights=1,-0.1,1");
    const Point chord = point_lerp(q->arc.free.points[0], q->arc.free.points[2], 0.5);
    const Point middle = subject_sample_along(pushed.solution.subject, 0.5).position;
    holds(q, "Below zero",
          point_dot(point_sub(middle, chord), point_sub(q->arc.free.points[1], chord)) < 0);
    exactly(q, "240°", q->arc.alpha);
    holds(q, "cos(240°/2)", q->arc.alpha == 240);
    exactly(q, "= −0.5", angle_direction(q->arc.alpha / 2).x);

    q = &lesson[7];
    exactly(q, "140°", q->arc.alpha);
    exactly(q, "cos 70°", q->arc.alpha / 2);
    const Figure answer = figure_in("0.342");
    holds(q, "≈", figure_rounds(&answer, angle_direction(q->arc.alpha / 2).x));
    accepted(q, "0.342", "weights 1 # 1");
}

/* The count of its cubics, or 0 if they are not the study's own to within cairo's 1/256. */
static int cubics_of_cairo(const Study *study)
{
    const double radius = study->solution.arc.radius;
    cairo_surface_t *image = cairo_image_surface_create(CAIRO_FORMAT_A8, 1, 1);
    cairo_t *cr = cairo_create(image);
    cairo_arc(cr, 0, 0, radius, 0, 2 * G_PI);
    cairo_path_t *path = cairo_copy_path(cr);
    int count = 0;
    for (int i = 0; i < path->num_data; i += path->data[i].header.length) {
        if (path->data[i].header.type != CAIRO_PATH_CURVE_TO)
            continue;
        const double handle = path->data[i + 1].point.y;
        if (count++ == 0 && fabs(handle - radius * study->solution.subject->handle) > 1.0 / 256)
            count = G_MININT;
    }
    cairo_path_destroy(path);
    cairo_destroy(cr);
    cairo_surface_destroy(image);
    return MAX(count, 0);
}

static double tolerance_of_cairo(void)
{
    cairo_surface_t *image = cairo_image_surface_create(CAIRO_FORMAT_A8, 1, 1);
    cairo_t *cr = cairo_create(image);
    const double tolerance = cairo_get_tolerance(cr);
    cairo_destroy(cr);
    cairo_surface_destroy(image);
    return tolerance;
}

static void claims_of_cairo(Quote *large, Quote *small)
{
    g_auto(Study) four = moved_to(large, 0);
    exactly(large, "radius 100", large->arc.radius);
    exactly(large, "four Midpoint", cubics_of_cairo(&four));
    rounded(large, "0.027 of a pixel", large->arc.radius * worst(large));

    g_auto(Study) two = moved_to(small, 1);
    exactly(small, "0.1 of a pixel", tolerance_of_cairo());
    exactly(small, "radius of 5", small->arc.radius);
    exactly(small, "from four", small->arc.segments);
    exactly(small, "to two", cubics_of_cairo(&two));
    rounded(small, "1.8%", error_of(&two));
    rounded(small, "0.09 of a pixel", small->arc.radius * error_of(&two));
}

/* The drawn circle has the fitted one's centre, and passes through the outline's first point. */
static void claims_of_letter(Quote *q, const Quote *cubics)
{
    enum { STEPS = 800 };
    g_auto(Study) study = moved_to(q, 0);
    const double fitted = study.solution.arc.radius;
    const double drawn = fitted * (1 + error_at(&study, 0));
    double farthest = 0;
    for (int step = 0; step <= STEPS; step++) {
        const double t = (double)study_segments(&study) * step / STEPS;
        farthest = fmax(farthest, fabs(fitted * (1 + error_at(&study, t)) - drawn));
    }
    holds(q, "only quadratics", study.solution.subject->degree == 2);
    exactly(q, "takes eight", study_segments(&study));
    rounded(q, "0.35%", farthest / drawn);
    holds(q, "the radius that we drew", same(drawn, 360));
    rounded(q, "0.26%", error_of(&study));
    exactly(q, "four Midpoint", cubics->arc.segments);
    rounded(q, "ten times", error_of(&study) / worst(cubics));
}

static void claims_of_rounding(Quote *stretched, Quote *divided)
{
    Quote *q = stretched;
    g_auto(Study) end = moved_to(q, 1);
    const Solved minimax = by_method(q, METHOD_MINIMAX);
    exactly(q, "radius 7", q->arc.radius);
    holds(q, "one decimal", same(error_of(&end), worst_with(q, "method=minimax grid=0.1")));
    holds(q, "Minimax (dashed)",
          is_dashed(q, METHOD_MINIMAX) && same(q->solved.curve.handle, minimax.curve.handle));
    exactly(q, "handles 7", q->arc.radius);
    rounded(q, "0.5519", minimax.curve.handle);
    rounded(q, "0.5571", end.solution.subject->handle);
    rounded(q, "3.863", q->arc.radius * minimax.curve.handle);
    exactly(q, "3.9", q->arc.radius * end.solution.subject->handle);
    rounded(q, "13 times", error_of(&end) / minimax.analysis.max_radial);

    q = divided;
    g_auto(Study) most = moved_to(q, 1);
    holds(q, "One decimal", same(worst(q), error_of(&end)));
    exactly(q, "grid of 0.1", q->arc.grid);
    exactly(q, "four segments", q->arc.segments);
    exactly(q, "to eight", study_segments(&most));
    holds(q, "all but goes",
          worst_with(q, "grid=none segments=8") < worst_with(q, "grid=none") / 50);
    const int steps = scene_motion_steps(&q->scene);
    bool worse = true;
    for (int step = 1; step <= steps; step++) {
        g_auto(Study) more = moved_to(q, (double)step / steps);
        worse = worse && error_of(&more) > worst(q);
    }
    holds(q, "worse than the first", worse);
}

void claims_in_the_wild(Quote *lesson)
{
    claims_of_cairo(&lesson[1], &lesson[2]);
    claims_of_letter(&lesson[3], &lesson[1]);
    claims_of_rounding(&lesson[4], &lesson[5]);

    Quote *q = &lesson[6];
    exactly(q, "four segments", q->arc.segments);
    exactly(q, "deviation, 7", q->arc.radius);
    exactly(q, "within 0.002", q->scene.target.deviation);
    accepted(q, "grid of 0.001", "grid #");
    holds(q, "Three", passes(q, "grid=0.001") && !passes(q, "grid=0.01"));
    rounded(q, "0.0014", q->arc.radius * worst_with(q, "grid=none"));
}
