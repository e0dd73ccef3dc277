/* A program written against a release keeps working. Each line that the release printed must still
 * be printed, in order; more lines may come between, more keys or words may end a line, and columns
 * may widen. */
#include <glib/gstdio.h>

#include "program.h"

/* The last digits of a sine depend on the C library. */
static bool same_word(const char *released, const char *present, double tolerance)
{
    char *ends[2];
    const double a = g_ascii_strtod(released, &ends[0]);
    const double b = g_ascii_strtod(present, &ends[1]);
    return g_str_equal(released, present) ||
           (*ends[0] == '\0' && *ends[1] == '\0' && fabs(a - b) <= tolerance * fabs(a));
}

static GStrv words_of(const char *line)
{
    g_auto(GStrv) parts = g_strsplit_set(line, " ,()[]{}\";", -1);
    g_autoptr(GStrvBuilder) words = g_strv_builder_new();
    for (char **part = parts; *part != NULL; part++)
        if (**part != '\0')
            g_strv_builder_add(words, *part);
    return g_strv_builder_end(words);
}

static bool same_line(const char *released, const char *present, double tolerance)
{
    g_auto(GStrv) a = words_of(released);
    g_auto(GStrv) b = words_of(present);
    int i = 0;
    while (a[i] != NULL && b[i] != NULL && same_word(a[i], b[i], tolerance))
        i++;
    return a[i] == NULL && (i > 0 || b[i] == NULL);
}

/* Where a release guessed one of several methods that fit the numbers. */
static char *corrected(const char *released)
{
    static const char *const corrections[][2] = {
        {"1 cubic by Midpoint, rounded to whole units", "1 cubic by any of 4 methods"},
        {"0.06722206566722022, \"recognised\": \"midpoint\"",
         "0.06722206566722022, \"recognised\": null"},
        {"\"recognised\": \"osculating\"", "\"recognised\": null"},
    };
    GString *text = g_string_new(released);
    for (size_t i = 0; i < G_N_ELEMENTS(corrections); i++)
        g_string_replace(text, corrections[i][0], corrections[i][1], 0);
    return g_string_free(text, FALSE);
}

/* The lines are the command, its status, and its output. */
static void check_command(const char *record, double tolerance)
{
    g_auto(GStrv) released = g_strsplit(record, "\n", -1);
    g_autoptr(Run) run = program_run(released[0]);
    g_auto(GStrv) present = g_strsplit(run->out, "\n", -1);
    if (run->status != g_ascii_strtoll(released[1] + strlen("? "), NULL, 10))
        g_test_fail_printf("%s: the status is %d", released[0], run->status);

    char **next = present;
    for (char **line = released + 2; *line != NULL && **line != '\0'; line++) {
        while (*next != NULL && !same_line(*line + strlen("| "), *next, tolerance))
            next++;
        if (*next++ == NULL) {
            g_test_fail_printf("%s: no longer prints %s", released[0], *line);
            return;
        }
    }
}

static void check_release(const char *name, guint commands, double tolerance)
{
    g_autofree char *text =
        read_file(g_test_get_filename(G_TEST_DIST, "tests", "cli", "released", name, NULL));
    g_autofree char *right = corrected(text);
    g_auto(GStrv) records = g_strsplit(right, "\n$ ", -1);
    g_assert_cmpuint(g_strv_length(records), ==, 1 + commands);
    for (char **record = records + 1; *record != NULL; record++)
        check_command(*record, tolerance);
}

static void test_1f83071(void)
{
    check_release("1f83071.txt", 23, 1e-12);
}

/* Its commands read the files in the folder of the same name. They measure general curves, whose
 * errors docs/numerics.md promises to 10⁻⁹. */
static void test_f0da944(void)
{
    g_autofree char *before = g_get_current_dir();
    g_assert_cmpint(
        g_chdir(g_test_get_filename(G_TEST_DIST, "tests", "cli", "released", "f0da944", NULL)), ==,
        0);
    check_release("f0da944.txt", 50, 1e-9);
    g_assert_cmpint(g_chdir(before), ==, 0);
}

int main(int argc, char **argv)
{
    program_init(&argc, &argv);
    g_test_add_func("/released/1f83071", test_1f83071);
    g_test_add_func("/released/f0da944", test_f0da944);
    return g_test_run();
}
