/* Ticks, gains, the fitted view and the figures that are written out. */
#include "render/chart/axis.h"
#include "render/curve/viewport.h"
#include "render/pages/readout.h"
#include "render/pages/signal-heading.h"
#include "support.h"

static Study study_of(const char *words)
{
    const Scene scene = scene_of(words);
    Study study = {0};
    study_update(&study, &scene);
    return study;
}

static void assert_ticks(Ticks ticks, int exponent, const char *labels)
{
    g_autoptr(GString) joined = g_string_new(NULL);
    for (int i = 0; i < ticks.count; i++)
        g_string_append_printf(joined, "%s%s", i > 0 ? " " : "", ticks.labels[i].text);
    g_assert_cmpstr(joined->str, ==, labels);
    g_assert_cmpint(ticks.exponent, ==, exponent);
}

static void test_ticks_are_round(void)
{
    const Numeral one = {"1"};
    assert_ticks(ticks_linear((Axis){-2.5e-4, 2.5e-4, false}, 5), -4, "−2 −1 0 1 2");
    assert_ticks(ticks_linear((Axis){-6e-23, 6e-23, false}, 2), -23, "−5 0 5");
    assert_ticks(ticks_linear((Axis){-0.04, 0.04, false}, 2), -2, "−4 0 4");
    assert_ticks(ticks_plain((Axis){0, 1, false}, 5), 0, "0 0.2 0.4 0.6 0.8 1.0");
    assert_ticks(ticks_about((Axis){-0.025, 0.025, false}, 3, 1, one, 1e-3), 0, "0.98 1.00 1.02");
    assert_ticks(ticks_about((Axis){-8, 8, false}, 4, 1, one, 1e-3), 0, "−5 0 5");
    assert_ticks(ticks_about((Axis){-4e-9, 4e-9, false}, 4, 1, one, 1e-3), -9, "−4 −2 1 +2 +4");
    assert_ticks(ticks_decades((Axis){1e-6, 1, true}, 3), 0, "10⁻⁶ 10⁻⁴ 10⁻² 1");
}

static void test_opening_view(void)
{
    g_auto(Study) study = study_of("");
    g_assert_cmpfloat(camera_gain(&study), ==, 500);
    g_assert_cmpstr(signal_heading_figure(&study, QUANTITY_RADIAL).text, ==,
                    "max |e| = 1.961×10⁻⁴");
    g_assert_nonnull(strstr(readout_text(&study).text, "joins C¹ G² · order 6"));
    g_assert_cmpstr(phrase_factor(1e9).text, ==, "10⁹");
    g_assert_cmpstr(phrase_factor(1.5e5).text, ==, "150\u00A0000");
    g_assert_cmpstr(phrase_factor(2e19).text, ==, "2·10¹⁹");
}

static void test_valley_finer_than_a_double(void)
{
    g_auto(Study) study = study_of("alpha=0.001 segments=1024");
    g_assert_cmpfloat(study.scales.valley_width, <, 1e-14 * study.solution.subject->handle);
}

static void test_exact_is_said(void)
{
    g_auto(Study) study = study_of("method=rational ratio=0.3");
    for (Quantity quantity = 0; quantity <= QUANTITY_CURVATURE; quantity++)
        g_assert_cmpstr(signal_heading_figure(&study, quantity).text, ==, "exact");
}

static void test_axes_hold_still(void)
{
    g_auto(Study) study = study_of("");
    const Study first = study;
    Scene scene = study.scene;
    for (int alpha = 360; alpha >= 330; alpha--) {
        scene.arc.alpha = alpha;
        study_update(&study, &scene);
        g_assert_cmpmem(study.scales.half_range, sizeof study.scales.half_range,
                        first.scales.half_range, sizeof first.scales.half_range);
        g_assert_cmpfloat(study.scales.fitted_gain, ==, first.scales.fitted_gain);
        g_assert_cmpmem(&study.scales.bounds, sizeof study.scales.bounds, &first.scales.bounds,
                        sizeof first.scales.bounds);
    }
    for (int alpha = 330; alpha >= 1; alpha--) {
        scene.arc.alpha = alpha;
        study_update(&study, &scene);
        const double fill =
            study.solution.subject->analysis.max_radial / study.scales.half_range[QUANTITY_RADIAL];
        g_assert_cmpfloat(fill, >, 0.35);
        g_assert_cmpfloat(fill, <, 1);
    }
}

static void test_view_fits(void)
{
    static const char *const scenes[] = {"alpha=1 segments=1",
                                         "alpha=0.001",
                                         "alpha=-135 start=20",
                                         "method=midpoint alpha=340 segments=1",
                                         "ratio=20",
                                         "method=custom handle=-3 segments=2",
                                         "method=rational alpha=179.99 segments=1"};
    const Theme theme = theme_new(&(Appearance){.text_scale = 1}, 1360, 700);
    for (size_t i = 0; i < G_N_ELEMENTS(scenes); i++) {
        g_auto(Study) study = study_of(scenes[i]);
        const Viewport viewport = viewport_new(&study, &theme, (Rect){0, 0, 600, 600});
        Rect seen = rect_around(
            viewport_to_canvas(&viewport, subject_sample_along(study.solution.subject, 0).position),
            0, 0);
        for (int step = 0; step <= 400; step++) {
            const Sample sample = subject_sample_along(study.solution.subject,
                                                       study.solution.arc.segments * step / 400.0);
            seen = rect_include(seen, viewport_magnified(&viewport, &sample));
        }
        g_assert_true(rect_encloses(viewport.stage, seen));
        g_assert_cmpfloat(fmax(rect_width(seen), rect_height(seen)), >, 150);
    }
}

static void test_nine_extrema_at_one_degree(void)
{
    g_auto(Study) study = study_of("method=quartic alpha=1 segments=1");
    const Parameters breakpoints = quantity_breakpoints(study.solution.subject, QUANTITY_PHI, 0);
    g_assert_cmpint(breakpoints.count, ==, 9 + 8);
    for (int i = 0; i < breakpoints.count; i += 2) {
        const double phi =
            quantity_read(study.solution.subject, QUANTITY_PHI, 0, breakpoints.t[i]).error;
        g_assert_cmpfloat_with_epsilon(phi / study.solution.subject->analysis.max_phi,
                                       i % 4 == 0 ? 1 : -1, 1e-9);
    }
}

/* A rational quadratic is at the angle 2 atan(u tan(θ/4)) from its middle, where u = 2t − 1. */
static void test_rational_is_not_uniform(void)
{
    g_auto(Study) study = study_of("method=rational segments=3");
    const double theta = 2 * G_PI / 3;
    const double k = tan(theta / 4);
    const double u = sqrt(4 * k / theta - 1) / k;
    g_assert_cmpfloat_with_epsilon(quantity_range(study.solution.subject, QUANTITY_DRIFT).high,
                                   (2 * atan(u * k) - u * theta / 2) * 180 / G_PI, 1e-9);
    g_assert_cmpfloat_with_epsilon(quantity_range(study.solution.subject, QUANTITY_SPEED).high,
                                   4 * k / theta - 1, 1e-12);
}

static void assert_detail(const char *settings, Quantity quantity, const char *detail)
{
    const Theme theme = theme_new(&(Appearance){.text_scale = 1}, 1360, 700);
    g_auto(Study) study = study_of(settings);
    const SignalPlot plot = signal_plot_new(&study, &theme, (Rect){0, 0, 600, 200}, quantity);
    g_assert_cmpstr(signal_heading_detail(&plot).text, ==, detail);
}

static void test_headings_are_true(void)
{
    assert_detail("", QUANTITY_PHI, "= x² + y² − 1");
    assert_detail("ratio=0.5", QUANTITY_PHI, "= x² + (y/0.5)² − 1");
    assert_detail("ratio=0.75 radius=4", QUANTITY_PHI, "= (x/4)² + (y/3)² − 1");
    assert_detail("radius=4 scale=log", QUANTITY_RADIAL, "radial error, at radius 1, log scale");

    g_auto(Study) stub = study_of("method=custom handle=0 segments=1");
    assert_contains(readout_text(&stub).text, "does not cover the arc");
    assert_lacks(readout_text(&stub).text, "exact");
    g_assert_cmpstr(signal_heading_figure(&stub, QUANTITY_RADIAL).text, ==, "max |e| = 0");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/scales/ticks-are-round", test_ticks_are_round);
    g_test_add_func("/scales/opening-view", test_opening_view);
    g_test_add_func("/scales/valley-finer-than-a-double", test_valley_finer_than_a_double);
    g_test_add_func("/scales/exact-is-said", test_exact_is_said);
    g_test_add_func("/scales/axes-hold-still", test_axes_hold_still);
    g_test_add_func("/scales/view-fits", test_view_fits);
    g_test_add_func("/scales/nine-extrema-at-one-degree", test_nine_extrema_at_one_degree);
    g_test_add_func("/scales/rational-is-not-uniform", test_rational_is_not_uniform);
    g_test_add_func("/scales/headings-are-true", test_headings_are_true);
    return g_test_run();
}
