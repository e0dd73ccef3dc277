/* The operations on one curve, against each other and against a curve known by heart. */
#include "geometry/curve/convex-hull.h"
#include "geometry/curve/wide-bernstein.h"
#include "support.h"

static void test_parabola(void)
{
    const Bezier curve = {2, {{0, 0}, {0.5, 0}, {1, 1}}, {1, 1, 1}};
    assert_same_point(bezier_point(&curve, 0.25), ((Point){0.25, 0.0625}));
    assert_same_point(bezier_jet(&curve, 0.25).velocity, ((Point){1, 0.5}));
    assert_same_point(bezier_casteljau(&curve, 0.5).levels[1][1], ((Point){0.75, 0.5}));
    assert_near(bezier_basis(&curve, 1, 0.25), 0.375, 0);
    const PowerBasis basis = bezier_power_basis(&curve);
    assert_same_point(basis.numerator[1], ((Point){1, 0}));
    assert_same_point(basis.numerator[2], ((Point){0, 1}));
    assert_that(basis.denominator[0] == 1 && basis.denominator[1] == 0);
}

static void test_forms_agree(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    for (int round = 0; round < 500; round++) {
        const Bezier curve = random_curve(random, round % 2);
        const double t = g_rand_double(random);
        const Point point = bezier_point(&curve, t);
        assert_that(bezier_is_rational(&curve) == round % 2);
        assert_same_point(bezier_casteljau(&curve, t).levels[curve.degree][0], point);

        const PowerBasis basis = bezier_power_basis(&curve);
        Point by_basis = {0, 0};
        Point numerator = {0, 0};
        double denominator = 0;
        for (int i = 0; i <= curve.degree; i++) {
            by_basis = point_along(by_basis, curve.points[i], bezier_basis(&curve, i, t));
            numerator = point_along(numerator, basis.numerator[i], pow(t, i));
            denominator += basis.denominator[i] * pow(t, i);
        }
        assert_near(point_distance(by_basis, point), 0, 1e-14);
        assert_near(point_distance(point_scale(numerator, 1 / denominator), point), 0, 1e-11);

        const Point step =
            point_sub(bezier_point(&curve, t + 1e-6), bezier_point(&curve, t - 1e-6));
        assert_near(point_distance(point_scale(step, 5e5), bezier_jet(&curve, t).velocity), 0,
                    1e-7);
    }
}

static void test_raise(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(2);
    for (int round = 0; round < 200; round++) {
        const Bezier curve = random_curve(random, round % 2);
        const Bezier raised = bezier_raise(&curve);
        const double t = g_rand_double(random);
        assert_that(raised.degree == curve.degree + 1 && bezier_is_rational(&raised) == round % 2);
        assert_same_point(raised.points[raised.degree], curve.points[curve.degree]);
        assert_near(point_distance(bezier_point(&raised, t), bezier_point(&curve, t)), 0, 1e-15);
    }
}

static const Bezier wide_arc = {
    2, {{1, 0}, {1, -1.7320508075688772}, {-0.5, -0.8660254037844386}}, {1, -0.5, 1}};

/* 240° of the unit circle, with a negative weight. At t = ⅔ two weights cancel. */
static void test_wide_arc(void)
{
    for (int i = 0; i <= 12; i++) {
        assert_near(point_length(bezier_point(&wide_arc, i / 12.0)), 1, 1e-14);
        assert_near(bezier_curvature(&wide_arc, i / 12.0), 1, 1e-13);
    }
    const Box bounds = bezier_bounds(&wide_arc);
    assert_near(point_distance(bounds.low, (Point){-1, -sqrt(3) / 2}), 0, 1e-14);
    assert_near(point_distance(bounds.high, (Point){1, 1}), 0, 1e-14);
    assert_near(bezier_nearest(&wide_arc, (Point){-3, 4}).distance, 4, 1e-14);
    assert_same_point(bezier_start_tangent(&wide_arc), ((Point){-0.0, 1}));
}

static void test_poles(void)
{
    static const double weights[][2] = {{-0.5, 0}, {0, 0}, {-0.999, 0}, {-1, 1}, {-2, 1}, {NAN, 1}};
    for (guint i = 0; i < G_N_ELEMENTS(weights); i++) {
        Bezier curve = wide_arc;
        curve.weights[1] = weights[i][0];
        assert_near(bezier_has_pole(&curve), weights[i][1], 0);
    }
    assert_that(bezier_has_pole(&(Bezier){1, {{0, 0}, {1, 0}}, {0, 1}}));
    assert_that(!bezier_has_pole(&(Bezier){1, {{0, 0}, {1, 0}}, {-2, -1}}));
}

static void test_acceleration_and_split(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(3);
    for (int round = 0; round < 500; round++) {
        const Bezier curve = random_curve(random, round % 2);
        const double cut = g_rand_double(random);
        const double t = g_rand_double(random);
        const Point step =
            point_sub(bezier_jet(&curve, t + 1e-6).velocity, bezier_jet(&curve, t - 1e-6).velocity);
        assert_near(point_distance(point_scale(step, 5e5), bezier_jet(&curve, t).acceleration), 0,
                    1e-5);

        Bezier before;
        Bezier after;
        bezier_split(&curve, cut, &before, &after);
        assert_near(point_distance(bezier_point(&before, t), bezier_point(&curve, t * cut)), 0,
                    1e-14);
        assert_near(
            point_distance(bezier_point(&after, t), bezier_point(&curve, cut + t * (1 - cut))), 0,
            1e-14);
    }
}

/* No sample lies outside the bounds or nearer than the nearest point, and some come close. */
static void test_contour_against_samples(void)
{
    enum { STEPS = 2000 };
    g_autoptr(GRand) random = g_rand_new_with_seed(4);
    for (int round = 0; round < 100; round++) {
        const Point target = {g_rand_double_range(random, -2, 2),
                              g_rand_double_range(random, -2, 2)};
        g_auto(Contour) contour = {0};
        Box seen = BOX_EMPTY;
        double least = INFINITY;
        for (int k = 0; k <= round % 5; k++) {
            const Bezier curve = random_curve(random, k % 2);
            contour_append(&contour, &curve);
            for (int i = 0; i <= STEPS; i++) {
                const Point point = bezier_point(&curve, (double)i / STEPS);
                seen = box_include(seen, point);
                least = MIN(least, point_distance(point, target));
            }
        }

        const Box bounds = contour_bounds(&contour);
        assert_near(box_distance(bounds, seen.low) + box_distance(bounds, seen.high), 0, 1e-15);
        assert_near(point_distance(bounds.low, seen.low) + point_distance(bounds.high, seen.high),
                    0, 1e-4);
        const Nearest nearest = contour_nearest(&contour, target);
        assert_that(nearest.distance <= least + 1e-15);
        assert_near(nearest.distance, least, 1e-3);
    }
}

/* Products of (t − r), with double roots, roots at the ends and roots where a halving falls. */
static void test_roots(void)
{
    static const double factors[] = {0, 0.125, 0.3, 0.30001, 0.5, 0.75, 0.75, 1, 1.5};
    static const double changes[] = {0.125, 0.3, 0.30001, 0.5};
    WideBernstein product = {0, {{1, 0}}};
    for (guint i = 0; i < G_N_ELEMENTS(factors); i++) {
        const WideBernstein factor = {1, {{-factors[i], 0}, {1 - factors[i], 0}}};
        product = wide_bernstein_product(&product, &factor);
    }
    const Parameters roots = wide_bernstein_roots(&product);
    assert_that(roots.count == 4 || roots.count == 6);
    for (int i = 0; i < roots.count; i++)
        assert_near(roots.t[i], i < 4 ? changes[i] : 0.75, i < 4 ? 1e-10 : 1e-6);
}

static void test_quick_tests_agree(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(25);
    int ruled_out = 0;
    for (int round = 0; round < 2000; round++) {
        Bezier curve = random_curve(random, round % 2 == 0);
        if (round % 4 == 0 && curve.degree > 1)
            curve.weights[1] = -0.01;
        const double t = g_rand_double(random);
        assert_same_point(bezier_point(&curve, t),
                          bezier_casteljau(&curve, t).levels[curve.degree][0]);

        const Point target = {g_rand_double_range(random, -1, 1),
                              g_rand_double_range(random, -1, 1)};
        const double distance = bezier_nearest(&curve, target).distance;
        assert_that(bezier_may_come_within(&curve, target, distance + 1e-14));
        ruled_out += !bezier_may_come_within(&curve, target, distance / 2);
    }
    assert_that(ruled_out > 1500);
}

static void test_hull_corners(void)
{
    /* A square, with one point inside, one on a side and one twice. */
    const Bezier square = {6, {{2, 2}, {1, 1}, {0, 0}, {1, 0}, {0, 2}, {2, 0}, {2, 2}}, {0}};
    const Point corners[] = {{0, 0}, {2, 0}, {2, 2}, {0, 2}};
    const ConvexHull hull = convex_hull_of(&square);
    assert_that(hull.count == 4);
    for (int i = 0; i < 4; i++)
        assert_same_point(hull.corners[i], corners[i]);

    const ConvexHull flat = convex_hull_of(&(Bezier){3, {{1, 1}, {3, 3}, {0, 0}, {2, 2}}, {0}});
    assert_that(flat.count == 2 && flat.corners[0].x == 0 && flat.corners[1].x == 3);
    assert_that(convex_hull_of(&(Bezier){2, {{1, 1}, {1, 1}, {1, 1}}, {0}}).count == 1);
}

static void test_hull_holds_the_points(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    for (int round = 0; round < 500; round++) {
        const Bezier curve = random_curve(random, false);
        const ConvexHull hull = convex_hull_of(&curve);
        for (int k = 0; k < hull.count; k++) {
            const Point side = point_sub(hull.corners[(k + 1) % hull.count], hull.corners[k]);
            for (int i = 0; i <= curve.degree; i++)
                assert_that(point_cross(side, point_sub(curve.points[i], hull.corners[k])) >
                            -1e-14);
        }
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/bezier/parabola", test_parabola);
    g_test_add_func("/bezier/forms-agree", test_forms_agree);
    g_test_add_func("/bezier/raise", test_raise);
    g_test_add_func("/bezier/wide-arc", test_wide_arc);
    g_test_add_func("/bezier/poles", test_poles);
    g_test_add_func("/bezier/acceleration-and-split", test_acceleration_and_split);
    g_test_add_func("/bezier/contour-against-samples", test_contour_against_samples);
    g_test_add_func("/bezier/roots", test_roots);
    g_test_add_func("/bezier/quick-tests-agree", test_quick_tests_agree);
    g_test_add_func("/bezier/hull-corners", test_hull_corners);
    g_test_add_func("/bezier/hull-holds-the-points", test_hull_holds_the_points);
    return g_test_run();
}
