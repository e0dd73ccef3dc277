/* The lesson on the proof. */
#include "claims.h"
#include "geometry/measure/handle.h"
#include "geometry/methods/dokken.h"

static Bernstein phi_of(const Study *study)
{
    const WideBernstein phi = subject_phi_numerator(study->solution.subject, 0);
    return wide_bernstein_rounded(&phi);
}

static double coefficient(const Study *study, int index)
{
    const Bernstein phi = phi_of(study);
    return bernstein_coefficient(&phi, index);
}

static double phi_at(const Study *study, double t)
{
    return subject_sample(study->solution.subject, 0, t).phi;
}

static CubicCoefficients cubic_of(const Study *study)
{
    return handle_coefficients(&study->solution.arc);
}

/* Such a formula is a weighted average, which cannot leave the hull. */
static bool follows_bernstein(const Study *study)
{
    const Bezier curve = subject_placed_segment(study->solution.subject, 0);
    bool agrees = true;
    for (int step = 0; step <= 8; step++) {
        const Point point = bezier_point(&curve, step / 8.0);
        double sum = 0;
        for (int i = 0; i <= 6; i++)
            sum += bernstein_basis(6, i, step / 8.0) * coefficient(study, i);
        agrees = agrees && same(sum + 1, point_dot(point, point));
    }
    return agrees;
}

static bool has_ends_on_circle(const Study *study)
{
    return same(coefficient(study, 0), 0) && same(coefficient(study, 6), 0);
}

static bool has_only_a_and_b(const Study *study)
{
    const CubicCoefficients cubic = cubic_of(study);
    const double expected[] = {0, 0, cubic.a, cubic.b, cubic.a, 0, 0};
    bool agrees = true;
    for (int i = 0; i <= 6; i++)
        agrees = agrees && same(coefficient(study, i), expected[i]);
    return agrees;
}

static bool rises_with_handle(const Study *study)
{
    Arc longer = study->solution.arc;
    longer.handle += 1e-6;
    const CubicCoefficients after = handle_coefficients(&longer);
    return after.a > cubic_of(study).a && after.b > cubic_of(study).b;
}

static bool has_middle_by_formula(const Study *study)
{
    return same(phi_at(study, 0.5), (30 * cubic_of(study).a + 20 * cubic_of(study).b) / 64);
}

/* K is a quotient of small differences, so one unit in L's last place moves it by 10⁻¹². */
static bool has_ratio(const Study *study, double K)
{
    return fabs(cubic_of(study).K - K) < 1e-11;
}

static void claims_coefficients(Quote *lesson)
{
    Quote *q = &lesson[1];
    g_auto(Study) any = moved_to(q, 0);
    holds(q, "φ = x² + y² − 1", all_along(q, follows_bernstein));
    exactly(q, "degree 6", phi_of(&any).degree);
    exactly(q, "seven", phi_of(&any).degree + 1);

    q = &lesson[2];
    g_auto(Study) askew = moved_to(q, 0);
    g_auto(Study) tangent = moved_to(q, 1);
    holds(q, "these are zero", all_along(q, has_ends_on_circle));
    holds(q, "go to zero",
          coefficient(&askew, 1) > 0 && same(coefficient(&tangent, 1), 0) &&
              same(coefficient(&tangent, 5), 0));

    q = &lesson[3];
    exactly(q, "a quarter", turns(q));
    int terms = 0;
    for (int i = 0; i <= 6; i++)
        terms += !same(coefficient(&tangent, i), 0);
    holds(q, "0, 0, a, b, a, 0, 0", all_along(q, has_only_a_and_b));
    exactly(q, "three terms", terms);
    holds(q, "rise with L", all_along(q, rises_with_handle));
}

static void claims_theorems(Quote *lesson)
{
    Quote *q = &lesson[4];
    g_auto(Study) midpoint = moved_to(q, 1);
    holds(q, "t = ½", q->scene.probe == 0.5);
    exactly(q, "15/64", bernstein_basis(6, 2, 0.5));
    exactly(q, "20/64", bernstein_basis(6, 3, 0.5));
    holds(q, "φ(½) = (30a + 20b)/64", all_along(q, has_middle_by_formula));
    exactly(q, "is zero", phi_at(&midpoint, 0.5));
    holds(q, "K = −3/2", has_ratio(&midpoint, -1.5));
    holds(q, "K reaches −3/2", has_ratio(&midpoint, -1.5));
    cited(q, "Theorem 1", DOKKEN);
    holds(q, "L = (4/3) tan(θ/4)",
          same(study_handle(&midpoint), 4 * tan(q->solved.curve.theta / 4) / 3));

    q = &lesson[5];
    g_auto(Study) start = moved_to(q, 0);
    g_auto(Study) level = moved_to(q, 1);
    const Range peaks = level.solution.subject->analysis.phi;
    holds(q, "K = −3/2", has_ratio(&start, -1.5));
    rounded(q, "K = −1.8553", cubic_of(&level).K);
    holds(q, "as deep as they are high", same(-peaks.low, peaks.high));
    cited(q, "Lemma 3", DOKKEN);
    cited(q, "Theorem 4", DOKKEN);
    holds(q, "the Equioscillating method",
          same(study_handle(&level), handle_of_method(&q->arc, METHOD_EQUIOSCILLATING)));

    q = &lesson[6];
    g_auto(Study) scaled = moved_to(q, 1);
    const double rho = subject_placed_segment(scaled.solution.subject, 0).points[0].x;
    const Range before = by_method(q, METHOD_MIDPOINT).analysis.phi;
    const Range after = scaled.solution.subject->analysis.phi;
    holds(q, "ρ² − 1", same(after.low + 1, rho * rho));
    holds(q, "ρ²(1 + ε₁) − 1", same(after.high + 1, rho * rho * (1 + before.high)));
    holds(q, "(dashed)", is_dashed(q, METHOD_MIDPOINT));
    exactly(q, "from 0", before.low);
    holds(q, "ρ² = 2/(2 + ε₁)", same(rho * rho, 2 / (2 + before.high)));
    holds(q, "equal and opposite", same(after.low + after.high, 0));
    cited(q, "Theorem 2", DOKKEN);
}

static bool has_crest_by_formula(const Study *study)
{
    const double quarter = study->solution.arc.alpha * G_PI / 180 / 4;
    return same(study->solution.subject->analysis.phi.high,
                4 * pow(sin(quarter), 6) / (27 * pow(cos(quarter), 2)));
}

static void claims_order_of_crest(Quote *q)
{
    g_auto(Study) halved = moved_to(q, 1);
    const double fall = q->solved.analysis.max_phi / halved.solution.subject->analysis.max_phi;
    exactly(q, "order is 6", q->solved.analysis.order);
    cited(q, "Theorem 1", DOKKEN);
    holds(q, "ε₁ = (4/27) sin⁶(θ/4)/cos²(θ/4)", all_along(q, has_crest_by_formula));
    holds(q, "about θ/4",
          fabs(sin(q->solved.curve.theta / 4) / (q->solved.curve.theta / 4) - 1) < 0.1);
    about(q, "about 1", cos(q->solved.curve.theta / 4));
    exactly(q, "halving", halved.solution.arc.alpha / q->arc.alpha);
    exactly(q, "halve", halved.solution.arc.alpha / q->arc.alpha);
    holds(q, "about 2⁶", fabs(fall / 64 - 1) < 0.1);
}

static double drift_of(const Study *study)
{
    return range_peak(study->solution.errors[QUANTITY_DRIFT]);
}

void claims_proof(Quote *lesson)
{
    claims_coefficients(lesson);
    claims_theorems(lesson);
    claims_order_of_crest(&lesson[7]);

    Quote *q = &lesson[8];
    g_auto(Study) wide = moved_to(q, 0);
    g_auto(Study) narrow = moved_to(q, 1);
    g_auto(Study) fine = tried(q, "alpha=2");
    g_auto(Study) finer = tried(q, "alpha=1");
    exactly(q, "Order 6", q->solved.analysis.order);
    exactly(q, "Halve", narrow.solution.arc.alpha / q->arc.alpha);
    about(q, "about 1/64", narrow.solution.subject->analysis.max_radial / worst(q));
    about(q, "to 1/8", drift_of(&narrow) / drift_of(&wide));
    exactly(q, "is order 6", q->solved.analysis.order);
    rounded(q, "is order 3", log2(drift_of(&fine) / drift_of(&finer)));

    q = &lesson[9];
    g_auto(Study) level = tried(q, "method=equioscillating");
    g_auto(Study) wider = tried(q, "method=equioscillating alpha=200");
    exactly(q, "120°", q->arc.alpha);
    exactly(q, "quarter", turns(&lesson[5]));
    rounded(q, "K = −1.855", cubic_of(&level).K);
    holds(q, "at any angle", has_ratio(&level, dokken_K_3()) && has_ratio(&wider, dokken_K_3()));
    holds(q, "Here it gives", round(1e4 * study_handle(&level)) == 7681);
    accepted(q, "L = 0.7681", "handle #");
}
