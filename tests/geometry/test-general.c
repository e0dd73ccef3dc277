/* The general kind of subject: against the symmetric kind, against samples, and on known curves. */
#include "geometry/curve/angle.h"
#include "geometry/measure/general-subject.h"
#include "support.h"

static Contour contour_of(const Subject *subject)
{
    Contour contour = {.closed = subject->contour.closed};
    for (int k = 0; k < subject_segments(subject); k++) {
        const Bezier segment = subject_placed_segment(subject, k);
        contour_append(&contour, &segment);
    }
    return contour;
}

/* `noise` is what the rounding of the control points does to a position, at radius 1. */
static void assert_same_figures(const Subject *general, const Subject *symmetric, double noise)
{
    const Analysis *got = &general->analysis;
    const Analysis *wanted = &symmetric->analysis;
    const double ratio = symmetric->truth.ratio;
    const double leg = subject_span(symmetric, 0) / symmetric->degree * MIN(1, ratio);
    const double radial = 1e-9 * wanted->max_radial + noise;
    const double bend = 1e-8 * wanted->max_curvature_error + 30 * noise / (leg * leg);

    assert_near(got->max_phi, wanted->max_phi, 1e-9 * wanted->max_phi + 4 * noise / MIN(1, ratio));
    assert_near(got->radial.low, wanted->radial.low, radial);
    assert_near(got->radial.high, wanted->radial.high, radial);
    assert_near(got->mean_radial, wanted->mean_radial, radial);
    assert_near(got->curvature_error.low, wanted->curvature_error.low, bend);
    assert_near(got->curvature_error.high, wanted->curvature_error.high, bend);
    assert_near(fabs(subject_sample_along(general, got->worst_t).e), wanted->max_radial, radial);
    assert_that(got->covers && got->joins.gap == 0 && got->joins.present == wanted->joins.present);

    for (int i = 0; i <= 13; i++) {
        const double t = subject_segments(general) * i / 13.0;
        const Sample a = subject_sample_along(general, t);
        const Sample b = subject_sample_along(symmetric, t);
        assert_near(a.e, b.e, radial);
        assert_near(a.curvature_error, b.curvature_error, bend);
        assert_near(a.drift, b.drift, 1e-9);
        assert_near(a.speed, b.speed, 1e-11);
    }
}

static void assert_same_places(const Parameters *got, const Parameters *wanted)
{
    assert_near(got->count, wanted->count, 0);
    for (int i = 0; i < got->count; i++)
        assert_near(got->t[i], wanted->t[i], 1e-6);
}

/* Where the error stands well above the rounding, its shape and the joins are the same too. */
static void test_every_method(void)
{
    for (int index = 0; index < VARIANT_COUNT; index++) {
        for (int segments = 1; segments <= 4; segments++) {
            const Arc arc = variant(index, segments == 4 ? -360 : 170, segments);
            const Approximation approximation = solved(arc);
            g_autoptr(Subject) symmetric = solve_subject(&arc);
            g_autoptr(Subject) general = general_subject_repeating(&approximation.unit, &arc);
            assert_same_figures(general, symmetric, 2e-15);

            const Analysis *got = &general->analysis;
            const Analysis *wanted = &symmetric->analysis;
            if (wanted->max_radial < 1e-6)
                continue;
            assert_same_places(&got->first.extrema, &wanted->first.extrema);
            assert_same_places(&got->first.zeros, &wanted->first.zeros);
            assert_same_places(&got->first.curvature_extrema, &wanted->first.curvature_extrema);
            if (wanted->joins.present) {
                assert_near(got->joins.parametric, wanted->joins.parametric, 0);
                assert_near(got->joins.geometric, wanted->joins.geometric, 0);
                assert_near(got->joins.corner, wanted->joins.corner, 1e-11);
            }
        }
    }
}

/* Turned, moved and scaled as in a drawing, on circles and ellipses. */
static void test_anywhere(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(11);
    for (int round = 0; round < 300; round++) {
        Arc arc = random_arc(random, 8);
        if (arc_span(&arc) < 5 || arc_span(&arc) > 170)
            continue;
        arc.ratio = round % 2 ? random_size(random, 0.2, 5) : 1;
        arc.radius = random_size(random, 0.01, 100);
        const Approximation approximation = solved(arc);
        g_autoptr(Subject) symmetric = solve_subject(&arc);
        g_autoptr(Subject) repeating = general_subject_repeating(&approximation.unit, &arc);
        assert_same_figures(repeating, symmetric, 1e-14);

        TrueArc truth = true_arc_of(&arc);
        truth.centre = (Point){3 * arc.radius, -2 * arc.radius};
        truth.rotation = g_rand_double_range(random, -180, 180);
        g_auto(Contour) contour = contour_of(symmetric);
        for (Bezier *curve = contour.segments; curve < contour.segments + contour.count; curve++)
            for (int i = 0; i <= curve->degree; i++)
                curve->points[i] = point_add(
                    truth.centre, angle_turn(curve->points[i], angle_direction(truth.rotation)));

        g_autoptr(Subject) placed = general_subject_of_contour(&contour, truth);
        assert_same_figures(placed, symmetric, 2e-14);
        assert_near(placed->truth.sweep, arc.alpha, 1e-9);
        const Point at = true_arc_place(&placed->truth, subject_sample(placed, 0, 0.3).position);
        assert_near(point_distance(at, bezier_point(contour.segments, 0.3)) / arc.radius, 0, 1e-13);
    }
}

/* Loops and all: no sample may exceed a range, and the plain formulas must agree. */
static void test_wild_curves(void)
{
    enum { STEPS = 1000 };
    g_autoptr(GRand) random = g_rand_new_with_seed(12);
    for (int round = 0; round < 300; round++) {
        const Bezier curve = random_curve(random, round % 2);
        const Arc arc = arc_of(METHOD_CUSTOM, 90, 1);
        g_autoptr(Subject) subject = general_subject_repeating(&curve, &arc);
        const Analysis *analysis = &subject->analysis;
        double mean = 0;
        double drift = subject_sample(subject, 0, 0).drift;
        for (int i = 0; i < STEPS; i++) {
            const double t = (i + 0.5) / STEPS;
            const Sample sample = subject_sample(subject, 0, t);
            assert_near(sample.e, point_length(bezier_point(&curve, t)) - 1, 1e-13);
            assert_near(sample.curvature, bezier_curvature(&curve, t),
                        1e-8 * (1 + fabs(sample.curvature)));
            assert_that(fabs(sample.e) <= analysis->max_radial + 1e-15);
            assert_that(fabs(sample.curvature_error) <= analysis->max_curvature_error * (1 + 1e-9));
            assert_near(sample.drift, drift, 180);
            drift = sample.drift;
            mean += fabs(sample.e) / STEPS;
        }
        assert_near(analysis->mean_radial, mean, 1e-5);
    }
}

static void test_exact_curves(void)
{
    static const Bezier half = {3, {{1, 0}, {1, 2}, {-1, 2}, {-1, 0}}, {3, 1, 1, 3}};
    static const Bezier whole = {
        5, {{1, 0}, {1, 4}, {-3, 2}, {-3, -2}, {1, -4}, {1, 0}}, {5, 1, 1, 1, 1, 5}};
    for (int segments = 1; segments <= 2; segments++) {
        const Arc arc = arc_of(METHOD_CUSTOM, 360, segments);
        g_autoptr(Subject) subject =
            general_subject_repeating(segments == 1 ? &whole : &half, &arc);
        assert_that(subject->analysis.exact && subject->analysis.covers);
        assert_near(subject->analysis.joins.geometric, 2, 0);
        assert_near(subject_sample(subject, 0, 0.3).curvature, 1, 0);
    }
}

static void test_stops(void)
{
    const Arc arc = arc_of(METHOD_CUSTOM, 360, 4);
    const Bezier cusp = {3, {{1, 0}, {1, 2}, {2, 1}, {0, 1}}, {1, 1, 1, 1}};
    const Bezier chord = {3, {{1, 0}, {1, 0}, {0, 1}, {0, 1}}, {1, 1, 1, 1}};
    const Bezier rest = {3, {{1, 0}, {1, 0}, {0.5, 1}, {0, 1}}, {1, 1, 1, 1}};
    const Bezier still = {2, {{1, 0}, {1, 0}, {1, 0}}, {1, 1, 1}};
    const Bezier *const curves[] = {&cusp, &chord, &rest, &still};
    const double bends[] = {INFINITY, 1, INFINITY, 1};
    for (guint i = 0; i < G_N_ELEMENTS(curves); i++) {
        g_autoptr(Subject) subject = general_subject_repeating(curves[i], &arc);
        assert_near(subject->analysis.max_curvature_error, bends[i], 0);
        assert_that(!subject->analysis.exact && subject->analysis.covers == (curves[i] != &still));
    }
}

static void assert_joins(Bezier curve, int parametric, int geometric, double corner, double gap)
{
    const Arc arc = arc_of(METHOD_CUSTOM, 360, 4);
    g_autoptr(Subject) subject = general_subject_repeating(&curve, &arc);
    assert_near(subject->analysis.joins.parametric, parametric, 0);
    assert_near(subject->analysis.joins.geometric, geometric, 0);
    assert_near(subject->analysis.joins.corner, corner, 1e-12);
    assert_near(subject->analysis.joins.gap, gap, 1e-15);
}

static void test_joins_are_measured(void)
{
    Bezier curve = {3, {{1, 0}, {1, 0.55}, {0.55, 1}, {0, 1}}, {1, 1, 1, 1}};
    assert_joins(curve, 1, 2, 0, 0);
    curve.points[1].y = 0.550001;
    assert_joins(curve, 0, 1, 0, 0);
    curve.points[1] = (Point){1.5, 0.5};
    assert_joins(curve, 0, 0, 45, 0);
    curve.points[0] = (Point){1.03, 0.04};
    assert_joins(curve, -1, -1, 0, 0.05);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/general/every-method", test_every_method);
    g_test_add_func("/general/anywhere", test_anywhere);
    g_test_add_func("/general/wild-curves", test_wild_curves);
    g_test_add_func("/general/exact-curves", test_exact_curves);
    g_test_add_func("/general/stops", test_stops);
    g_test_add_func("/general/joins-are-measured", test_joins_are_measured);
    return g_test_run();
}
