/* Corners, round outlines, and the count of curves that are in neither. */
#include "import/arc-list.h"
#include "import/drawing-load.h"
#include "support.h"

static ArcList *list_by(const char *text, Criteria criteria)
{
    g_autoptr(Drawing) drawing = drawing_from_text(text, NULL, NULL);
    return drawing_find_arcs(drawing, &criteria, NULL, NULL);
}

static ArcList *list_of(const char *text)
{
    return list_by(text, criteria_default());
}

static void assert_finds(const ArcList *list, int arcs, int outlines, int unmeasured)
{
    g_assert_cmpint(arc_list_count(list), ==, arcs);
    g_assert_cmpint(arc_list_outline_count(list), ==, outlines);
    g_assert_cmpint(list->unmeasured, ==, unmeasured);
}

static void assert_reference(const DrawnArc *arc, Point centre, Point radii, double rotation)
{
    g_assert_cmpfloat(point_distance(arc->truth.centre, centre), <, 1e-9);
    g_assert_cmpfloat_with_epsilon(arc->truth.radius, radii.x, 1e-9);
    g_assert_cmpfloat_with_epsilon(arc->truth.radius * arc->truth.ratio, radii.y, 1e-9);
    g_assert_cmpfloat_with_epsilon(arc->truth.rotation, rotation, 1e-9);
}

static void test_corners(void)
{
    static const struct {
        const char *text;
        Point centre;
        Point radii;
        double rotation;
        double deviation;
    } cases[] = {
        {"M0 30C0 15 25 0 50 0", {50, 30}, {50, 30}, 0, 1.024},
        {"<path transform='rotate(20 50 30)' d='M0 30C0 15 25 0 50 0'/>",
         {50, 30},
         {50, 30},
         20,
         1.024},
        /* The middle of a quarter is at (4 + 3L)/8 in x and y, and a parabola's at 3/4. */
        {"M0 20V10C0 3 3 0 10 0H20", {10, 10}, {10, 10}, 0, 10 * (G_SQRT2 * 6.1 / 8 - 1)},
        {"M30 0Q30 30 0 30", {0, 0}, {30, 30}, 0, 30 * (G_SQRT2 * 0.75 - 1)},
        {"M-10 10Q0 20 10 10", {0, 0}, {10 * G_SQRT2, 10 * G_SQRT2}, 0, 15 - 10 * G_SQRT2},
        {"M30 0Q30 30 0 30Q-30 30 -30 0Q-30 -30 0 -30Q30 -30 30 0Z",
         {0, 0},
         {30, 30},
         0,
         30 * (G_SQRT2 * 0.75 - 1)},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(ArcList) list = list_of(cases[i].text);
        assert_finds(list, 1, 0, 0);
        const DrawnArc *arc = arc_list_get(list, 0);
        assert_reference(arc, cases[i].centre, cases[i].radii, cases[i].rotation);
        g_assert_cmpfloat_with_epsilon(drawn_arc_deviation(arc), cases[i].deviation, 5e-4);
    }
}

/* Its middle cubic is exactly on a smaller circle. */
static void test_smoothed_corner(void)
{
    g_autoptr(ArcList) list = list_of("M-20 0H0C19.607 0 29.410 0 42.470 6.090C56.320 12.548 "
                                      "67.452 23.680 73.910 37.530C80 50.590 80 60.393 80 80V99");
    assert_finds(list, 1, 0, 0);
    assert_reference(arc_list_get(list, 0), (Point){0, 80}, (Point){80, 80}, 0);
}

static void test_within(void)
{
    const char *const parabola = "M30 0Q30 30 0 30";
    g_autoptr(ArcList) strict = list_by(parabola, (Criteria){.within = 0.03});
    assert_finds(strict, 0, 0, 1);

    const char *const boxy = "M10 0C10 9 9 10 0 10";
    g_autoptr(ArcList) usual = list_of(boxy);
    assert_finds(usual, 0, 0, 1);
    g_autoptr(ArcList) lenient = list_by(boxy, (Criteria){.within = 0.2});
    assert_finds(lenient, 1, 0, 0);
}

static void test_turned_ellipse_needs_evidence(void)
{
    /* The first corner above, turned by atan(3/4) in its numbers. Its tangents are no axes. */
    g_autoptr(ArcList) bad = list_of("M-18 24C-9 12 20 15 40 30");
    assert_finds(bad, 0, 0, 1);
    g_autoptr(ArcList) good = list_of("M-18 24C-8.059 10.745 17.909 13.431 40 30");
    assert_finds(good, 1, 0, 0);
    g_assert_cmpfloat_with_epsilon(arc_list_get(good, 0)->truth.rotation, 36.87, 0.01);
}

static void test_two_corners(void)
{
    g_autoptr(ArcList) list = list_of("M0 30V20C0 8.954 8.954 0 20 0C29.941 0 38 8.059 38 18V30");
    assert_finds(list, 2, 0, 0);
    for (int i = 0; i < 2; i++) {
        const double radius = 20 - 2 * i;
        assert_reference(arc_list_get(list, i), (Point){20, radius}, (Point){radius, radius}, 0);
        g_assert_cmpfloat_with_epsilon(drawn_arc_max_radial(arc_list_get(list, i)), 2.7e-4, 1e-5);
    }
}

static ArcList *list_of_polygon(int sides, int points_to_a_side)
{
    g_autoptr(GString) data = g_string_new(NULL);
    for (int k = 0; k < sides * points_to_a_side; k++) {
        const int side = k / points_to_a_side;
        const double from = 2 * G_PI * side / sides;
        const double to = from + 2 * G_PI / sides;
        const Point at = point_lerp((Point){cos(from), sin(from)}, (Point){cos(to), sin(to)},
                                    (double)(k % points_to_a_side) / points_to_a_side);
        g_string_append_printf(data, "%s%.2f %.2f", k == 0 ? "M" : "L", 20 * at.x, 20 * at.y);
    }
    return list_of(g_string_append(data, "Z")->str);
}

static void test_polygons(void)
{
    g_autoptr(ArcList) twenty = list_of_polygon(20, 1);
    assert_finds(twenty, 0, 1, 0);
    const DrawnArc *outline = arc_list_get(twenty, 0);
    g_assert_cmpint(outline->segments, ==, 20);
    g_assert_cmpfloat_with_epsilon(outline->truth.radius, 20, 0.005);
    g_assert_cmpfloat_with_epsilon(outline->roundness, 20 * (1 - cos(G_PI / 20)), 0.01);

    static const int cases[][3] = {{12, 1, 1}, {11, 1, 0}, {8, 3, 0}, {300, 1, 1}};
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(ArcList) list = list_of_polygon(cases[i][0], cases[i][1]);
        assert_finds(list, 0, cases[i][2], 0);
    }
}

static void test_lens(void)
{
    g_autoptr(ArcList) list = list_of("M0 0A5.01 5.01 0 0 1 10 0A5.01 5.01 0 0 1 0 0Z");
    assert_finds(list, 2, 1, 0);
    g_assert_cmpint(arc_list_ranked(list, 0), ==, 2);
    g_assert_cmpint(arc_list_worst_arc(list), ==, 0);
    g_assert_cmpfloat_with_epsilon(arc_list_get(list, 2)->roundness,
                                   5 - 5.01 + sqrt(5.01 * 5.01 - 25), 1e-6);
}

static void test_no_outlines(void)
{
    static const struct {
        const char *text;
        int arcs;
        int unmeasured;
    } cases[] = {
        {"<circle r='5'/>", 1, 0},
        {"<ellipse rx='5' ry='4.8'/>", 1, 0},
        {"<rect width='10' height='10' rx='1'/>", 4, 0},
        /* An open one, and a thin C that is within a ring but does not go round. */
        {"M0 0A5.01 5.01 0 0 1 10 0A5.01 5.01 0 0 1 0 .5", 2, 0},
        {"M10 1A10 10 0 1 1 10-1H9.5A9.5 9.5 0 1 0 9.5 1Z", 2, 0},
        /* Two waves, and a line that is written as a curve. */
        {"M0 0C3 5 7-5 10 0C13 5 17-5 20 0C21 0 22 0 23 0", 0, 2},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(ArcList) list = list_of(cases[i].text);
        assert_finds(list, cases[i].arcs, 0, cases[i].unmeasured);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/verdicts/corners", test_corners);
    g_test_add_func("/verdicts/smoothed-corner", test_smoothed_corner);
    g_test_add_func("/verdicts/within", test_within);
    g_test_add_func("/verdicts/turned-ellipse-needs-evidence", test_turned_ellipse_needs_evidence);
    g_test_add_func("/verdicts/two-corners", test_two_corners);
    g_test_add_func("/verdicts/polygons", test_polygons);
    g_test_add_func("/verdicts/lens", test_lens);
    g_test_add_func("/verdicts/no-outlines", test_no_outlines);
    return g_test_run();
}
