/* The lessons on choosing one cubic. */
#include "claims.h"
#include "scene/exercise.h"

/* Its scene at a fraction of its motion, for the helpers that measure a quote. It has no words. */
static Quote along(const Quote *quote, double fraction)
{
    g_auto(Study) study = moved_to(quote, fraction);
    const Arc arc = study.solution.arc;
    return (Quote){.scene = study.scene, .arc = arc, .solved = solve(arc)};
}

static double handle(const Quote *quote)
{
    return quote->solved.curve.handle;
}

static double rho(const Quote *quote)
{
    return point_length(quote->solved.curve.unit.points[0]);
}

static double crest(const Quote *quote)
{
    return quote->solved.analysis.radial.high;
}

static double trough(const Quote *quote)
{
    return sample(quote, 0.5).e;
}

static Solved with_handle(const Quote *quote, double length)
{
    Arc arc = quote->arc;
    arc.method = METHOD_CUSTOM;
    arc.handle = length;
    return solve(arc);
}

static bool has_handle_of(const Quote *quote, MethodId method)
{
    return same(handle(quote), by_method(quote, method).curve.handle);
}

/* Whether a measure falls at every step of the motion. */
static bool falls(const Quote *quote, double (*measure)(const Quote *quote))
{
    enum { STEPS = 40 };
    double last = INFINITY;
    for (int step = 0; step <= STEPS; step++) {
        const Quote now = along(quote, (double)step / STEPS);
        if (!(measure(&now) < last))
            return false;
        last = measure(&now);
    }
    return true;
}

static bool middle_is_weighted_mean(const Study *study)
{
    const Bezier *curve = &study->solution.subject->prototype;
    const Point ends = point_add(curve->points[0], curve->points[3]);
    const Point inner = point_add(curve->points[1], curve->points[2]);
    const Point mean = point_scale(point_add(ends, point_scale(inner, 3)), 1.0 / 8);
    return point_distance(bezier_point(curve, 0.5), mean) < 1e-15;
}

static bool has_quoted_abscissas(const Study *study)
{
    const Point *points = study->solution.subject->prototype.points;
    return same(points[0].x, 1) && same(points[1].x, 1) && same(points[2].x, study_handle(study)) &&
           same(points[3].x, 0);
}

static bool middle_follows_formula(const Study *study)
{
    return same(subject_sample_along(study->solution.subject, 0.5).position.x,
                (4 + 3 * study_handle(study)) / 8);
}

static bool phi_follows_formula(const Study *study)
{
    const Sample middle = subject_sample_along(study->solution.subject, 0.5);
    return same(middle.phi + 1, point_dot(middle.position, middle.position));
}

static bool phi_has_sign_of_e(const Study *study)
{
    const Sample middle = subject_sample_along(study->solution.subject, 0.5);
    return middle.phi * middle.e > 0;
}

static bool keeps_top_term(const Study *study)
{
    const Bezier *curve = &study->solution.subject->prototype;
    return curve->degree == 3 && point_length(bezier_power_basis(curve).numerator[3]) > 0;
}

static bool touches_at_ends_and_middle(const Quote *quote)
{
    return quote->solved.analysis.first.zeros.count == 1 && same(trough(quote), 0) &&
           same(sample(quote, 0).e, 0) && same(sample(quote, 1).e, 0);
}

/* Whether the exercise refuses these settings, though they would meet its target. */
static bool bars_shortcut(const Quote *quote, const char *settings)
{
    g_auto(Study) study = tried(quote, settings);
    return study_meets_target(&study) && !exercise_allows(&quote->scene, &study.scene);
}

static void claims_semicircle_exercise(Quote *q)
{
    const Point *points = q->solved.curve.unit.points;
    const Solved midpoint = by_method(q, METHOD_MIDPOINT);
    exactly(q, "semicircle", turns(q));
    holds(q, "one cubic", bars_shortcut(q, "segments=2 handle=0.5523"));
    holds(q, "y = 0, L, L and 0",
          same(points[0].y, 0) && same(points[1].y, handle(q)) && same(points[2].y, handle(q)) &&
              same(points[3].y, 0));
    g_auto(Study) study = tried(q, "probe=0.5");
    holds(q, "(P₀ + 3P₁ + 3P₂ + P₃)/8", middle_is_weighted_mean(&study));
    holds(q, "y = 3L/4", same(sample(q, 0.5).position.y, 3 * handle(q) / 4));
    exactly(q, "must be 1", bezier_point(&midpoint.curve.unit, 0.5).y);
    holds(q, "So", same(midpoint.curve.handle, figure_in("4/3").value));
    accepted(q, "L = 4/3", "handle #");
    rounded(q, "0.018", midpoint.analysis.max_radial);
}

void claims_no_polynomial(Quote *lesson)
{
    Quote *q = &lesson[1];
    exactly(q, "four cubics", q->arc.segments);
    holds(q, "Guess how far",
          !scene_shows_circle(&q->scene) && scene_readout_items(&q->scene) == 0);

    q = &lesson[2];
    holds(q, "the cubic parts", scene_same_curve(&q->scene, &lesson[1].scene));
    holds(q, "the worst point", q->scene.look == LOOK_WORST);
    rounded(q, "2.725×10⁻⁴", worst(q));
    rounded(q, "0.27 mm if the radius is a metre", 1000 * worst(q));

    q = &lesson[3];
    Quote end = along(q, 1);
    exactly(q, "a quarter", turns(q));
    exactly(q, "radius 1", q->arc.radius);
    holds(q, "Short handles cut inside", trough(q) < 0 && handle(q) < handle(&end));
    holds(q, "long ones bulge outside", trough(&end) > 0);

    q = &lesson[4];
    end = along(q, 1);
    rounded(q, "Where 0.5523", handle(&end));
    holds(q, "t = ½ the formula", q->scene.probe == 0.5 && q->scene.layers & LAYER_FORMULA);
    holds(q, "(P₀ + 3P₁ + 3P₂ + P₃)/8", all_along(q, middle_is_weighted_mean));
    holds(q, "x = 1, 1, L and 0", all_along(q, has_quoted_abscissas));
    holds(q, "x = (4 + 3L)/8", all_along(q, middle_follows_formula));
    holds(q, "x = √2/2", same(sample(&end, 0.5).position.x, G_SQRT2 / 2) && same(trough(&end), 0));
    rounded(q, "≈ 0.707", sample(&end, 0.5).position.x);
    holds(q, "L = 4(√2 − 1)/3", same(handle(&end), 4 * (G_SQRT2 - 1) / 3));
    rounded(q, "≈ 0.5523", handle(&end));
    holds(q, "Midpoint method", has_handle_of(&end, METHOD_MIDPOINT));

    q = &lesson[5];
    exactly(q, "to ×500", along(q, 1).scene.gain);
    holds(q, "touches the circle at its ends and its middle", touches_at_ends_and_middle(q));
    holds(q, "bulges in between", q->solved.analysis.radial.low >= 0 && crest(q) > 0);

    q = &lesson[6];
    holds(q, "e = √(x² + y²) − 1",
          same(sample(q, 0.5).e + 1, point_length(sample(q, 0.5).position)));
    holds(q, "φ = x² + y² − 1", all_along(q, phi_follows_formula));
    holds(q, "Its zeros", all_along(q, phi_has_sign_of_e));
    holds(q, "φ = 0 at every t", by_method(q, METHOD_RATIONAL).analysis.exact);

    q = &lesson[7];
    holds(q, "x = At³", q->solved.curve.unit.degree == 3);
    holds(q, "y = Bt³", q->solved.curve.unit.degree == 3);
    g_auto(Study) cubic = tried(q, "degree=3");
    const int degree_of_phi = subject_phi_numerator(cubic.solution.subject, 0).degree;
    holds(q, "A or B not 0", keeps_top_term(&cubic));
    holds(q, "(A² + B²)t⁶", degree_of_phi == 6);
    exactly(q, "degree 6", degree_of_phi);
    exactly(q, "at most six zeros", degree_of_phi);
    exactly(q, "all six", q->solved.analysis.first.zeros.count);
    holds(q, "Every other degree", worst_with(q, "degree=9") > 0);

    claims_semicircle_exercise(&lesson[8]);
}

static bool has_theorem_rho(const Quote *quote)
{
    Arc arc = quote->arc;
    arc.rho = NAN;
    return same(rho(quote), point_length(solve(arc).curve.unit.points[0]));
}

static bool has_phi_of_twice_e(const Study *study)
{
    const Analysis *analysis = &study->solution.subject->analysis;
    return fabs(analysis->max_phi / analysis->max_radial - 2) < 0.02;
}

static bool has_no_corner(const Study *study)
{
    return study->solution.subject->analysis.joins.geometric >= 1;
}

static bool has_no_smaller_phi(const Study *study)
{
    return study->solution.subject->analysis.max_phi >= (1 - 1e-12) / 55;
}

/* e runs from ρ − 1 to ρ(1 + e₁) − 1, where e₁ is Midpoint's error. */
static double levelling_rho(double midpoint_error)
{
    return 2 / (2 + midpoint_error);
}

/* The least error that pulling in leaves, as a part of Midpoint's. */
static double part_left(const Quote *quote, int alpha)
{
    const double before = worst_with(quote, phrase("alpha=%d", alpha).text);
    return worst_with(quote, phrase("alpha=%d rho=%.12f", alpha, levelling_rho(before)).text) /
           before;
}

static void claims_pulling_exercise(Quote *q)
{
    holds(q, "Midpoint cubic", rho(q) == 1);
    exactly(q, "270°", q->arc.alpha);
    rounded(q, "0.276", worst(q));
    holds(q, "always half", fabs(part_left(q, 90) - 0.5) < 1e-3);
    holds(q, "less than half", part_left(q, 270) < 0.5);
    rounded(q, "0.121", worst_with(q, "rho=0.8786"));
    holds(q, "at ρ", fabs(levelling_rho(worst(q)) - 0.8786) < 5e-5);
    accepted(q, "0.8786", "rho #");
    g_auto(Study) papers = tried(q, "rho=auto");
    const Subject *scaled = papers.solution.subject;
    rounded(q, "0.8722", scaled->prototype.points[0].x);
    holds(q, "levels φ", same(-scaled->analysis.phi.low, scaled->analysis.phi.high));
    rounded(q, "0.128", scaled->analysis.max_radial);
}

void claims_pulling_in(Quote *lesson)
{
    Quote *q = &lesson[1];
    exactly(q, "semicircle", turns(q));
    holds(q, "three points", touches_at_ends_and_middle(q));
    rounded(q, "1.835×10⁻²", worst(q));
    holds(q, "never negative", q->solved.analysis.radial.low >= 0);

    q = &lesson[2];
    Quote end = along(q, 1);
    rounded(&lesson[0], "Halving", worst(&end) / worst(q));
    exactly(q, "from 1", rho(q));
    rounded(q, "to 0.9909", rho(&end));
    holds(q, "slides down", falls(q, crest) && falls(q, trough) && same_axes(q, &lesson[1]));
    holds(q, "straddles zero", has_theorem_rho(&end));
    holds(q, "The worst error", falls(q, worst));
    rounded(q, "halves", worst(&end) / worst(q));
    rounded(q, "from 0.018", worst(q));
    rounded(q, "to 0.009", worst(&end));

    q = &lesson[3];
    exactly(q, "Five equal peaks", equal_peaks(q));
    rounded(q, "ρ = 0.9909", rho(q));
    exactly(q, "±1/55", q->solved.analysis.max_phi);
    exactly(q, "five peaks", equal_peaks(q));
    rounded(q, "0.01818", q->solved.analysis.max_phi);
    holds(q, "about twice e", all_along(q, has_phi_of_twice_e));
    cited(q, "Fig. 3", DOKKEN);
    cited(q, "1990", DOKKEN);
    holds(q, "a larger ρ has higher crests", falls(q, rho) && falls(q, crest));
    holds(q, "deeper troughs", falls(q, trough));
    holds(q, "when to stop", all_along(q, has_no_smaller_phi));

    q = &lesson[4];
    Quote start = along(q, 0);
    end = along(q, 1);
    rounded(q, "half the error", worst(q) / worst(&start));
    exactly(q, "four cubics", q->arc.segments);
    holds(q, "from 0 to 4", q->arc.segments == 4);
    exactly(q, "ρ = 1", rho(&start));
    rounded(q, "0.99986", rho(&end));
    holds(q, "The same trick", has_theorem_rho(&end));
    rounded(q, "2.725×10⁻⁴", worst(&start));
    rounded(q, "1.363×10⁻⁴", worst(&end));

    q = &lesson[5];
    holds(q, "still no corner", all_along(q, has_no_corner));

    q = &lesson[6];
    start = along(q, 0);
    end = along(q, 1);
    holds(q, "Pulling in moves it", rho(&start) == 1 && has_theorem_rho(&end));
    rounded(q, "1.363×10⁻⁴ inside", -sample(&end, 0).e);
    holds(q, "still closes", lesson[5].solved.analysis.joins.gap == 0);

    claims_pulling_exercise(&lesson[7]);
}

static int crests(const Quote *quote)
{
    const Parameters *extrema = &quote->solved.analysis.first.extrema;
    int count = 0;
    for (int i = 0; i < extrema->count; i++)
        count += sample(quote, extrema->t[i]).e > trough(quote);
    return count;
}

static double degrees_per_length(const Quote *quote)
{
    return quote->arc.alpha / handle(quote);
}

static void claims_valley_exercise(Quote *q)
{
    const Solved floor = by_method(q, METHOD_MINIMAX);
    exactly(q, "120°", q->arc.alpha);
    holds(q, "about 0.767", !passes(q, "handle=0.7665") && passes(q, "handle=0.7675"));
    holds(q, "to 0.771", passes(q, "handle=0.7705") && !passes(q, "handle=0.7715"));
    holds(q, "At the floor", fabs(floor.curve.handle - 0.7681) < 5e-5);
    accepted(q, "L = 0.7681", "handle #");
    holds(q, "are equal", same(-floor.analysis.radial.low, floor.analysis.radial.high));

    /* The valley widens for an L beyond its walls, and would then change its scale on the way. */
    g_auto(Study) start = tried(q, "method=custom");
    g_auto(Study) solved = tried(q, "method=minimax");
    holds(q, "Drag in the valley", start.scales.valley_width == solved.scales.valley_width);
}

void claims_equioscillation(Quote *lesson)
{
    Quote *q = &lesson[1];
    Quote end = along(q, 1);
    holds(q, "Midpoint’s", has_handle_of(q, METHOD_MIDPOINT));
    rounded(q, "0.5523", handle(q));
    exactly(q, "to 0.5521", handle(&end));
    holds(q, "two crests", crests(q) == 2 && crests(&end) == 2 && falls(q, crest));
    rounded(q, "2.3×10⁻⁴", crest(&end));
    holds(q, "sinks into a trough", falls(q, trough));
    rounded(q, "1.0×10⁻⁴ deep", -trough(&end));
    holds(q, "lower the crests", falls(q, worst));

    q = &lesson[2];
    const Quote start = along(q, 0);
    end = along(q, 1);
    exactly(q, "L = 0.5521", handle(&start));
    exactly(q, "to 0.5515", handle(&end));
    holds(q, "The crests keep falling", falls(q, crest) && same_axes(q, &lesson[1]));
    rounded(q, "4.2×10⁻⁴ inside", -trough(&end));
    holds(q, "becomes the worst", crest(&start) > -trough(&start) && crest(&end) < -trough(&end));

    q = &lesson[3];
    end = along(q, 1);
    const double least_phi = end.solved.analysis.max_phi;
    rounded(q, "L = 0.551915", handle(&end));
    cited(q, "Fig. 5", DOKKEN);
    holds(q, "more than Scaled", worst(&end) > by_method(q, METHOD_SCALED).analysis.max_radial);
    holds(q, "equally far",
          crests(&end) == 2 && fabs(end.solved.analysis.phi.low / least_phi + 1) < 1e-9 &&
              fabs(end.solved.analysis.phi.high / least_phi - 1) < 1e-9);
    holds(q, "equioscillates",
          with_handle(q, handle(&end) - 1e-9).analysis.max_phi > least_phi &&
              with_handle(q, handle(&end) + 1e-9).analysis.max_phi > least_phi);
    holds(q, "Equioscillating", has_handle_of(&end, METHOD_EQUIOSCILLATING));
    rounded(q, "1.961×10⁻⁴", worst(&end));

    q = &lesson[4];
    end = along(q, 1);
    holds(q, "the best L", has_handle_of(q, METHOD_EQUIOSCILLATING));
    exactly(q, "to 0.55", handle(&end));
    rounded(q, "1.21×10⁻³", worst(&end));
    rounded(q, "six times", worst(&end) / by_method(q, METHOD_MINIMAX).analysis.max_radial);
    rounded(q, "0.35%", 1 - handle(&end) / handle(q));

    q = &lesson[5];
    end = along(q, 1);
    holds(q, "θ is α", q->arc.segments == 1);
    exactly(q, "Doubling", end.arc.alpha / q->arc.alpha);
    exactly(q, "from 90°", q->arc.alpha);
    exactly(q, "to 180°", end.arc.alpha);
    rounded(q, "0.5519", handle(q));
    rounded(q, "1.3156", handle(&end));
    cited(q, "Fig. 6", DOKKEN);
    holds(q, "more than double", falls(q, degrees_per_length));

    claims_valley_exercise(&lesson[6]);
}

/* The seven-point Newton–Cotes rule, which is exact for a cubic's φ. */
static double mean_phi(const Quote *quote)
{
    static const double weights[] = {41, 216, 27, 272, 27, 216, 41};
    double sum = 0;
    for (int i = 0; i <= 6; i++)
        sum += weights[i] * sample(quote, i / 6.0).phi;
    return sum / 840;
}

static double mean_with(const Quote *quote, double length)
{
    return with_handle(quote, length).analysis.mean_radial;
}

static void claims_mean_exercise(Quote *q)
{
    double best = handle(q);
    for (int step = 0; step <= 200; step++) {
        const double length = handle(q) - 1e-5 * step;
        best = mean_with(q, length) < mean_with(q, best) ? length : best;
    }
    const double least = mean_with(q, best);
    const Analysis minimax = by_method(q, METHOD_MINIMAX).analysis;
    holds(q, "use the L slider", bars_shortcut(q, "method=scaled"));
    rounded(q, "0.551915", by_method(q, METHOD_MINIMAX).curve.handle);
    holds(q, "Can you beat that", passes(q, "method=minimax") && least < minimax.mean_radial);
    rounded(q, "1.181×10⁻⁴", minimax.mean_radial);
    holds(q, "least near", fabs(best - 0.5520) < 5e-5);
    accepted(q, "L = 0.5520", "handle #");
    rounded(q, "1.16×10⁻⁴", least);
}

void claims_three_constants(Quote *lesson)
{
    Quote *q = &lesson[1];
    const int shown = 1 + q->scene.compared_count;
    const Analysis *midpoint = &q->solved.analysis;
    const Solved balanced = by_method(q, METHOD_BALANCED);
    const Solved minimax = by_method(q, METHOD_MINIMAX);
    exactly(&lesson[0], "Three", shown);
    exactly(q, "Three answers", shown);
    exactly(q, "quarter", turns(q));
    rounded(q, "0.552285", handle(q));
    rounded(q, "0.551785 (Balanced)", balanced.curve.handle);
    rounded(q, "0.551915 (Minimax)", minimax.curve.handle);

    q = &lesson[2];
    Quote end = along(q, 1);
    rounded(q, "0.552285", handle(&end));
    holds(q, "never cuts inside", midpoint->radial.low >= 0);
    holds(q, "any shorter", with_handle(q, handle(&end) - 1e-9).analysis.radial.low < 0);
    holds(q, "Midpoint has", has_handle_of(&end, METHOD_MIDPOINT));
    rounded(q, "2.725×10⁻⁴", worst(&end));
    holds(q, "largest of the three",
          worst(&end) > fmax(balanced.analysis.max_radial, minimax.analysis.max_radial));

    q = &lesson[3];
    end = along(q, 1);
    rounded(q, "0.551785", handle(&end));
    holds(q, "Shorten", falls(q, handle));
    holds(q, "all but equal", same(mean_phi(&end), 0));
    holds(q, "Balanced", has_handle_of(&end, METHOD_BALANCED));
    rounded(q, "2.652×10⁻⁴ inside", -trough(&end));

    q = &lesson[4];
    const double peak_saving = 1 - worst(q) / midpoint->max_radial;
    const double mean_saving = 1 - q->solved.analysis.mean_radial / midpoint->mean_radial;
    holds(q, "claims errors 24% lower", fmax(peak_saving, mean_saving) < 0.235);
    holds(q, "Midpoint’s (dashed)", is_dashed(q, METHOD_MIDPOINT));
    rounded(q, "2.7%", peak_saving);
    rounded(q, "2.725×10⁻⁴", midpoint->max_radial);
    rounded(q, "10%", mean_saving);
    rounded(q, "1.402×10⁻⁴", midpoint->mean_radial);

    q = &lesson[5];
    end = along(q, 1);
    rounded(q, "0.551915", handle(&end));
    holds(q, "strays least",
          falls(q, worst) && with_handle(q, handle(&end) + 1e-9).analysis.max_radial > worst(&end));
    holds(q, "between those two",
          handle(&lesson[3]) < handle(&end) && handle(&end) < handle(&lesson[2]));
    holds(q, "of e equal", same(-trough(&end), crest(&end)));
    holds(q, "Minimax", has_handle_of(&end, METHOD_MINIMAX));
    rounded(q, "1.961×10⁻⁴", worst(&end));
    rounded(q, "28% less", 1 - worst(&end) / midpoint->max_radial);
    holds(q, "almost the same L",
          fabs(by_method(q, METHOD_EQUIOSCILLATING).curve.handle - handle(&end)) < 1e-7);

    q = &lesson[6];
    holds(q, "Scaled beats it", worst(q) < minimax.analysis.max_radial);
    holds(q, "Minimax (dashed)", is_dashed(q, METHOD_MINIMAX));
    holds(q, "lets the ends leave", sample(q, 0).e < 0 && sample(q, 1).e < 0);
    rounded(q, "1.363×10⁻⁴", worst(q));

    claims_mean_exercise(&lesson[7]);
}
