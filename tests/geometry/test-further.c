/* Against the 120-digit values of reference/further.py. */
#include "geometry/methods/zero-sets.h"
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

static void check_case(JsonObject *expected)
{
    JsonObject *options = json_object_get_object_member(expected, "options");
    Arc arc = reference_arc(options);
    if (arc.method == METHOD_FREE)
        arc.free = curve_from(options);
    if (arc.method == METHOD_ZEROS) {
        g_auto(GStrv) values = g_strsplit(json_object_get_string_member(options, "zeros"), " ", -1);
        arc.zeros.count = 0;
        for (char **value = values; *value != NULL; value++)
            zeros_insert(&arc.zeros, g_ascii_strtod(*value, NULL));
    }

    g_autoptr(Subject) subject = solve_subject(&arc);
    note_arc(arc);
    reference_check(subject, expected,
                    (Tolerances){.points = 1e-13, .errors = 1e-10, .mean = 1e-9, .extrema = 1e-10});
}

static void test_values(void)
{
    reference_each("further.json", 62, check_case);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/further/values", test_values);
    return g_test_run();
}
