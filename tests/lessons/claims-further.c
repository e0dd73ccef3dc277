/* The lessons on more segments, higher degrees and weights. */
#include <string.h>

#include "claims.h"
#include "geometry/measure/convergence.h"
#include "geometry/methods/method.h"

enum { TABLE_ROWS = 4, TABLE_FIRST_COUNT = 4 };

/* Table 1 of Dokken et al., for 4, 8, 16 and 32 segments. */
static const char *const printed_e2[TABLE_ROWS] = {"0.19E-3", "0.30E-5", "0.47E-7", "0.74E-9"};
static const char *const printed_e3[TABLE_ROWS] = {"0.14E-2", "0.21E-4", "0.32E-6", "0.49E-8"};

static double table_entry(const Quote *quote, MethodId method, int row)
{
    Arc arc = quote->arc;
    arc.method = method;
    return convergence_error(&arc, TABLE_FIRST_COUNT << row);
}

static bool is_printed(const Quote *quote, MethodId method, double factor,
                       const char *const printed[TABLE_ROWS])
{
    for (int row = 0; row < TABLE_ROWS; row++) {
        const Figure figure = figure_in(printed[row]);
        const double value = table_entry(quote, method, row) / factor;
        if (!figure_rounds(&figure, value) && !figure_cuts(&figure, value))
            return false;
    }
    return true;
}

/* Of the doublings of n from `first` to `last`, the factor that is furthest from `expected`. */
static double oddest_doubling(const Quote *quote, int first, int last, double expected)
{
    double oddest = expected;
    for (int n = first; n <= last; n++) {
        const double factor =
            convergence_error(&quote->arc, n) / convergence_error(&quote->arc, 2 * n);
        if (fabs(factor - expected) > fabs(oddest - expected))
            oddest = factor;
    }
    return oddest;
}

static double slope(const Quote *quote, MethodId method)
{
    Arc arc = quote->arc;
    arc.method = method;
    return convergence_slope(&arc);
}

static const Analysis *analysis_of(const Study *study)
{
    return &study->solution.subject->analysis;
}

static int degree_of(const Quote *quote, MethodId method)
{
    return by_method(quote, method).curve.unit.degree;
}

static void claims_order(Quote *lesson)
{
    Quote *q = &lesson[1];
    g_auto(Study) eight = moved_to(q, 1);
    const double factor = (double)study_segments(&eight) / q->arc.segments;
    const double limit = pow(factor, slope(q, q->arc.method));
    const double fine = analysis_of(&eight)->max_radial;
    exactly(&lesson[0], "Twice", factor);
    rounded(&lesson[0], "1/64", 1 / limit);
    exactly(q, "n = 4", q->arc.segments);
    exactly(q, "n = 8", study_segments(&eight));
    rounded(q, "1.961×10⁻⁴", worst(q));
    rounded(q, "3.040×10⁻⁶", fine);

    q = &lesson[2];
    g_auto(Study) four = moved_to(&lesson[1], 0);
    g_auto(Study) magnified = moved_to(q, 1);
    exactly(q, "four segments", study_segments(&four));
    exactly(q, "gain of 500", four.scales.fitted_gain);
    exactly(q, "These eight", q->arc.segments);
    exactly(q, "64 times", magnified.scene.gain / four.scales.fitted_gain);
    exactly(q, "32000", magnified.scene.gain);
    holds(q, "as tall",
          fabs(magnified.scene.gain * worst(q) / (four.scales.fitted_gain * worst(&lesson[1])) -
               1) < 0.01);
    exactly(q, "twice", factor);
    about(q, "about a sixty-fourth", worst(q) / worst(&lesson[1]));

    q = &lesson[3];
    g_auto(Study) last = moved_to(q, 1);
    exactly(q, "Order 6", q->solved.analysis.order);
    exactly(q, "n doubles", factor);
    about(q, "about 64", oddest_doubling(q, q->arc.segments, study_segments(&last), limit));
    holds(q, "2⁶", round(limit) == 64);
    holds(q, "1/n⁶", round(slope(q, q->arc.method)) == 6);
    rounded(q, "slope 6", slope(q, q->arc.method));

    q = &lesson[4];
    exactly(q, "degree 1", degree_of(q, METHOD_CHORDS));
    rounded(q, "order 2", slope(q, METHOD_CHORDS));
    rounded(q, "order 6", slope(q, q->arc.method));
    exactly(q, "degree 4", degree_of(q, METHOD_QUARTIC));
    rounded(q, "order 8", slope(q, METHOD_QUARTIC));
    rounded(q, "twice the degree", slope(q, q->arc.method) / degree_of(q, q->arc.method));
}

static void claims_table(Quote *lesson)
{
    Quote *q = &lesson[5];
    cited(q, "Table 1", DOKKEN);
    holds(q, "E₂", is_printed(q, q->arc.method, 1, printed_e2));
    exactly(q, "two digits", (double)strcspn(printed_e2[0] + strlen("0."), "E"));
    rounded(q, "1.96×10⁻⁴", worst(q));
    cut(q, printed_e2[0], worst(q));
    holds(q, "doubling", table_entry(q, q->arc.method, 1) == worst_with(q, "segments=8"));
    about(q, "about 64", oddest_doubling(q, TABLE_FIRST_COUNT, 16, 64));

    q = &lesson[6];
    exactly(q, "4 segments", q->arc.segments);
    holds(q, "ends bend like the circle", same(sample(q, 0).curvature, 1));
    rounded(q, printed_e3[0], worst(q) / G_SQRT2);
    rounded(q, "1.96×10⁻³", worst(q));
    rounded(q, "≈ 1.41", G_SQRT2);
    holds(q, "about √2", is_printed(q, q->arc.method, G_SQRT2, printed_e3));
}

void claims_convergence(Quote *lesson)
{
    claims_order(lesson);
    claims_table(lesson);

    Quote *q = &lesson[7];
    g_auto(Study) loose = moved_to(q, 0);
    g_auto(Study) tight = moved_to(q, 1);
    exactly(q, "38.1 mm", q->arc.radius);
    exactly(q, "0.01 mm", loose.scene.tolerance);
    exactly(q, "0.00001 mm", tight.scene.tolerance);
    exactly(q, "from 4", study_segments(&loose));
    exactly(q, "to 13", study_segments(&tight));

    q = &lesson[8];
    const double target = q->scene.target.deviation;
    const double excess = q->arc.radius * worst(q) / target;
    const double growth = pow(excess, 1.0 / q->solved.analysis.order);
    exactly(q, "1000 mm", q->arc.radius);
    exactly(q, "0.001 mm", target);
    exactly(q, "Eight segments", q->arc.segments);
    rounded(q, "0.003 mm", q->arc.radius * worst(q));
    accepted(q, "Ten", "segments #");
    holds(q, "the fewest", convergence_fewest(&q->arc, target).segments == 10);
    rounded(q, "a third", 1 / excess);
    holds(q, "1.2⁶ ≈ 3", round(pow(1.2, q->solved.analysis.order)) == round(excess));
    holds(q, "by a fifth", round(1 / (growth - 1)) == 5);
}

static Joins joins_at(const Quote *quote, double fraction)
{
    g_auto(Study) study = moved_to(quote, fraction);
    return analysis_of(&study)->joins;
}

static bool is_only_c1(const Study *study)
{
    return analysis_of(study)->joins.parametric == 1;
}

static bool is_g2(const Study *study)
{
    return analysis_of(study)->joins.geometric == 2;
}

static void claims_continuity(Quote *lesson)
{
    Quote *q = &lesson[1];
    exactly(q, "C⁰", joins_at(q, 0).parametric);
    holds(q, "the corner is gone", joins_at(q, 0).corner > 0 && joins_at(q, 1).corner == 0);
    exactly(q, "G¹:", joins_at(q, 1).geometric);
    exactly(q, "also G¹", joins_at(q, 1).geometric);

    q = &lesson[2];
    holds(q, "it jumps at the join, t = 1",
          joins_at(q, 0).geometric == 1 && joins_at(q, 0).parametric == 0);
    exactly(q, "C¹:", joins_at(q, 1).parametric);
    exactly(q, "then C¹", joins_at(q, 1).parametric);

    q = &lesson[3];
    holds(q, "quartics are C¹", q->arc.free.degree == 4 && all_along(q, is_only_c1));
    holds(q, "has a step", joins_at(q, 0).geometric == 1);
    exactly(q, "G²:", joins_at(q, 1).geometric);
    exactly(q, "is G²", joins_at(q, 1).geometric);

    q = &lesson[4];
    holds(q, "C¹", all_along(q, is_only_c1));
    holds(q, "G²", all_along(q, is_g2));
    holds(q, "not C²", all_along(q, is_only_c1));
}

void claims_joins(Quote *lesson)
{
    claims_continuity(lesson);

    Quote *q = &lesson[5];
    exactly(q, "five control points", q->solved.curve.unit.degree + 1);
    exactly(q, "nine equal peaks", equal_peaks(q));
    rounded(q, "311.85°", q->arc.alpha);
    exactly(q, "±1/128", q->solved.analysis.max_phi);

    q = &lesson[6];
    exactly(q, "quarter", turns(q));
    exactly(q, "90°", q->arc.alpha);
    rounded(q, "2.537×10⁻⁷", worst(q));
    rounded(q, "773 times", by_method(q, METHOD_EQUIOSCILLATING).analysis.max_radial / worst(q));
    cut(q, "prints as 2×10⁻⁷", worst(q));
    holds(q, "cubic (dashed)", is_dashed(q, METHOD_EQUIOSCILLATING));
    holds(q, "each zero of e is a dip", q->scene.logarithmic);

    q = &lesson[7];
    const Sample end = sample(q, 1);
    holds(q, "head outwards", point_dot(end.tangent, end.normal) > 0);
    g_auto(Study) four = tried(q, "segments=4");
    exactly(q, "four segments", study_segments(&four));
    rounded(q, "0.0023°", analysis_of(&four)->joins.corner);
    exactly(q, "C⁰", q->solved.analysis.joins.parametric);
    rounded(q, "15.2°", q->solved.analysis.joins.corner);

    q = &lesson[8];
    g_auto(Study) smooth = moved_to(q, 1);
    const double quartic = by_method(q, METHOD_QUARTIC).analysis.max_radial;
    exactly(q, "Two of", q->arc.segments);
    holds(q, "at t = 1", q->solved.analysis.joins.corner > 0);
    holds(q, "Rababah’s quartics", same(worst(q), quartic));
    holds(q, "a smooth valley", joins_at(q, 0.5).corner > 0 && joins_at(q, 1).corner == 0);
    rounded(q, "2.46 times", analysis_of(&smooth)->max_radial / quartic);

    q = &lesson[9];
    exactly(q, "two quartics", q->arc.segments);
    holds(q, "within the green band", worst(q) < q->scene.target.deviation);
    holds(q, "meet in corners", q->solved.analysis.joins.corner > 0);
    holds(q, "the lowest degree", !passes(q, "ends=tangent") && !passes(q, "ends=curvature"));
    holds(q, "with tangent ends", !passes(q, "degree=5") && !passes(q, "ends=position degree=5"));
    accepted(q, "Degree 5", "degree # and ends tangent");
}

static double degrees(double radians)
{
    return radians * 180 / G_PI;
}

static Bezier first_segment(const Study *study)
{
    return subject_placed_segment(study->solution.subject, 0);
}

static bool is_exact(const Study *study)
{
    return analysis_of(study)->exact;
}

static bool is_round_but_for_rounding(const Study *study)
{
    return same(1 + analysis_of(study)->max_radial, 1);
}

static bool is_probe_on_circle(const Study *study)
{
    const Bezier curve = first_segment(study);
    return same(point_length(bezier_point(&curve, study->scene.probe)), 1);
}

static bool weighs_cosine(const Study *study)
{
    return same(degrees(acos(first_segment(study).weights[1])), study->solution.arc.alpha / 2);
}

/* The exact quintic of the rational construction, whose weights are all positive. */
static bool quintic_closes(const Quote *quote)
{
    Scene scene = quote->scene;
    g_assert_true(settings_parse(&scene, "alpha", "360", NULL, NULL));
    g_assert_true(settings_parse(&scene, "points", "1 0; 1 4; -3 2; -3 -2; 1 -4; 1 0", NULL, NULL));
    g_assert_true(settings_parse(&scene, "weights", "5 1 1 1 1 5", NULL, NULL));
    g_auto(Study) study = {0};
    study_update(&study, &scene);
    const Bezier curve = first_segment(&study);
    return curve.degree == 5 && is_round_but_for_rounding(&study) &&
           same(bezier_point(&curve, 0.5).x, -1);
}

static void claims_reach(Quote *lesson)
{
    Quote *q = &lesson[5];
    g_auto(Study) wide = moved_to(q, 1);
    const Reach reach = method_reach(&q->arc);
    Arc circle = q->arc;
    circle.alpha = ARC_FULL_TURN;
    holds(q, "short of a semicircle", reach.span == 180 && !reach.inclusive);
    holds(q, "cos(α/2)", all_along(q, weighs_cosine));
    exactly(q, "90°", q->arc.alpha);
    exactly(q, "150°", wide.solution.arc.alpha);
    exactly(q, "180°", reach.span);
    exactly(q, "at least three quadratics", method_fewest_segments(&circle));

    q = &lesson[6];
    g_auto(Study) plain = moved_to(q, 0);
    g_auto(Study) settled = moved_to(q, 1);
    exactly(q, "180°", reach.span);
    exactly(q, "from 1", first_segment(&plain).weights[1]);
    exactly(q, "1/3", first_segment(&settled).weights[2]);
    holds(q, "exactly on a semicircle", turns(q) == 0.5 && is_round_but_for_rounding(&settled));
    holds(q, "At degree 5", quintic_closes(q));
}

void claims_weights(Quote *lesson)
{
    Quote *q = &lesson[1];
    exactly(q, "quarter", turns(q));
    rounded(q, "6.1%", q->solved.analysis.radial.high);

    q = &lesson[2];
    g_auto(Study) plain = moved_to(q, 0);
    g_auto(Study) weighted = moved_to(q, 1);
    const double weight = first_segment(&weighted).weights[1];
    exactly(q, "from 1", first_segment(&plain).weights[1]);
    exactly(q, "cos 45°", degrees(acos(weight)));
    rounded(q, "0.7071", weight);
    holds(q, "It vanishes", is_round_but_for_rounding(&weighted));

    q = &lesson[3];
    holds(q, "no longer add up to 1", q->solved.curve.unit.weights[1] < 1);
    holds(q, "x² + y² = 1", all_along(q, is_probe_on_circle));

    q = &lesson[4];
    const double steady = q->solved.curve.theta;
    exactly(q, "150°", q->arc.alpha);
    holds(q, "where 1 is steady", same(degrees(steady), q->arc.alpha));
    rounded(q, "26% slow", 1 - sample(q, 0).speed / steady);
    rounded(q, "17% fast", sample(q, 0.5).speed / steady - 1);

    claims_reach(lesson);

    q = &lesson[7];
    g_auto(Study) squashed = moved_to(q, 1);
    exactly(q, "halve", squashed.solution.arc.ratio / q->arc.ratio);
    holds(q, "exact all the way", all_along(q, is_exact));

    q = &lesson[8];
    g_auto(Study) many = tried(q, "segments=32");
    accepted(q, "Six segments", "segments #");
    holds(q, "the fewest", convergence_fewest(&q->arc, q->scene.target.deviation).segments == 6);
    holds(
        q, "Near the tips",
        fabs(subject_sample_along(many.solution.subject, analysis_of(&many)->worst_t).position.x) >
            0.9);
}
