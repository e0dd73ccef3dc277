#include <string.h>

#include "geometry/measure/subject.h"
#include "scene/settings.h"
#include "support.h"
#include "text/error.h"

static void test_accepted(void)
{
    static const char *const cases[][3] = {
        {"alpha", "90°", "90"},
        {"ALPHA", " 90 Deg ", "90"},
        {"alpha", "22,5", "22.5"},
        {"alpha", "22,125", "22.125"},
        {"alpha", "pi/2", "90"},
        {"alpha", "3π/4", "135"},
        {"alpha", "−3 * PI / 4 rad", "-135"},
        {"alpha", "2pi", "360"},
        {"alpha", "6.283185307179586rad", "360"},
        {"alpha", "360/8", "45"},
        {"alpha", "“+.5”", "0.5"},
        {"alpha", "1e-3", "0.001"},
        {"alpha", "360.000000001", "360"},
        {"alpha", "-360.000001", "-360"},
        {"alpha", "90.0000000001", "90.0000000001"},
        {"method", "MidPoint", "midpoint"},
        {"segments", "1 024", "1024"},
        {"segments", "8.0", "8"},
        {"ends", "'Free'", "free"},
        {"handle", "0.551\u202F914\u202F97", "0.55191497"},
        {"handle", "-1/2", "-0.5"},
        {"handle", "Auto", "auto"},
        {"radius", "0,125", "0.125"},
        {"radius", "195 631", "195631"},
        {"start", "-0", "0"},
        {"start", "-pi", "-180"},
        {"tolerance", "1.961×10⁻⁴", "0.0001961"},
        {"tolerance", "2*10^-3", "0.002"},
        {"fewest", "TRUE", "yes"},
        {"layers", "comb;error  labels", "error, labels, comb"},
        {"layers", "none", "none"},
        {"gain", "×500", "500"},
        {"gain", "500x", "500"},
        {"gain", "×2×10⁶", "2000000"},
        {"zoom", "auto", "auto"},
        {"look", "0,5; −0,25", "0.5 -0.25"},
        {"look", "0.5, 2", "0.5 2"},
        {"look", "0.5,2", "0.5 2"},
        {"look", "1 250", "1 250"},
        {"compare", "best,midpoint", "best, midpoint"},
        {"lock", "2e-4", "0.0002"},
        {"lock", "0 0,5", "0 0.5"},
        {"probe", "0", "0"},
        {"zeros", "0 0.5  0,25", "0 0.25 0.5"},
        {"zeros", "0,0,0.25,0.5", "0 0 0.25 0.5"},
        {"zeros", "0,25; 0,5", "0.25 0.5"},
        {"zeros", "0, 0,25, 1", "0 0 0.25"},
        {"zeros", "0.75 0.5", "0.25 0.5"},
        {"weights", "1 −0,25 2 1", "1 -0.25 2 1"},
        {"weights", "3,1,1,3", "3 1 1 3"},
        {"points", "(1, 0); (1, 1); (0, 1);", "1 0; 1 1; 0 1"},
        {"points", "1 0; 0,5 −0,5", "1 0; 0.5 -0.5"},
        {"points", "auto", "auto"},
        {"rho", "0,999", "0.999"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        Scene scene = scene_default();
        g_autoptr(GError) error = NULL;
        settings_parse(&scene, cases[i][0], cases[i][1], lasting_pool(), &error);
        g_assert_no_error(error);
        g_autofree char *written = settings_format(&scene, cases[i][0]);
        g_assert_cmpstr(written, ==, cases[i][2]);
    }
    g_assert_cmpfloat_with_epsilon(scene_of("alpha=1.2rad").arc.alpha, 68.75493541569878, 1e-13);
}

static void assert_refused(const char *name, const char *text, const char *allowed)
{
    const Scene before = scene_of("layers=comb compare=best look=worst lock=1 tolerance=1");
    Scene scene = before;
    g_autoptr(GError) error = NULL;
    g_assert_false(settings_parse(&scene, name, text, lasting_pool(), &error));
    g_assert_error(error, INPUT_ERROR, INPUT_ERROR_INVALID);
    g_assert_true(scene_equal(&scene, &before));
    assert_contains(error->message, name);
    assert_contains(error->message, allowed);
    g_assert_true(g_utf8_validate(error->message, -1, NULL));
    g_assert_null(strpbrk(error->message, "\n\r\033"));
    g_assert_cmpuint(strlen(error->message), <, 400);
}

static void test_refused(void)
{
    static const char *const angles[] = {
        "0",     "nan",   "inf",  "1e999",   "abc", "",    "0.0009", "360.00001", "0x10",
        "1,2,3", "90 90", "pi/0", "pi/2deg", "2*",  "--9", "1e",     "9\n\033[m", "\xff\xfe",
    };
    for (size_t i = 0; i < G_N_ELEMENTS(angles); i++)
        assert_refused("alpha", angles[i], "0.001° to 360°");

    static const char *const cases[][3] = {
        {"segments", "0", "1 to 1024"},
        {"segments", "1000000000", "1 to 1024"},
        {"segments", "4294967300", "1 to 1024"},
        {"segments", "2.5", "whole number"},
        {"segments", "1,000", "whole number"},
        {"segments", "1.000", "whole number"},
        {"method", "splinter", "osculating, midpoint"},
        {"degree", "10", "2 to 9"},
        {"radius", "0", "1×10⁻¹²"},
        {"radius", "4,000", "4000 or 4.000"},
        {"gain", "×1,500", "1500 or 1.500"},
        {"gain", "0", "auto"},
        {"ratio", "21", "0.05 to 20"},
        {"tolerance", "-1", "a number"},
        {"layers", "error, none", "casteljau"},
        {"layers", ",", "casteljau"},
        {"compare", "best best", "different"},
        {"compare", "best scaled custom quartic", "three"},
        {"look", "1,2", "two numbers"},
        {"lock", "-1", "positive"},
        {"probe", "4097", "0 to 4096"},
        {"scale", "cubic", "linear or log"},
        {"zeros", "0.5", "2 to 9"},
        {"zeros", "0 1.5", "0 to 1"},
        {"zeros", "0 nan", "0 to 1"},
        {"zeros", "0 0 0 0 0 0 0 0 0 0", "2 to 9"},
        {"points", "1 0", "2 to 10 pairs"},
        {"points", "1 0; nan 1; 0 1", "pairs of numbers"},
        {"points", "1 0; 1; 0 1", "pairs of numbers"},
        {"points", "1 0; 1e7 1", "1×10⁶"},
        {"weights", "1 1 1", "there are 3, but the curve has 4 points"},
        {"weights", "1 1 1 1 1", "there are 5, but the curve has 4 points"},
        {"weights", "1 nan 1 1", "for each point"},
        {"weights", "1 -1 -1 1", "pole"},
        {"weights", "0 1 1 1", "pole"},
        {"rho", "0", "0.01 to 100"},
        {"colour", "red", "Unknown setting"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++)
        assert_refused(cases[i][0], cases[i][1], cases[i][2]);

    g_autofree char *flood = g_strnfill(100000, '\xe2');
    assert_refused("method", flood, "…");
}

static void test_words_match_enums(void)
{
    g_assert_cmpint(scene_of("panel=all").panel, ==, PANEL_ALL);
    g_assert_cmpint(scene_of("panel=page").panel, ==, PANEL_PAGE);
    g_assert_cmpint(scene_of("panel=points").panel, ==, PANEL_POINTS);
    g_assert_cmpint(scene_of("page=numbers").page, ==, PAGE_NUMBERS);
    g_assert_cmpint(scene_of("ends=curvature").arc.ends, ==, ENDS_CURVATURE);
    g_assert_cmpuint(scene_of("layers=comb,labels").layers, ==, LAYER_COMB | LAYER_LABELS);
}

static void test_lock_at_a_cusp(void)
{
    Scene scene = scene_of("lock=0.25");
    scene.locked_curvature = HUGE_VAL;
    g_autofree char *written = settings_format(&scene, "lock");
    g_assert_cmpstr(written, ==, "0.25");
}

static void test_fewest(void)
{
    g_assert_false(scene_default().fewest);
    g_assert_true(scene_of("tolerance=0.1").fewest);
    g_assert_false(scene_of("tolerance=0.1 segments=3").fewest);

    /* 38.1 × 1.961e-4 / (n/4)⁶ first falls below 0.001 at n = 6. */
    const Scene scene = scene_of("radius=38.1 tolerance=0.001");
    Arc arc;
    g_assert_true(scene_resolve(&scene, NO_DRAWING, &arc, NULL));
    g_assert_cmpint(arc.segments, ==, 6);
}

static void assert_unresolved(const char *settings, int code, int segments, const char *message)
{
    const Scene scene = scene_of(settings);
    Arc arc;
    g_autoptr(GError) error = NULL;
    g_assert_false(scene_resolve(&scene, NO_DRAWING, &arc, &error));
    g_assert_error(error, INPUT_ERROR, code);
    g_assert_cmpint(arc.segments, ==, segments);
    assert_contains(error->message, message);
}

static void test_unresolved(void)
{
    assert_unresolved(
        "method=rational segments=2", INPUT_ERROR_OUT_OF_REACH, 2,
        "Each segment spans 180°, but Rational needs less than 180°: use at least 3 segments");
    assert_unresolved("method=rational segments=1 alpha=-180.0000001", INPUT_ERROR_OUT_OF_REACH, 1,
                      "spans 180.0000001°, but Rational needs less than 180°: use at least 2");
    assert_unresolved("method=best degree=2 ends=curvature", INPUT_ERROR_OUT_OF_REACH, 4,
                      "use degree 3 or higher");
    assert_unresolved("tolerance=1e-30", INPUT_ERROR_TOLERANCE, 1024,
                      "at best, with 1024 segments");
}

static void test_resolved_arcs_solve(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(2005);
    for (int i = 0; i < 3000; i++) {
        Scene scene = scene_default();
        scene.arc.method = (MethodId)g_rand_int_range(random, 0, METHOD_COUNT);
        scene.arc.alpha = i % 4 == 0 ? 360 : g_rand_double_range(random, 150, 360);
        scene.arc.segments = g_rand_int_range(random, 1, 4);
        scene.arc.degree = g_rand_int_range(random, ARC_MIN_DEGREE, ARC_MAX_DEGREE + 1);
        scene.arc.ends = (Ends)g_rand_int_range(random, 0, ENDS_COUNT);
        Arc arc;

        const bool resolved = scene_resolve(&scene, NO_DRAWING, &arc, NULL);
        g_autoptr(Subject) subject = solve_subject(&arc);
        g_assert_cmpint(resolved, ==, subject != NULL);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/settings/accepted", test_accepted);
    g_test_add_func("/settings/refused", test_refused);
    g_test_add_func("/settings/words-match-enums", test_words_match_enums);
    g_test_add_func("/settings/lock-at-a-cusp", test_lock_at_a_cusp);
    g_test_add_func("/scene/fewest", test_fewest);
    g_test_add_func("/scene/unresolved", test_unresolved);
    g_test_add_func("/scene/resolved-arcs-solve", test_resolved_arcs_solve);
    return g_test_run();
}
