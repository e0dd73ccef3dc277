/* Where the segments go: seeded properties, and the arcs that trip other programs. */
#include "support.h"

static bool is_clean(Point point)
{
    return isfinite(point.x) && isfinite(point.y) && !same_bits(point.x, -0.0) &&
           !same_bits(point.y, -0.0);
}

static void check_segments_meet(const Approximation *approximation)
{
    const int count = approximation->arc.segments;
    Bezier before = approximation_segment(approximation, count - 1);
    for (int i = 0; i < count; i++) {
        const Bezier curve = approximation_segment(approximation, i);
        if (i > 0 || arc_is_closed(&approximation->arc))
            assert_same_point(curve.points[0], before.points[curve.degree]);
        for (int j = 0; j <= curve.degree; j++)
            assert_that(is_clean(curve.points[j]));
        before = curve;
    }
}

static void test_joins_meet_and_circles_close(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(3);
    for (int round = 0; round < 1500; round++) {
        Arc arc = random_arc(random, ARC_MAX_SEGMENTS);
        arc.radius = random_size(random, ARC_MIN_RADIUS, ARC_MAX_RADIUS);
        arc.ratio = round % 2 ? 1 : random_size(random, ARC_MIN_RATIO, ARC_MAX_RATIO);
        const Approximation approximation = solved(arc);
        check_segments_meet(&approximation);

        const Bezier last = approximation_unit_segment(&approximation, arc.segments - 1);
        assert_same_point(sample_along(&approximation, arc.segments).position,
                          last.points[last.degree]);
        assert_same_point(symmetric_sample(&approximation, arc.segments - 1, 0).position,
                          last.points[0]);
    }
}

/* Each segment is the first one turned, and is its own mirror image. */
static void test_symmetry_and_winding(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(4);
    for (int round = 0; round < 3000; round++) {
        const Arc arc = random_arc(random, ARC_MAX_SEGMENTS);
        const Approximation approximation = solved(arc);
        const int index = g_rand_int_range(random, 0, arc.segments);
        const Bezier curve = approximation_segment(&approximation, index);
        const double middle = (arc.start + arc.alpha * (index + 0.5) / arc.segments) * G_PI / 180;
        const Point axis = {cos(middle), sin(middle)};
        for (int i = 0; i <= curve.degree; i++) {
            const Point point = curve.points[i];
            const Point twin = curve.points[curve.degree - i];
            const double tolerance = 1e-14 * point_length(point);
            assert_near(point_dot(axis, point), point_dot(axis, twin), tolerance);
            assert_near(point_cross(axis, point), -point_cross(axis, twin), tolerance);
            assert_near(point_length(point), point_length(approximation.unit.points[i]), tolerance);
        }
        if (arc.method != METHOD_CUSTOM)
            assert_that(point_dot(axis, bezier_point(&curve, 0.5)) > 0 &&
                        point_cross(axis, bezier_jet(&curve, 0.5).velocity) * arc.alpha > 0);
    }
}

static void test_quarter_turns_are_exact(void)
{
    const Approximation circle = solved(arc_of(METHOD_MIDPOINT, 360, 4));
    const double L = circle.handle;
    const Point third[] = {{-1, 0}, {-1, -L}, {-L, -1}, {0, -1}};
    for (int i = 0; i < 4; i++)
        assert_same_point(approximation_segment(&circle, 2).points[i], third[i]);
    assert_same_point(symmetric_sample(&circle, 1, 0).tangent, ((Point){-1, 0}));

    const Approximation half = solved(arc_of(METHOD_MIDPOINT, -180, 1));
    const Point lower[] = {{1, 0}, {1, -4.0 / 3}, {-1, -4.0 / 3}, {-1, 0}};
    for (int i = 0; i < 4; i++)
        assert_same_point(approximation_segment(&half, 0).points[i], lower[i]);
    assert_same_point(symmetric_sample(&half, 0, 0.5).position, ((Point){0, -1}));

    const Approximation quartic = solved(arc_of(METHOD_QUARTIC, 360, 2));
    assert_near(approximation_segment(&quartic, 1).points[2].x, 0, 0);
    assert_same_point(true_point(&circle.arc, 360e9 - 90), ((Point){0, -1}));
}

static void test_ellipse_is_turned_then_stretched(void)
{
    Arc arc = arc_of(METHOD_MIDPOINT, 90, 1);
    arc.start = 90;
    arc.ratio = 0.5;
    arc.radius = 8;
    const Approximation approximation = solved(arc);
    const Bezier curve = approximation_segment(&approximation, 0);
    assert_same_point(curve.points[0], ((Point){0, 4}));
    assert_same_point(curve.points[2], ((Point){-8, 4 * approximation.handle}));
}

static void check_ends_on_its_end_point(double alpha, double radius)
{
    for (int segments = 1; segments <= 7; segments++) {
        Arc arc = arc_of(METHOD_EQUIOSCILLATING, alpha, segments);
        arc.radius = radius;
        const Approximation approximation = solved(arc);
        const Point end = approximation_segment(&approximation, segments - 1).points[3];
        assert_same_point(end, point_scale(true_point(&arc, alpha), radius));
        assert_near(end.x, radius * cos(alpha * G_PI / 180), 1e-15 * radius);
        assert_relative(end.y, radius * sin(alpha * G_PI / 180), 1e-15);
    }
}

static void test_awkward_angles(void)
{
    check_ends_on_its_end_point(90.0000000001, 1);
    check_ends_on_its_end_point(13.3, 1);
    check_ends_on_its_end_point(-135, 1);
    check_ends_on_its_end_point(0.0192, 195631);
    assert_relative(analysed(arc_of(METHOD_MIDPOINT, 90.0000000001, 1)).max_radial,
                    analysed(arc_of(METHOD_MIDPOINT, 90, 1)).max_radial, 1e-10);
}

static void test_just_past_a_full_turn(void)
{
    const Approximation over = solved(arc_of(METHOD_QUARTIC, 360.000000001, 1));
    assert_that(arc_is_closed(&over.arc) && arc_span(&over.arc) == 360);
    check_segments_meet(&over);
}

static void test_clockwise(void)
{
    const Approximation clockwise = solved(arc_of(METHOD_EQUIOSCILLATING, -135, 2));
    const Approximation counter = solved(arc_of(METHOD_EQUIOSCILLATING, 135, 2));
    for (int i = 0; i <= 20; i++) {
        const Sample sample = sample_along(&clockwise, i / 10.0);
        const Sample mirror = sample_along(&counter, i / 10.0);
        assert_near(sample.curvature, -1, 0.01);
        assert_near(sample.true_curvature, -1, 0);
        assert_near(sample.curvature_error, sample.curvature + 1, 1e-15);
        assert_that(sample.position.y == -mirror.position.y && sample.e == mirror.e &&
                    sample.drift == mirror.drift);
    }
    assert_near(symmetric_analysis(&clockwise).curvature_error.high,
                -symmetric_analysis(&counter).curvature_error.low, 0);
}

static void test_locate(void)
{
    g_autoptr(Subject) subject = solve_subject((const Arc[]){arc_default()});
    static const double cases[][3] = {{0, 0, 0},  {1, 1, 0}, {2.25, 2, 0.25}, {4, 3, 1},
                                      {-1, 0, 0}, {9, 3, 1}, {NAN, 0, 0}};
    for (guint i = 0; i < G_N_ELEMENTS(cases); i++) {
        double t = NAN;
        assert_near(contour_locate(&subject->contour, cases[i][0], &t), cases[i][1], 0);
        assert_near(t, cases[i][2], 0);
    }
}

static void test_arcs_compare(void)
{
    const Arc arc = arc_default();
    Arc other = arc;
    assert_that(arc_equal(&arc, &other));
    other.handle = 0;
    assert_that(!arc_equal(&arc, &other));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/placement/joins-meet-and-circles-close", test_joins_meet_and_circles_close);
    g_test_add_func("/placement/symmetry-and-winding", test_symmetry_and_winding);
    g_test_add_func("/placement/quarter-turns-are-exact", test_quarter_turns_are_exact);
    g_test_add_func("/placement/ellipse-is-turned-then-stretched",
                    test_ellipse_is_turned_then_stretched);
    g_test_add_func("/placement/awkward-angles", test_awkward_angles);
    g_test_add_func("/placement/just-past-a-full-turn", test_just_past_a_full_turn);
    g_test_add_func("/placement/clockwise", test_clockwise);
    g_test_add_func("/placement/locate", test_locate);
    g_test_add_func("/placement/arcs-compare", test_arcs_compare);
    return g_test_run();
}
