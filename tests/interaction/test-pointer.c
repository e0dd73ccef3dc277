/* The pointer and the arrow keys in the panels, and what happens when something cuts into a drag.
 */
#include "driver.h"
#include "render/pages/signal-plot.h"
#include "study/camera.h"
#include "support.h"

static Point start_dragging_a_handle(Driver *driver)
{
    const Point ring = driver_ring(driver, PANEL_CURVE, GRIP_POINT, 1);
    g_assert_cmpint(interaction_hover(driver->interaction, PANEL_CURVE, ring), ==, CURSOR_GRAB);
    interaction_press(driver->interaction, PANEL_CURVE, ring, BUTTON_MAIN);
    interaction_move(driver->interaction, point_add(ring, (Point){0, -30}), 0);
    g_assert_cmpint(driver->study->scales.held, ==, HOLD_ALL);
    return ring;
}

static void test_hovering_is_no_edit(void)
{
    g_autoptr(Driver) driver = driver_new("");
    const Press press = driver_press(driver, PANEL_PHI);
    const SignalPlot plot = signal_plot_new(press.study, press.theme, press.area, QUANTITY_PHI);
    g_assert_cmpint(
        interaction_hover(driver->interaction, PANEL_PHI, chart_point(&plot.chart, 2.5, 0)), ==,
        CURSOR_PROBE);
    g_assert_cmpfloat_with_epsilon(interaction_probe(driver->interaction), 2.5, 1e-12);
    interaction_leave(driver->interaction, PANEL_PHI);
    g_assert_true(isnan(interaction_probe(driver->interaction)));
    g_assert_cmpuint(driver->changes, ==, CHANGED_PROBE | CHANGED_POINTER);
}

/* The ring belonged to the scene that has gone, so the rest of the drag must leave the new one be.
 */
static void test_a_step_or_an_undo_ends_the_drag(void)
{
    static const char *const keys[] = {"Page_Down", "ctrl+z", "ctrl+r"};
    for (size_t i = 0; i < G_N_ELEMENTS(keys); i++) {
        g_autoptr(Driver) driver = driver_new_on_lecture(plain_lecture(), 1);
        const Point ring = start_dragging_a_handle(driver);
        driver_keys(driver, keys[i]);
        g_assert_cmpint(driver->study->scales.held, ==, HOLD_NOTHING);
        driver->changes = 0;
        interaction_move(driver->interaction, point_add(ring, (Point){0, -60}), 0);
        interaction_release(driver->interaction);
        g_assert_cmpuint(driver->changes, ==, 0);
    }
}

static void test_a_drag_ends_with_its_panel(void)
{
    g_autoptr(Driver) driver = driver_new("");
    start_dragging_a_handle(driver);
    driver_keys(driver, "3");
    g_assert_cmpint(driver->study->scales.held, ==, HOLD_NOTHING);
}

static void test_a_pause_ends_a_burst_of_the_wheel(void)
{
    static const double times[] = {10, 10.5, 11, 12, 12.1};
    g_autoptr(Driver) driver = driver_new("");
    for (size_t i = 0; i < G_N_ELEMENTS(times); i++)
        g_assert_true(interaction_scroll(driver->interaction, PANEL_CURVE, -1, times[i]));
    g_assert_false(interaction_scroll(driver->interaction, PANEL_PHI, -1, 13));
    g_assert_cmpfloat_with_epsilon(camera_zoom(driver->study), pow(1.6, 5), 1e-9);
    driver_keys(driver, "ctrl+z");
    g_assert_cmpfloat_with_epsilon(camera_zoom(driver->study), pow(1.6, 3), 1e-9);
    driver_keys(driver, "ctrl+z");
    g_assert_cmpfloat(camera_zoom(driver->study), ==, 1);
}

static Scene after_arrow(const char *settings, PanelId panel, const char *key)
{
    g_autoptr(Driver) driver = driver_new(settings);
    driver->focus = FOCUS_PANEL;
    driver->focused_panel = panel;
    g_assert_true(driver_keys(driver, key));
    return driver->study->scene;
}

static void test_each_panel_has_its_arrows(void)
{
    g_assert_cmpfloat(after_arrow("probe=1", PANEL_RADIAL, "Right").probe, ==, 1.025);
    g_assert_cmpfloat(after_arrow("probe=1", PANEL_CURVE, "Left").probe, ==, 0.975);
    g_assert_cmpfloat(after_arrow("zoom=4 look=0;0", PANEL_CURVE, "Right").look_at.x, >, 0);
    g_assert_cmpint(after_arrow("page=convergence", PANEL_SLOPES, "Right").arc.segments, ==, 5);
    g_assert_cmpfloat(
        after_arrow("page=handle method=custom handle=0.551", PANEL_VALLEY, "Left").arc.handle, <,
        0.551);
    g_assert_cmpfloat(after_arrow("page=weights", PANEL_CONE, "Down").turn.y, ==, 26);
    g_assert_cmpint(after_arrow("", PANEL_PHI, "Return").panel, ==, PANEL_PHI);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/pointer/hovering-is-no-edit", test_hovering_is_no_edit);
    g_test_add_func("/pointer/step-or-undo-ends-the-drag", test_a_step_or_an_undo_ends_the_drag);
    g_test_add_func("/pointer/drag-ends-with-its-panel", test_a_drag_ends_with_its_panel);
    g_test_add_func("/pointer/pause-ends-a-burst", test_a_pause_ends_a_burst_of_the_wheel);
    g_test_add_func("/pointer/each-panel-has-its-arrows", test_each_panel_has_its_arrows);
    return g_test_run();
}
