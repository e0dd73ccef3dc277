/* Continuity and corners, against the control points where those can tell. */
#include "support.h"

static void check_continuity(Arc arc, int parametric, int geometric)
{
    const Joins joins = analysed(arc).joins;
    assert_near(joins.parametric, parametric, 0);
    assert_near(joins.geometric, geometric, 0);
    assert_that((joins.corner > 0) == (geometric == 0));
}

static void test_every_method_at_every_size(void)
{
    for (int index = 0; index < VARIANT_COUNT; index++) {
        const Arc arc = variant(index, 360, 4);
        const bool smooth =
            arc.method != METHOD_QUARTIC && (arc.method != METHOD_BEST || arc.ends >= ENDS_TANGENT);
        check_continuity(arc, smooth, 2 * smooth);
        check_continuity(variant(index, 1, 1), smooth, 2 * smooth);
        check_continuity(variant(index, -0.001, 1024), smooth, 2 * smooth);
    }
}

static void test_presence(void)
{
    assert_that(!analysed(arc_of(METHOD_QUARTIC, 359, 1)).joins.present);
    assert_that(analysed(arc_of(METHOD_QUARTIC, 360, 1)).joins.present);
    assert_that(analysed(arc_of(METHOD_QUARTIC, 1, 2)).joins.present);
}

/* L = sin θ/(2 + cos θ) is the uniform B-spline. */
static void test_spline_handle(void)
{
    check_continuity(custom_arc(0.5, 360, 4), 2, 2);
    check_continuity(custom_arc(sqrt(3) / 3, 360, 3), 2, 2);
    check_continuity(custom_arc(0.5 + 1e-12, 360, 4), 1, 2);
}

static void test_polygon(void)
{
    check_continuity(custom_arc(0, 360, 6), 1, 0);
    assert_relative(analysed(custom_arc(0, 360, 6)).joins.corner, 60, 1e-15);
    check_continuity(custom_arc(-0.3, 360, 6), 1, 2);
}

static void test_against_control_points(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(6);
    for (int round = 0; round < 2000; round++) {
        Arc arc = random_arc(random, 8);
        arc.ratio = round % 2 ? 1 : random_size(random, ARC_MIN_RATIO, ARC_MAX_RATIO);
        const Approximation approximation = solved(arc);
        const Joins joins = symmetric_joins(&approximation);
        if (!joins.present || arc_span(&arc) < 10)
            continue;

        double corner = 0;
        for (int i = arc_is_closed(&arc) ? 0 : 1; i < arc.segments; i++) {
            const Bezier before =
                approximation_segment(&approximation, (i + arc.segments - 1) % arc.segments);
            const Bezier after = approximation_segment(&approximation, i);
            const Point in = bezier_jet(&before, 1).velocity;
            const Point out = bezier_jet(&after, 0).velocity;
            corner = fmax(corner, atan2(fabs(point_cross(in, out)), point_dot(in, out)));
            if (joins.parametric >= 1)
                assert_near(point_distance(in, out), 0, 1e-11 * point_length(in));
            if (joins.geometric == 2 && !bezier_is_rational(&after))
                assert_relative(bezier_curvature(&before, 1), bezier_curvature(&after, 0), 1e-8);
        }
        assert_near(joins.corner, corner * 180 / G_PI, 1e-9);
    }
}

/* The corner is 2·atan(e′/ϑ′), and T₈′(1) = 64. */
static void test_tiny_corner(void)
{
    const Approximation approximation = solved(arc_of(METHOD_QUARTIC, 2, 2));
    const Analysis analysis = symmetric_analysis(&approximation);
    const double speed = symmetric_sample(&approximation, 0, 1).speed;
    assert_relative(analysis.joins.corner * G_PI / 180, 128 * analysis.max_phi / speed, 1e-12);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/joins/every-method-at-every-size", test_every_method_at_every_size);
    g_test_add_func("/joins/presence", test_presence);
    g_test_add_func("/joins/spline-handle", test_spline_handle);
    g_test_add_func("/joins/polygon", test_polygon);
    g_test_add_func("/joins/against-control-points", test_against_control_points);
    g_test_add_func("/joins/tiny-corner", test_tiny_corner);
    return g_test_run();
}
