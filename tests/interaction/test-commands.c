/* Keys, commands and controls: what they do, and what is said where they do not apply. */
#include "driver.h"
#include "geometry/methods/method.h"
#include "interaction/remedy.h"
#include "interaction/sliders.h"
#include "support.h"

#define QUARTER "path=M9,0C9,5,5,9,0,9"

static void test_names_are_unique(void)
{
    for (int i = 0; i < commands_count(); i++)
        g_assert_true(commands_find(commands_at(i)->name) == commands_at(i));
}

static void test_each_page_has_its_key(void)
{
    g_autoptr(Driver) driver = driver_new("page=weights");
    for (Page page = 0; page < PAGE_COUNT; page++) {
        driver_keys(driver, phrase("alt+%d", page + 1).text);
        g_assert_cmpint(driver->study->scene.page, ==, page);
    }
    g_assert_false(interaction_command(driver->interaction, "page", "nonsense", 0));
}

static void test_keys_yield_to_the_focus(void)
{
    g_autoptr(Driver) driver = driver_new("");
    driver->focus = FOCUS_TEXT;
    g_assert_false(driver_keys(driver, "n") || driver_keys(driver, "ctrl+z") ||
                   driver_keys(driver, "Escape"));
    g_assert_true(driver_keys(driver, "ctrl+o"));
    g_assert_cmpstr(driver->request.text, ==, "open");

    driver->focus = FOCUS_BUTTON;
    g_assert_false(driver_keys(driver, "space"));
    driver->focus = FOCUS_POPOVER;
    g_assert_false(driver_keys(driver, "Escape"));
    g_assert_cmpuint(driver->changes, ==, 0);

    /* Some keyboards need Shift for a digit. */
    driver_keys(driver, "shift+1");
    g_assert_cmpint(driver->study->scene.panel, ==, PANEL_CURVE);
}

static void test_a_key_says_why_not(void)
{
    static const char *const cases[][3] = {
        {"", "v", "No drawing is open"},
        {"", "ctrl+s", "No lecture is open"},
        {"", "BackSpace", "This curve is a method’s already"},
        {"", "b", "That works only while presenting"},
        {"panel=radial", "plus", "That changes nothing in this view"},
        {"method=quartic", "r", "The peaks are level already"},
        {"method=chords", "D", "This is the lowest degree"},
        {"method=best degree=9", "d", "This is the highest degree"},
        {"method=rational", "D", "The degree of a curve with weights cannot be lowered"},
        {"method=rational", "r", "The zeros of this curve cannot be chosen"},
        {"method=rational segments=1", "d", "There is no curve to reshape"},
        {QUARTER, "a", "A drawing’s arc has its own place, size and angles"},
        {QUARTER, "d", "The drawing’s own curve cannot be reshaped"},
        {"path=M0,0H9", "n", "No arc of the drawing is chosen"},
        {"path=M0,0H9", "v", "No arc of the drawing is chosen"},
        {"", "ctrl+z", ""},
        {"", "Page_Down", ""},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(Driver) driver = driver_new(cases[i][0]);
        g_assert_true(driver_keys(driver, cases[i][1]));
        g_assert_cmpstr(driver->message.text, ==, cases[i][2]);
        g_assert_cmpuint(driver->changes, ==, 0);
        g_assert_cmpstr(driver->request.text, ==, "");
    }
}

static void test_controls_follow_the_method(void)
{
    g_autoptr(Driver) driver = driver_new("");
    for (int stop = 1 - METHOD_COUNT; stop < METHOD_COUNT; stop++) {
        const MethodId method = method_at_stop(abs(stop));
        interaction_slide(driver->interaction, CONTROL_METHOD, abs(stop), 0);
        const Study *study = driver->study;
        g_assert_cmpint(study->scene.arc.method, ==, method);
        g_assert_true(control_is_shown(study, CONTROL_DEGREE) ==
                      (method == METHOD_BEST || method == METHOD_SPLINE));
        g_assert_true(control_is_shown(study, CONTROL_ENDS) == (method == METHOD_BEST));
        g_assert_true(control_is_shown(study, CONTROL_HANDLE) == (method == METHOD_CUSTOM));
        g_assert_true(control_is_shown(study, CONTROL_RHO) == (method == METHOD_SCALED));
    }
}

static void test_a_control_that_does_not_apply_does_nothing(void)
{
    g_autoptr(Driver) driver = driver_new(QUARTER);
    interaction_slide(driver->interaction, CONTROL_RATIO, 1, 0);
    interaction_slide(driver->interaction, CONTROL_DEGREE, 7, 0);
    g_assert_false(interaction_type(driver->interaction, CONTROL_RADIUS, "5"));
    driver_command(driver, "motion", "alpha");
    assert_contains(driver->message.text, "its own place, size and angles");
    g_assert_cmpuint(driver->changes, ==, 0);
    g_assert_cmpstr(control_text(driver->study, CONTROL_RADIUS).text, ==, "9");
}

static void test_a_held_slider_is_one_step(void)
{
    g_autoptr(Driver) driver = driver_new("");
    interaction_hold_slider(driver->interaction, true);
    interaction_slide(driver->interaction, CONTROL_ALPHA, 200, 2);
    interaction_slide(driver->interaction, CONTROL_ALPHA, 91.4, 2);
    interaction_hold_slider(driver->interaction, false);
    g_assert_cmpfloat(driver->study->scene.arc.alpha, ==, 90);
    interaction_slide(driver->interaction, CONTROL_ALPHA, 91.4, 0);
    g_assert_cmpfloat(driver->study->scene.arc.alpha, ==, 91);

    driver_keys(driver, "ctrl+z");
    g_assert_cmpfloat(driver->study->scene.arc.alpha, ==, 90);
    driver_keys(driver, "ctrl+z");
    g_assert_cmpfloat(driver->study->scene.arc.alpha, ==, 360);
    g_assert_false(driver_can(driver, "undo"));
}

static void test_a_step_ends_a_sliders_drag(void)
{
    g_autoptr(Driver) driver = driver_new_on_lecture(plain_lecture(), 1);
    interaction_hold_slider(driver->interaction, true);
    interaction_slide(driver->interaction, CONTROL_ALPHA, 170, 0);
    driver_keys(driver, "Page_Down");
    interaction_slide(driver->interaction, CONTROL_ALPHA, 175, 0);
    g_assert_false(document_has_strayed(driver->interaction));
    interaction_hold_slider(driver->interaction, false);
    interaction_slide(driver->interaction, CONTROL_ALPHA, 175, 0);
    g_assert_cmpfloat(driver->study->scene.arc.alpha, ==, 175);
}

static void test_a_refused_value_changes_nothing(void)
{
    g_autoptr(Driver) driver = driver_new("");
    g_assert_false(interaction_type(driver->interaction, CONTROL_ALPHA, "wide"));
    assert_contains(driver->message.text, "“wide”");
    g_assert_cmpuint(driver->changes, ==, 0);
}

static void test_remedies(void)
{
    static const char *const cases[][2] = {
        {"method=rational segments=1", "Use 3 Segments"},
        {"method=best degree=2 ends=curvature", "Use Degree 3"},
        {"tolerance=1um", "Leave the Unit Out"},
        {"grid=0.1 tolerance=1e-9", "Leave the Grid Out"},
        {"method=chords tolerance=1e-9", "Use Osculating"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(Driver) driver = driver_new(cases[i][0]);
        g_assert_cmpstr(remedy_of(driver->study).label.text, ==, cases[i][1]);
        driver_command(driver, "remedy", NULL);
        g_assert_false(remedy_is_needed(driver->study));
    }
}

static void test_compare_and_lock(void)
{
    static const char *const pins[] = {"compare-midpoint", "compare-scaled", "compare-quartic"};
    g_autoptr(Driver) driver = driver_new("");
    const Study *study = driver->study;
    const double range = study->scales.half_range[QUANTITY_RADIAL];
    driver_keys(driver, "k n n n");
    g_assert_cmpfloat(study->scales.half_range[QUANTITY_RADIAL], ==, range);
    driver_keys(driver, "k");
    g_assert_cmpfloat(study->scales.half_range[QUANTITY_RADIAL], <, range / 10);

    for (size_t i = 0; i < G_N_ELEMENTS(pins); i++) {
        driver_command(driver, pins[i], NULL);
        g_assert_cmpint(study->scene.compared_count, ==, i + 1);
        g_assert_true(study->scene.logarithmic == (i == 2));
    }
    assert_contains(driver->message.text, "log scale");
    g_assert_false(driver_can(driver, "compare-best"));
    driver_command(driver, "compare-scaled", NULL);
    g_assert_true(driver_can(driver, "compare-best"));
}

/* Only the history keeps a drawing that was closed. */
static void test_drawings_in_use(void)
{
    g_autoptr(Driver) driver = driver_new("");
    g_assert_true(interaction_set(driver->interaction, "path", "M9 0C9 5 5 9 0 9"));
    driver_command(driver, "close-drawing", NULL);
    g_assert_cmpint(driver->study->solution.kind, ==, CURVE_OF_METHOD);
    driver_keys(driver, "ctrl+z");
    g_assert_cmpint(driver->study->solution.kind, ==, CURVE_OF_DRAWING);
    driver_keys(driver, "n");
    g_assert_cmpint(driver->study->solution.kind, ==, CURVE_REPLACEMENT);
    g_assert_cmpfloat_with_epsilon(driver->study->solution.truth.radius, 9, 1e-12);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/commands/names-are-unique", test_names_are_unique);
    g_test_add_func("/commands/each-page-has-its-key", test_each_page_has_its_key);
    g_test_add_func("/commands/keys-yield-to-the-focus", test_keys_yield_to_the_focus);
    g_test_add_func("/commands/a-key-says-why-not", test_a_key_says_why_not);
    g_test_add_func("/commands/controls-follow-the-method", test_controls_follow_the_method);
    g_test_add_func("/commands/control-does-not-apply",
                    test_a_control_that_does_not_apply_does_nothing);
    g_test_add_func("/commands/held-slider", test_a_held_slider_is_one_step);
    g_test_add_func("/commands/step-ends-a-sliders-drag", test_a_step_ends_a_sliders_drag);
    g_test_add_func("/commands/refused-value", test_a_refused_value_changes_nothing);
    g_test_add_func("/commands/remedies", test_remedies);
    g_test_add_func("/commands/compare-and-lock", test_compare_and_lock);
    g_test_add_func("/commands/drawings-in-use", test_drawings_in_use);
    return g_test_run();
}
