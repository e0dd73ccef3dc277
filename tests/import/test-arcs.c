/* Finding, fitting and recognising the arcs of seeded drawings. With --verbose it prints its
 * figures. */
#include "geometry/curve/angle.h"
#include "import/arc-list.h"
#include "import/path-data.h"
#include "support.h"

typedef enum { CIRCLE, SLICE, ROUNDED_RECTANGLE, S_CURVE, ELLIPSE, WAVE, SHAPE_COUNT } Shape;

/* Path data in the making, with the ellipses that it is meant to hold. */
typedef struct {
    GRand *random;
    GString *data;
    Affine transform;
    MethodId method;
    int count;
    Affine meant[4];
} Figure;

static void put(Figure *figure, const char *command, Point point)
{
    const Point at = affine_point(&figure->transform, point);
    g_string_append_printf(figure->data, "%s%.3f %.3f", command, at.x, at.y);
}

static void put_arc(Figure *figure, Arc arc, const char *first_command)
{
    arc.method = figure->method;
    arc.segments = (int)ceil(fabs(arc.alpha) / 90) + g_rand_int_range(figure->random, 0, 2);
    g_autoptr(Subject) subject = solve_subject(&arc);
    for (int k = 0; k < arc.segments; k++) {
        const Bezier segment = subject_placed_segment(subject, k);
        for (int i = k > 0; i <= 3; i++)
            put(figure, i == 0 ? first_command : i == 1 ? "C" : " ", segment.points[i]);
    }
    figure->meant[figure->count++] = affine_compose(
        figure->transform, (Affine){{arc.radius, 0}, {0, arc.radius * arc.ratio}, arc.centre});
}

static Arc arc_at(Point centre, double radius, double start, double alpha)
{
    Arc arc = arc_default();
    arc.centre = centre;
    arc.radius = radius;
    arc.start = start;
    arc.alpha = alpha;
    return arc;
}

static double between(const Figure *figure, double low, double high)
{
    return g_rand_double_range(figure->random, low, high);
}

static void put_shape(Figure *figure, Shape shape)
{
    const double r = between(figure, 2, 40);
    Arc arc = arc_at((Point){0, 0}, r, 0, 360);
    if (shape == ROUNDED_RECTANGLE) {
        const Point half = {between(figure, 1, 40), between(figure, 1, 40)};
        for (int k = 0; k < 4; k++)
            put_arc(figure,
                    arc_at((Point){k % 3 == 0 ? half.x : -half.x, k < 2 ? half.y : -half.y}, r,
                           90 * k, 90),
                    k == 0 ? "M" : "L");
    } else if (shape == S_CURVE) {
        const double other = between(figure, 2, 40);
        const double alpha = between(figure, 40, 200);
        put_arc(figure, arc_at((Point){0, 0}, r, -alpha, alpha), "M");
        put_arc(figure, arc_at((Point){r + other, 0}, other, 180, -between(figure, 40, 200)), "L");
    } else if (shape == WAVE) {
        /* A single cubic with an inflection, which is no arc. */
        put(figure, "M", (Point){0, 0});
        put(figure, "C", (Point){r * between(figure, 0.2, 0.6), r * between(figure, 0.1, 1)});
        put(figure, " ", (Point){r * between(figure, 0.4, 0.8), -r * between(figure, 0.1, 1)});
        put(figure, " ", (Point){r, 0});
    } else {
        arc.alpha = shape == SLICE ? between(figure, 20, 340) : 360;
        arc.ratio = shape == ELLIPSE ? between(figure, 0.2, 0.9) : 1;
        put_arc(figure, arc, "M");
    }
    if (shape == SLICE)
        put(figure, "L", (Point){0, 0});
    g_string_append(figure->data, shape == S_CURVE || shape == WAVE ? "" : "Z");
}

/* Turned, scaled, shifted and perhaps flipped. */
static Drawing *draw_figure(Figure *figure, GRand *random, Shape shape)
{
    static const MethodId methods[] = {METHOD_MIDPOINT, METHOD_MIDPOINT, METHOD_MINIMAX,
                                       METHOD_OSCULATING};
    g_autoptr(GString) data = g_string_new(NULL);
    *figure = (Figure){.random = random,
                       .data = data,
                       .method = methods[g_rand_int_range(random, 0, G_N_ELEMENTS(methods))]};
    const Point axis = angle_direction(between(figure, 0, 360));
    figure->transform.x = point_scale(axis, between(figure, 0.5, 3));
    figure->transform.y =
        point_scale(point_perpendicular(figure->transform.x), g_rand_boolean(random) ? 1 : -1);
    figure->transform.origin.x = between(figure, -500, 500);
    figure->transform.origin.y = between(figure, -500, 500);
    put_shape(figure, shape);
    figure->data = NULL;
    return path_data_read(data->str, NULL);
}

static bool is_meant(const DrawnArc *arc, const Affine *meant)
{
    const Axes axes = affine_axes(meant);
    const double least = fmin(axes.along, axes.across);
    const Point radii = {arc->truth.radius, arc->truth.radius * arc->truth.ratio};
    return point_distance(arc->truth.centre, meant->origin) < 0.01 * least &&
           fabs(fmin(radii.x, radii.y) / least - 1) < 0.01 &&
           fabs(fmax(radii.x, radii.y) / fmax(axes.along, axes.across) - 1) < 0.01;
}

static int count_meant(const ArcList *list, const Affine *meant)
{
    int count = 0;
    for (int j = 0; j < arc_list_count(list); j++)
        count += is_meant(arc_list_get(list, j), meant);
    return count;
}

/* Each arc that was drawn is listed once, and nothing else is. */
static void test_found_and_false(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(13);
    const Criteria criteria = criteria_default();
    for (int i = 0; i < 3000; i++) {
        Figure figure;
        g_autoptr(Drawing) drawing = draw_figure(&figure, random, i % SHAPE_COUNT);
        g_autoptr(ArcList) list = drawing_find_arcs(drawing, &criteria, NULL, NULL);
        if (arc_list_count(list) != figure.count)
            g_test_fail_printf("figure %d has %d arcs, but %d are listed", i, figure.count,
                               arc_list_count(list));
        for (int k = 0; k < figure.count; k++)
            if (count_meant(list, &figure.meant[k]) != 1)
                g_test_fail_printf("arc %d of figure %d is not listed once", k, i);
    }
}

enum { SAMPLES = 1000 };

static double zone_width(const GArray *points, Point centre)
{
    Range squares = RANGE_EMPTY;
    for (guint i = 0; i < points->len; i++) {
        const Point away = point_sub(g_array_index(points, Point, i), centre);
        squares = range_include(squares, point_dot(away, away));
    }
    return sqrt(squares.high) - sqrt(squares.low);
}

/* The least width over x, and for each x over y, by golden sections: the width is all but convex in
 * the centre. */
static double least_width(const GArray *points, Point centre, double max_shift, bool across)
{
    const double golden = 0.6180339887498949;
    Range range = {-max_shift, max_shift};
    double widths[2] = {NAN, NAN};
    for (int round = 0; round < 36; round++) {
        const double step = golden * (range.high - range.low);
        const double places[] = {range.high - step, range.low + step};
        for (int i = 0; i < 2; i++) {
            if (isnan(widths[i]))
                widths[i] = across ? zone_width(points, (Point){centre.x, centre.y + places[i]})
                                   : least_width(points, (Point){centre.x + places[i], centre.y},
                                                 max_shift, true);
        }
        const bool left = widths[0] < widths[1];
        range = left ? (Range){range.low, places[1]} : (Range){places[0], range.high};
        widths[left] = widths[!left];
        widths[!left] = NAN;
    }
    return fmin(widths[0], widths[1]);
}

static GArray *dense_points(const Subject *subject)
{
    GArray *points = g_array_new(FALSE, FALSE, sizeof(Point));
    for (int k = 0; k < subject_segments(subject); k++) {
        const Bezier segment = subject_placed_segment(subject, k);
        for (int i = 0; i <= SAMPLES; i++) {
            const Point point = bezier_point(&segment, (double)i / SAMPLES);
            g_array_append_val(points, point);
        }
    }
    return points;
}

static Subject *subject_of(const Drawing *drawing, const DrawnArc *arc)
{
    return drawn_arc_subject(&drawing_outline(drawing, arc->subpath)->path, arc);
}

static void test_roundness(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(14);
    const Criteria criteria = criteria_default();
    double worst = 0;
    for (int i = 0; i < (g_test_thorough() ? 600 : 30); i++) {
        Figure figure;
        g_autoptr(Drawing) drawing = draw_figure(&figure, random, i % ELLIPSE);
        g_autoptr(ArcList) list = drawing_find_arcs(drawing, &criteria, NULL, NULL);
        const DrawnArc *arc = arc_list_get(list, 0);
        g_autoptr(Subject) subject = subject_of(drawing, arc);
        g_autoptr(GArray) points = dense_points(subject);
        const double width =
            least_width(points, arc->truth.centre, 200 * drawn_arc_deviation(arc), false);
        worst = fmax(worst, fabs(arc->roundness / width - 1));
    }
    g_test_message("roundness within %.1e of itself", worst);
    g_assert_cmpfloat(worst, <, 1e-4);
}

static double mean_square(const Subject *subject)
{
    double sum = 0;
    for (int i = 0; i < 200 * subject_segments(subject); i++) {
        const Sample sample = subject_sample_along(subject, (i + 0.5) / 200);
        sum += sample.speed * pow(subject->truth.radius, 3) * sample.e * sample.e;
    }
    return sum;
}

/* The quick figures agree with the full analysis, and each fit is the best by its own measure. */
static void test_fits(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(15);
    for (int i = 0; i < 200; i++) {
        Figure figure;
        g_autoptr(Drawing) drawing = draw_figure(&figure, random, i % WAVE);
        DrawnArc arcs[3];
        double squares[3];
        for (FitRule fit = FIT_MEANT; fit <= FIT_SQUARES; fit++) {
            g_autoptr(ArcList) list =
                drawing_find_arcs(drawing, &(Criteria){.fit = fit}, NULL, NULL);
            arcs[fit] = *arc_list_get(list, 0);
            g_autoptr(Subject) subject = subject_of(drawing, &arcs[fit]);
            squares[fit] = mean_square(subject);
            g_assert_cmpfloat_with_epsilon(
                drawn_arc_max_radial(&arcs[fit]) / subject->analysis.max_radial, 1, 1e-6);
        }
        for (FitRule fit = FIT_MEANT; fit <= FIT_SQUARES; fit++) {
            g_assert_cmpfloat(drawn_arc_deviation(&arcs[FIT_ZONE]), <=,
                              drawn_arc_deviation(&arcs[fit]));
            g_assert_cmpfloat(squares[FIT_SQUARES], <=, squares[fit] * (1 + 1e-4));
            g_assert_true(numeric_same(arcs[fit].roundness, arcs[FIT_MEANT].roundness));
        }
        g_assert_cmpfloat_with_epsilon(arcs[FIT_ZONE].outside / arcs[FIT_ZONE].inside, 1, 1e-4);
    }
}

static DrawnArc only_arc(const char *data, ArcKind kind)
{
    g_autoptr(Drawing) drawing = path_data_read(data, NULL);
    g_autoptr(ArcList) list = drawing_find_arcs(drawing, &(Criteria){.kind = kind}, NULL, NULL);
    g_assert_cmpint(arc_list_count(list), ==, 1);
    return *arc_list_get(list, 0);
}

#define BY(method) (1U << METHOD_##method)
#define BY_THE_LAST_THREE (BY(BALANCED) | BY(EQUIOSCILLATING) | BY(MINIMAX))

static void test_candidates(void)
{
    static const struct {
        const char *data;
        unsigned candidates;
        MethodId recognised;
    } cases[] = {
        {"M100 0C100 55.23 55.23 100 0 100", BY(MIDPOINT), METHOD_MIDPOINT},
        {"M100 0C100-54.858 54.858-100 0-100", BY(OSCULATING), METHOD_OSCULATING},
        {"M100 0C100 55.178 55.178 100 0 100", BY(BALANCED), METHOD_BALANCED},
        {"M1 0C1 .55191502 .55191502 1 0 1", BY(MINIMAX), METHOD_MINIMAX},
        {"M1 0C1 .55191497 .55191497 1 0 1", BY(EQUIOSCILLATING), METHOD_EQUIOSCILLATING},
        {"M100 0C100 55.555 55.555 100 0 100", 0, METHOD_COUNT},
        {"M100 0Q100 41.42 70.71 70.71T0 100", BY(BEST), METHOD_BEST},
        {"M40 0C40 16.569 22.091 30 0 30", BY(MIDPOINT), METHOD_MIDPOINT},
        {"M0 0H12C16.4 0 20 3.6 20 8V20", BY(OSCULATING) | BY(MIDPOINT) | BY_THE_LAST_THREE,
         METHOD_COUNT},
        {"M10 0C10 5.52 5.52 10 0 10", BY(MIDPOINT) | BY_THE_LAST_THREE, METHOD_COUNT},
        {"M100 0C100 55.19 55.19 100 0 100", BY(EQUIOSCILLATING) | BY(MINIMAX), METHOD_COUNT},
        {"M0 10C0 3 3 0 10 0", 0, METHOD_COUNT},
        {"M0 20C0 8 8 0 20 0", 0, METHOD_COUNT},
        {"M0 8C0 3 3 0 8 0", 0, METHOD_COUNT},
        /* As cairo writes it: 55.2285 is nearest to 55 + 58/256. */
        {"M 100 0 C 100 55.226562 55.226562 100 0 100", BY(MIDPOINT), METHOD_MIDPOINT},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        const Maker maker = only_arc(cases[i].data, KIND_AUTO).maker;
        g_assert_cmphex(maker.candidates, ==, cases[i].candidates);
        g_assert_cmpint(maker_recognised(&maker), ==, cases[i].recognised);
    }
}

/* Wherever a curve lies on the grid, the method that drew it is never ruled out. */
static void test_maker_is_a_candidate(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(16);
    const Criteria criteria = criteria_default();
    for (int i = 0; i < 1000; i++) {
        Figure figure;
        g_autoptr(Drawing) drawing = draw_figure(&figure, random, i % ELLIPSE);
        g_autoptr(ArcList) list = drawing_find_arcs(drawing, &criteria, NULL, NULL);
        for (int k = 0; k < arc_list_count(list); k++)
            if (!maker_may_be(&arc_list_get(list, k)->maker, figure.method))
                g_test_fail_printf("arc %d of figure %d rules its method out", k, i);
    }
}

static void test_handles(void)
{
    const Maker shared = only_arc("M0 0H12C16.4 0 20 3.6 20 8V20", KIND_AUTO).maker;
    g_assert_cmpfloat_with_epsilon(shared.handle, 0.55, 1e-12);
    g_assert_cmpfloat_with_epsilon(shared.best_handle, 0.551915024494, 1e-12);
    g_assert_true(isnan(only_arc("M10 0C10 5.1 5.9 10 0 10", KIND_AUTO).maker.handle));
    g_assert_true(isnan(only_arc("M10 0Q10 10 0 10", KIND_AUTO).maker.handle));
}

static void test_binary_grids(void)
{
    static const struct {
        const char *data;
        double step;
    } cases[] = {
        {"M 8 0 C 8 4.417969 4.417969 8 0 8", 1.0 / 256},
        {"m 8 0 c 0 4.417969 -3.582032 8 -8 8", 1.0 / 256},
        {"M20.015625 0C20.015625 11.046875 11.046875 20.015625 0 20.015625", 1.0 / 64},
        {"M8 0C8 4.418278 4.418278 8 0 8", 1e-6},
        /* Too few digits to tell: 4.418 is 1131/256 as well. */
        {"M8 0C8 4.418 4.418 8 0 8", 1e-3},
        {"M5 0C5 2.75 2.75 5 0 5", 1e-2},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++)
        g_assert_cmpfloat(only_arc(cases[i].data, KIND_AUTO).rounding, ==, cases[i].step);
}

static void test_kinds(void)
{
    const char *const squat =
        "M100 0C100 54.1 55.2 98 0 98S-100 54.1-100 0-55.2-98 0-98 100-54.1 100 0z";
    g_assert_cmpfloat(only_arc(squat, KIND_AUTO).truth.ratio, ==, 1);
    g_assert_cmpfloat_with_epsilon(only_arc(squat, KIND_AUTO).roundness, 2, 1e-3);
    g_assert_cmpfloat_with_epsilon(only_arc(squat, KIND_ELLIPSE).truth.ratio, 0.98, 1e-12);
    g_assert_cmpfloat_with_epsilon(
        only_arc("M4 0C4 1.657 2.209 3 0 3S-4 1.657-4 0", KIND_AUTO).truth.ratio, 0.75, 1e-12);
}

static void test_one_arc_across_the_start(void)
{
    const DrawnArc sliver = only_arc(
        "M10 0c0 5.52-4.48 10-10 10s-10-4.48-10-10 4.48-10 10-10 10 4.48 10 9.99z", KIND_AUTO);
    g_assert_true(sliver.closed && sliver.segments == 4 && sliver.truth.sweep == 360);
    const DrawnArc half =
        only_arc("M10 0C10 5.52 5.52 10 0 10V-10C5.52-10 10-5.52 10 0z", KIND_AUTO);
    g_assert_cmpfloat_with_epsilon(half.truth.start, -90, 1e-9);
    g_assert_cmpfloat_with_epsilon(half.truth.sweep, 180, 1e-9);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/arcs/found-and-false", test_found_and_false);
    g_test_add_func("/arcs/roundness", test_roundness);
    g_test_add_func("/arcs/fits", test_fits);
    g_test_add_func("/arcs/candidates", test_candidates);
    g_test_add_func("/arcs/maker-is-a-candidate", test_maker_is_a_candidate);
    g_test_add_func("/arcs/handles", test_handles);
    g_test_add_func("/arcs/binary-grids", test_binary_grids);
    g_test_add_func("/arcs/kinds", test_kinds);
    g_test_add_func("/arcs/one-arc-across-the-start", test_one_arc_across_the_start);
    return g_test_run();
}
