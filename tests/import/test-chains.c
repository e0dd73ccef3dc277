/* Where smooth chains are cut. The shapes are made here from sines and cosines, and not by the
 * program's solvers. With --verbose it prints its figures. */
#include "import/arc-list.h"
#include "import/path-data.h"
#include "support.h"

typedef struct {
    Point centre;
    double radius;
    int first;
    int segments;
} Drawn;

/* A pen that draws tangent arcs. */
typedef struct {
    GString *data;
    int decimals;
    Point at;
    double heading; /* in radians */
    int segments;
} Turtle;

static Point direction(double radians)
{
    return (Point){cos(radians), sin(radians)};
}

static void put(const Turtle *turtle, const char *command, Point point)
{
    g_string_append_printf(turtle->data, "%s%.*f %.*f", command, turtle->decimals, point.x,
                           turtle->decimals, point.y);
}

static Turtle turtle_at(GString *data, int decimals, Point at, double heading)
{
    const Turtle turtle = {data, decimals, at, heading, 0};
    put(&turtle, "M", at);
    return turtle;
}

/* A positive sweep turns toward +y. */
static Drawn turn(Turtle *turtle, double radius, double degrees, int segments, int degree)
{
    const double step = degrees / segments * G_PI / 180;
    const double left = copysign(radius, degrees);
    const Point centre = point_along(turtle->at, direction(turtle->heading + G_PI_2), left);
    const double handle =
        radius * (degree == 3 ? 4 * tan(fabs(step) / 4) / 3 : tan(fabs(step) / 2));
    for (int k = 0; k < segments; k++) {
        put(turtle, degree == 3 ? "C" : "Q",
            point_along(turtle->at, direction(turtle->heading), handle));
        turtle->heading += step;
        turtle->at = point_along(centre, direction(turtle->heading - G_PI_2), left);
        if (degree == 3)
            put(turtle, " ", point_along(turtle->at, direction(turtle->heading), -handle));
        put(turtle, " ", turtle->at);
    }
    turtle->segments += segments;
    return (Drawn){centre, radius, turtle->segments - segments, segments};
}

static ArcList *arcs_of(const GString *data)
{
    g_autoptr(Drawing) drawing = path_data_read(data->str, NULL);
    const Criteria criteria = criteria_default();
    return drawing_find_arcs(drawing, &criteria, NULL, NULL);
}

/* The very segments, and their circle to 1%. */
static bool is_listed(const ArcList *list, const Drawn *drawn)
{
    const int index = arc_list_index_of(list, 0, (SubpathRun){drawn->first, drawn->segments});
    if (index < 0)
        return false;
    const TrueArc *truth = &arc_list_get(list, index)->truth;
    return true_arc_is_circular(truth) && fabs(truth->radius / drawn->radius - 1) < 0.01 &&
           point_distance(truth->centre, drawn->centre) < 0.01 * drawn->radius;
}

typedef struct {
    int drawn;
    int found;
    int listed;
} Score;

static void score_chain(GRand *random, int decimals, int degree, Score *score)
{
    g_autoptr(GString) data = g_string_new(NULL);
    Turtle turtle = turtle_at(
        data, decimals,
        (Point){g_rand_double_range(random, -300, 300), g_rand_double_range(random, -300, 300)},
        g_rand_double_range(random, 0, 2 * G_PI));
    const int count = g_rand_int_range(random, 2, 4);
    const double side = g_rand_boolean(random) ? 1 : -1;
    Drawn drawn[3];
    double radius = g_rand_double_range(random, 8, 80);
    for (int k = 0; k < count; k++) {
        /* Few segments are as likely as many, and close radii as likely as distant ones. */
        const int segments = g_rand_int_range(random, 1, g_rand_boolean(random) ? 4 : 31);
        const double degrees = g_rand_double_range(random, 15, degree == 3 ? 115 : 90);
        drawn[k] = turn(&turtle, radius, side * degrees, segments, degree);
        const double factor = g_rand_boolean(random) ? 1.1 : g_rand_double_range(random, 1.1, 2.5);
        radius *= g_rand_boolean(random) ? factor : 1 / factor;
    }
    g_autoptr(ArcList) list = arcs_of(data);
    score->drawn += count;
    score->listed += arc_list_count(list);
    for (int k = 0; k < count; k++)
        score->found += is_listed(list, &drawn[k]);
}

static void test_tangent_arcs(void)
{
    static const int cases[][2] = {{3, 3}, {4, 3}, {6, 3}, {12, 3}, {3, 2}};
    g_autoptr(GRand) random = g_rand_new_with_seed(19);
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        Score score = {0};
        for (int round = 0; round < 400; round++)
            score_chain(random, cases[i][0], cases[i][1], &score);
        g_test_message("%d decimals, degree %d: %d of %d arcs found, %d invented", cases[i][0],
                       cases[i][1], score.found, score.drawn, score.listed - score.found);
        g_assert_cmpfloat(score.found, >=, 0.98 * score.drawn);
        g_assert_cmpfloat(score.listed - score.found, <, 0.02 * score.drawn);
    }
}

static void test_one_arc_is_not_cut(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(20);
    for (int round = 0; round < 1000; round++) {
        g_autoptr(GString) data = g_string_new(NULL);
        Turtle turtle = turtle_at(data, 2 + round % 3, (Point){g_rand_double(random), 0},
                                  g_rand_double_range(random, 0, 2 * G_PI));
        const double radius = g_rand_double_range(random, 8, 80);
        const double degrees = g_rand_double_range(random, 40, 350);
        const Drawn drawn = turn(&turtle, radius, degrees, g_rand_int_range(random, 3, 31), 3);
        g_autoptr(ArcList) list = arcs_of(data);
        if (arc_list_count(list) != 1 || !is_listed(list, &drawn))
            g_test_fail_printf("%s is not one arc", data->str);
    }
}

static void test_fine_quarter_and_another(void)
{
    g_autoptr(GString) data = g_string_new(NULL);
    Turtle turtle = turtle_at(data, 3, (Point){0, 0}, 0);
    const Drawn quarter = turn(&turtle, 50, 90, 20, 3);
    const Drawn other = turn(&turtle, 20, 90, 1, 3);
    g_autoptr(ArcList) list = arcs_of(data);
    g_assert_cmpint(arc_list_length(list), ==, 2);
    g_assert_true(is_listed(list, &quarter) && is_listed(list, &other));
}

/* At the smaller radius, rounding turns the handles by more than each segment turns. */
static void test_circle_of_many_cubics(void)
{
    for (int i = 0; i < 4; i++) {
        g_autoptr(GString) data = g_string_new(NULL);
        Turtle turtle = turtle_at(data, 3, (Point){0, 0}, 0);
        const Drawn circle = turn(&turtle, i % 2 == 0 ? 10 : 500, 360, i < 2 ? 1025 : 2000, 3);
        g_autoptr(ArcList) list = arcs_of(g_string_append(data, "Z"));
        g_assert_cmpint(arc_list_length(list), ==, 1);
        g_assert_true(is_listed(list, &circle) && arc_list_get(list, 0)->closed);
    }
}

/* A rounded triangle of six arcs, whose path starts in the middle of one. */
static void test_loop(void)
{
    g_autoptr(GString) data = g_string_new(NULL);
    Turtle turtle = turtle_at(data, 3, (Point){0, 0}, 0.3);
    for (int k = 0; k < 7; k++)
        turn(&turtle, k % 2 == 0 ? 200 : 10, k % 6 == 0 ? 30 : 60, k % 6 == 0 ? 3 : 5, 3);
    g_autoptr(ArcList) list = arcs_of(g_string_append(data, "Z"));
    g_assert_cmpint(arc_list_count(list), ==, 6);
    for (int i = 0; i < 6; i++) {
        const TrueArc *truth = &arc_list_get(list, i)->truth;
        g_assert_cmpfloat_with_epsilon(truth->radius, i % 2 == 0 ? 10 : 200, 0.01);
        g_assert_cmpfloat_with_epsilon(truth->sweep, 60, 0.02);
    }
}

/* Any short piece of a spiral is on some circle, to the last digit. That makes it no arc of its
 * own.
 */
static void test_spiral_is_not_shredded(void)
{
    for (int decimals = 2; decimals <= 6; decimals++) {
        g_autoptr(GString) data = g_string_new(NULL);
        Turtle turtle = turtle_at(data, decimals, (Point){0, 0}, 0);
        for (int k = 0; k < 720; k++)
            turn(&turtle, 40 * exp(k / 720.0), 1, 1, 3);
        g_autoptr(ArcList) list = arcs_of(data);
        g_test_message("a spiral of two turns, to %d decimals: %d arcs", decimals,
                       arc_list_count(list));
        g_assert_cmpint(arc_list_count(list), <=, 12);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/chains/tangent-arcs", test_tangent_arcs);
    g_test_add_func("/chains/one-arc-is-not-cut", test_one_arc_is_not_cut);
    g_test_add_func("/chains/fine-quarter-and-another", test_fine_quarter_and_another);
    g_test_add_func("/chains/circle-of-many-cubics", test_circle_of_many_cubics);
    g_test_add_func("/chains/loop", test_loop);
    g_test_add_func("/chains/spiral-is-not-shredded", test_spiral_is_not_shredded);
    return g_test_run();
}
