/* Offers the input to every setting: it is either refused cleanly, or reads back exactly. */
#include "fuzz.h"

#include "geometry/measure/solve.h"
#include "scene/settings.h"

/* Whatever is accepted can be analysed, and a figure is a number or ∞. */
static void check_curve(Arc arc, MethodId method)
{
    arc.method = method;
    g_autoptr(Subject) subject = solve_subject(&arc);
    if (subject == NULL)
        return;
    g_assert_true(isfinite(subject->analysis.max_radial));
    g_assert_true(isfinite(subject->analysis.mean_radial));
    g_assert_false(isnan(subject->analysis.max_curvature_error));
}

static void try_setting(const char *name, const char *text)
{
    const Scene untouched = scene_default();
    Scene scene = untouched;
    g_autoptr(GError) error = NULL;
    g_autoptr(DrawingPool) pool = drawing_pool_new();
    if (!settings_parse(&scene, name, text, pool, &error)) {
        check_message(error->message);
        g_assert_true(scene_equal(&scene, &untouched));
        return;
    }
    g_autofree char *written = settings_format(&scene, name);
    Scene again = untouched;
    g_assert_true(settings_parse(&again, name, written, pool, NULL));
    /* A report's points bring their weights along. */
    g_autofree char *weights = settings_format(&scene, "weights");
    g_assert_true(settings_parse(&again, "weights", weights, NULL, NULL));
    /* A path is written on one line and without its fault, which makes it another text. */
    if (scene.source.drawing != NULL) {
        g_assert_cmpstr(drawing_data(again.source.drawing), ==, written);
        again.source.drawing = scene.source.drawing;
    }
    g_assert_true(scene_equal(&scene, &again));
    if (g_str_equal(name, "points") || g_str_equal(name, "weights"))
        check_curve(scene.arc, METHOD_FREE);
    if (g_str_equal(name, "zeros"))
        check_curve(scene.arc, METHOD_ZEROS);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    g_autofree char *text = size > 0 ? g_strndup((const char *)data, size) : g_strdup("");
    for (int row = 0; row < SETTINGS_COUNT; row++)
        try_setting(settings_name(row), text);
    try_setting(text, "1");
    return 0;
}
