/* Against the 120-digit values of reference/further.py. */
#include "geometry/measure/general-subject.h"
#include "reference.h"

static Bezier curve_from(JsonObject *options)
{
    g_auto(GStrv) pairs = g_strsplit(json_object_get_string_member(options, "points"), ";", -1);
    g_autofree char *weights =
        g_strdup(json_object_get_string_member_with_default(options, "weights", ""));
    char *next = weights;
    Bezier curve = {.degree = (int)g_strv_length(pairs) - 1};
    for (int i = 0; i <= curve.degree; i++) {
        char *rest = NULL;
        curve.points[i].x = g_ascii_strtod(pairs[i], &rest);
        curve.points[i].y = g_ascii_strtod(rest, NULL);
        curve.weights[i] = *next != '\0' ? g_ascii_strtod(next, &next) : 1;
    }
    return curve;
}

static int cases_checked;

static void check_case(JsonObject *expected)
{
    JsonObject *options = json_object_get_object_member(expected, "options");
    if (!g_str_equal(json_object_get_string_member(options, "method"), "free"))
        return;
    const Arc arc = arc_of(METHOD_CUSTOM, reference_number(options, "alpha"), 1);
    const Bezier curve = curve_from(options);
    g_autoptr(Subject) subject = general_subject_repeating(&curve, &arc);
    note_arc(arc);
    reference_check(subject, expected,
                    (Tolerances){.points = 0, .errors = 1e-10, .mean = 1e-10, .extrema = 1e-10});
    cases_checked++;
}

static void test_values(void)
{
    reference_each("further.json", 62, check_case);
    g_assert_cmpint(cases_checked, ==, 8);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/further/values", test_values);
    return g_test_run();
}
