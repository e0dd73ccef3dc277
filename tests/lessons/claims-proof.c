/* The lesson on the proof. */
#include "claims.h"
#include "geometry/measure/handle.h"
#include "geometry/methods/dokken.h"

static double drift_at(const Quote *quote, const char *settings)
{
    g_auto(Study) study = tried(quote, settings);
    return range_peak(study.solution.errors[QUANTITY_DRIFT]);
}

static double last_passing_K(const Quote *quote, double step)
{
    Arc arc = quote->arc;
    arc.handle = handle_of_method(&arc, METHOD_MINIMAX);
    while (handle_max_radial(&arc, arc.handle + step) <= quote->scene.target.deviation)
        arc.handle += step;
    return handle_coefficients(&arc).K;
}

void claims_proof(Quote *lesson)
{
    Quote *q = &lesson[1];
    g_autoptr(Subject) subject = solve_subject(&q->arc);
    const WideBernstein wide = subject_phi_numerator(subject, 0);
    const Bernstein phi = wide_bernstein_rounded(&wide);
    const CubicCoefficients cubic = handle_coefficients(&q->arc);
    /* Its terms hold the binomial coefficients. */
    const double expected[] = {0, 0, 15 * cubic.a, 20 * cubic.b, 15 * cubic.a, 0, 0};
    bool agree = true;
    for (int i = 0; i <= phi.degree; i++)
        agree = agree && same(phi.terms[i], expected[i]);
    exactly(q, "degree 6", phi.degree);
    exactly(q, "seven", phi.degree + 1);
    holds(q, "(0, 0, a, b, a, 0, 0)", agree);

    q = &lesson[2];
    holds(q, "φ = (15a + 10b)/32",
          same(sample(&lesson[1], 0.5).phi, (15 * cubic.a + 10 * cubic.b) / 32));
    holds(q, "K = −3/2", same(handle_coefficients(&q->arc).K, -1.5) && sample(q, 0.5).phi == 0);
    cited(q, "Theorem 1", DOKKEN);
    holds(q, "L = (4/3) tan(θ/4)",
          same(q->solved.curve.handle, 4 * tan(q->solved.curve.theta / 4) / 3));

    q = &lesson[3];
    Arc wider = q->arc;
    wider.alpha = 200;
    rounded(q, "K = −1.8553", handle_coefficients(&q->arc).K);
    holds(q, "whatever the angle",
          same(handle_coefficients(&wider).K, dokken_K_3()) && equal_peaks(q) == 3);
    cited(q, "Lemma 3", DOKKEN);

    q = &lesson[4];
    const double rho = q->solved.curve.unit.points[0].x;
    const Range before = lesson[2].solved.analysis.phi;
    holds(q, "ρ²(φ + 1) − 1",
          same(sample(q, 0.3).phi + 1, rho * rho * (sample(&lesson[2], 0.3).phi + 1)));
    holds(q, "(dashed)", is_dashed(q, METHOD_MIDPOINT));
    exactly(q, "from 0", before.low);
    holds(q, "ρ² = 2/(2 + ε₁)", same(rho * rho, 2 / (2 + before.high)));
    cited(q, "Theorem 2", DOKKEN);

    q = &lesson[5];
    exactly(q, "Order 6", q->solved.analysis.order);
    rounded(q, "0.42°", drift_at(q, "alpha=90"));
    exactly(q, "Halving", 45 / q->arc.alpha);
    about(q, "about 8", drift_at(q, "alpha=90") / drift_at(q, "alpha=45"));
    rounded(q, "the order is 3", log2(drift_at(q, "alpha=2") / drift_at(q, "alpha=1")));

    q = &lesson[6];
    rounded(q, "−1.73", last_passing_K(q, 1e-7));
    rounded(q, "−1.90", last_passing_K(q, -1e-7));
    rounded(q, "−1.855", dokken_K_3());
}
