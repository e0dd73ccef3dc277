/* The text of each format. */
#include <string.h>

#include "export/path.h"
#include "support.h"
#include "text/error.h"

static Subject *solve(const char *settings)
{
    const Scene scene = scene_of(settings);
    Subject *subject = solve_subject(&scene.arc);
    g_assert_nonnull(subject);
    return subject;
}

static char *try_path(const char *settings, PathFormat format, int samples, GError **error)
{
    const Scene scene = scene_of(settings);
    g_autoptr(Subject) subject = solve(settings);
    return path_write(&scene, NO_DRAWING, subject, format, samples, NULL, error);
}

static char *write_path(const char *settings, PathFormat format, int samples)
{
    g_autoptr(GError) error = NULL;
    char *text = try_path(settings, format, samples, &error);
    g_assert_no_error(error);
    return text;
}

/* Every number from the mark on. */
static GArray *numbers_after(const char *text, const char *mark)
{
    assert_contains(text, mark);
    GArray *numbers = g_array_new(FALSE, FALSE, sizeof(double));
    for (char *c = strstr(text, mark) + strlen(mark); *c;) {
        if (g_ascii_isdigit(*c) || (*c == '-' && g_ascii_isdigit(c[1]))) {
            const double value = g_ascii_strtod(c, &c);
            g_array_append_val(numbers, value);
        } else {
            c++;
        }
    }
    return numbers;
}

static const char *const starts[] = {"d=\"M", "newpath", "\\draw", "cairo_move_to"};
static const char *const closes[] = {"Z\"", "closepath", "-- cycle;", "cairo_close_path"};

static void test_full_precision(void)
{
    static const char settings[] = "alpha=-135 segments=3 radius=38.1 start=1e-9 ratio=0.7";
    g_autoptr(Subject) subject = solve(settings);
    for (PathFormat format = 0; format < PATH_CSV; format++) {
        g_autofree char *text = write_path(settings, format, 0);
        g_autoptr(GArray) numbers = numbers_after(text, starts[format]);
        g_assert_cmpuint(numbers->len, >=, 20);
        for (int i = 0; i < 3; i++) {
            const Bezier curve = subject_placed_segment(subject, i);
            for (int k = 0; k <= 3; k++) {
                const double *point = &g_array_index(numbers, double, 6 * i + 2 * k);
                g_assert_cmpfloat(point[0], ==, curve.points[k].x);
                g_assert_cmpfloat(point[1], ==, curve.points[k].y);
            }
        }
        if (format == PATH_TIKZ)
            assert_lacks(strstr(text, "\\begin"), "e-");
    }
}

static void test_closed_only_when_full(void)
{
    for (PathFormat format = 0; format < PATH_CSV; format++) {
        g_autofree char *full = write_path("alpha=-360.000000001", format, 0);
        g_autofree char *almost = write_path("alpha=359.999999", format, 0);
        assert_contains(full, closes[format]);
        assert_lacks(almost, closes[format]);
    }
}

/* The parabola (1, 0), (1, 1), (0, 1) has its cubic's handles two thirds of the way. */
static void test_quadratic_is_raised(void)
{
    static const double expected[] = {3, 0, 3, 2, 2, 3, 0, 3};
    g_autofree char *text =
        write_path("method=best degree=2 alpha=90 segments=1 radius=3", PATH_SVG, 0);
    assert_contains(text, "raised exactly");
    g_autoptr(GArray) numbers = numbers_after(text, starts[PATH_SVG]);
    g_assert_cmpuint(numbers->len, ==, G_N_ELEMENTS(expected));
    for (guint i = 0; i < numbers->len; i++)
        g_assert_cmpfloat_with_epsilon(g_array_index(numbers, double, i), expected[i], 1e-13);
}

static void assert_refused(const char *settings, PathFormat format, int samples, const char *why)
{
    g_autoptr(GError) error = NULL;
    g_assert_null(try_path(settings, format, samples, &error));
    g_assert_error(error, INPUT_ERROR, INPUT_ERROR_INVALID);
    assert_contains(error->message, why);
}

static void test_refusals(void)
{
    for (PathFormat format = 0; format < PATH_CSV; format++) {
        assert_refused("method=quartic", format, 0,
                       "csv, or a cubic method such as Midpoint (--method midpoint)");
        assert_refused("method=best", format, 0, "has degree 5");
        assert_refused("method=rational alpha=0.001 segments=1024", format, 0, "weighted");
    }
    assert_refused("radius=16384", PATH_TIKZ, 0, "smaller radius");
    assert_refused("radius=0.001", PATH_TIKZ, 0, "larger radius");
    assert_refused("alpha=0.01", PATH_TIKZ, 0, "larger alpha");
    assert_refused("segments=1000", PATH_CSV, 1001, "the limit is 1000");
}

static void test_csv_points(void)
{
    g_autofree char *text =
        write_path("method=custom handle=0.5 alpha=-90 segments=1 radius=2", PATH_CSV, 0);
    g_assert_cmpstr(text, ==,
                    "segment,point,x,y,weight\n0,0,2,0,1\n0,1,2,-1,1\n0,2,1,-2,1\n0,3,0,-2,1\n");

    g_autofree char *weighted = write_path("method=rational segments=3", PATH_CSV, 0);
    g_autoptr(GArray) numbers = numbers_after(weighted, "weight");
    g_assert_cmpuint(numbers->len, ==, 45);
    g_assert_cmpfloat_with_epsilon(g_array_index(numbers, double, 9), 0.5, 1e-15);
}

static void test_csv_samples(void)
{
    g_autofree char *text = write_path("alpha=-360 segments=3 radius=5 start=17", PATH_CSV, 8);
    g_autoptr(GArray) numbers = numbers_after(text, "t,x,y,phi,e,curvature\n");
    g_assert_cmpuint(numbers->len, ==, 150);
    const double(*rows)[6] = (const void *)numbers->data;
    for (int i = 0; i <= 24; i++) {
        const double distance = hypot(rows[i][1], rows[i][2]) / 5;
        g_assert_cmpfloat(rows[i][0], ==, i / 8.0);
        g_assert_cmpfloat_with_epsilon(rows[i][3], distance * distance - 1, 1e-14);
        g_assert_cmpfloat_with_epsilon(rows[i][4], distance - 1, 1e-14);
        g_assert_cmpfloat(rows[i][5], <, 0);
    }
    /* At the end of a cubic, κ = ⅔ (1 − cos θ − L sin θ) / L². */
    g_autoptr(Subject) thirds = solve("segments=3");
    const double handle = thirds->handle;
    g_assert_cmpfloat_with_epsilon(rows[8][5], -(1 - handle / sqrt(3)) / (handle * handle), 1e-13);
    g_assert_cmpfloat(rows[24][1], ==, rows[0][1]);
    g_assert_cmpfloat(rows[24][2], ==, rows[0][2]);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/path/full-precision", test_full_precision);
    g_test_add_func("/path/closed-only-when-full", test_closed_only_when_full);
    g_test_add_func("/path/quadratic-is-raised", test_quadratic_is_raised);
    g_test_add_func("/path/refusals", test_refusals);
    g_test_add_func("/path/csv-points", test_csv_points);
    g_test_add_func("/path/csv-samples", test_csv_samples);
    return g_test_run();
}
