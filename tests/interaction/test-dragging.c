/* How a drag explains itself, how it is geared, where it leaves its ring, and the ways back. */
#include "driver.h"
#include "geometry/methods/method.h"
#include "interaction/grips.h"
#include "interaction/hints.h"
#include "interaction/sliders.h"
#include "render/curve/viewport.h"
#include "support.h"

typedef struct {
    const char *settings;
    PanelId panel;
    GripKind kind;
    int index;
    Point pull;
    const char *action;
    const char *control; /* NULL if Ctrl makes no difference */
} RingCase;

static const RingCase rings[] = {
    {"", PANEL_CURVE, GRIP_POINT, 1, {0, -80}, "handle length L", "alone"},
    {"method=quartic alpha=90 segments=1",
     PANEL_CURVE,
     GRIP_POINT,
     1,
     {-50, 30},
     "P₁ and its mirror",
     "alone"},
    {"method=quartic alpha=90 segments=1 drag=alone",
     PANEL_CURVE,
     GRIP_POINT,
     2,
     {40, 0},
     "P₂ alone",
     "symmetry"},
    {"alpha=180", PANEL_CURVE, GRIP_ARC_END, 0, {150, -200}, "angle α", NULL},
    {"alpha=90 segments=1", PANEL_PHI, GRIP_ZERO, 2, {-60, 0}, "zero of φ", NULL},
    {"method=rational alpha=120 segments=1 page=weights",
     PANEL_CONE,
     GRIP_WEIGHT,
     1,
     {75, -28},
     "w₁",
     NULL},
    {"alpha=90 segments=1 page=handle",
     PANEL_COEFFICIENTS,
     GRIP_COEFFICIENT,
     0,
     {0, -70},
     "b, K and L",
     NULL},
};

static Point ring_of(const Driver *driver, const RingCase *ring)
{
    return driver_ring(driver, ring->panel, ring->kind, ring->index);
}

static Point hold_and_pull(Driver *driver, const RingCase *ring)
{
    const Point from = ring_of(driver, ring);
    interaction_press(driver->interaction, ring->panel, from, BUTTON_MAIN);
    for (int i = 1; i <= 4; i++)
        interaction_move(driver->interaction, point_along(from, ring->pull, i / 4.0), 0);
    return from;
}

static void test_rings_light_up_and_say_what_they_do(void)
{
    for (size_t i = 0; i < G_N_ELEMENTS(rings); i++) {
        g_autoptr(Driver) driver = driver_new(rings[i].settings);
        const Point at = ring_of(driver, &rings[i]);
        interaction_hover(driver->interaction, rings[i].panel, point_add(at, (Point){2, 6}));
        const LitRing lit = interaction_lit_ring(driver->interaction, rings[i].panel);
        g_assert_cmpint(lit.ring.grip.kind, ==, rings[i].kind);
        g_assert_cmpfloat(point_distance(lit.ring.at, at), ==, 0);

        const Hint hint = interaction_hint(driver->interaction);
        assert_contains(hint.action.text, rings[i].action);
        assert_contains(hint.more.text, "Shift");
        if (rings[i].control != NULL)
            assert_contains(hint.more.text, rings[i].control);
        else
            assert_lacks(hint.more.text, "Ctrl");

        interaction_leave(driver->interaction, rings[i].panel);
        g_assert_cmpint(interaction_lit_ring(driver->interaction, rings[i].panel).ring.grip.kind,
                        ==, GRIP_NONE);
        g_assert_cmpstr(interaction_hint(driver->interaction).more.text, ==, "");
    }
}

static void test_rings_stay_where_they_are_released(void)
{
    for (size_t i = 0; i < G_N_ELEMENTS(rings); i++) {
        g_autoptr(Driver) driver = driver_new(rings[i].settings);
        const Point from = hold_and_pull(driver, &rings[i]);
        const Point held = ring_of(driver, &rings[i]);
        g_assert_cmpfloat(point_distance(held, from), >, 0.7 * point_length(rings[i].pull));
        interaction_release(driver->interaction);
        g_assert_cmpfloat(point_distance(ring_of(driver, &rings[i]), held), <, 1e-9);
    }
}

static void test_the_view_is_fitted_again_later(void)
{
    static const char *const keys[] = {"0", "a A"};
    for (size_t i = 0; i < G_N_ELEMENTS(keys); i++) {
        g_autoptr(Driver) driver = driver_new(rings[3].settings);
        const Box before = driver->study->scales.bounds;
        hold_and_pull(driver, &rings[3]);
        interaction_release(driver->interaction);
        driver_keys(driver, keys[i]);
        g_assert_cmpfloat(box_extent(driver->study->scales.bounds), <, 0.8 * box_extent(before));
    }
}

static void test_escape_cancels_a_drag(void)
{
    for (size_t i = 0; i < G_N_ELEMENTS(rings); i++) {
        g_autoptr(Driver) driver = driver_new(rings[i].settings);
        driver_keys(driver, "t ctrl+z");
        const Scene before = driver->study->scene;
        const double range = driver->study->scales.half_range[QUANTITY_RADIAL];
        const Point from = hold_and_pull(driver, &rings[i]);
        assert_contains(interaction_hint(driver->interaction).more.text, "Esc");
        g_assert_false(scene_equal(&driver->study->scene, &before));

        driver_keys(driver, "Escape");
        interaction_move(driver->interaction, point_add(from, (Point){9, 9}), 0);
        interaction_release(driver->interaction);
        g_assert_true(scene_equal(&driver->study->scene, &before));
        g_assert_cmpfloat(driver->study->scales.half_range[QUANTITY_RADIAL], ==, range);
        g_assert_cmpfloat(point_distance(ring_of(driver, &rings[i]), from), ==, 0);
        g_assert_false(driver_can(driver, "undo"));
        driver_command(driver, "redo", NULL);
        g_assert_cmpfloat(driver->study->scene.probe, >=, 0);
    }
}

static void test_escape_cancels_a_slider(void)
{
    g_autoptr(Driver) driver = driver_new("");
    interaction_hold_slider(driver->interaction, true);
    interaction_slide(driver->interaction, CONTROL_ALPHA, 100, 0);
    driver_keys(driver, "Escape");
    interaction_slide(driver->interaction, CONTROL_ALPHA, 90, 0);
    g_assert_cmpfloat(driver->study->scene.arc.alpha, ==, 360);
    g_assert_false(driver_can(driver, "undo"));
}

/* Pixel by pixel, and with no Shift. */
static void check_exercise(const char *lesson, PanelId panel, GripKind kind, int index)
{
    g_autoptr(Driver) driver = driver_new_on_lesson(lesson, LAST_SCENE);
    const Point from = driver_ring(driver, panel, kind, index);
    interaction_press(driver->interaction, panel, from, BUTTON_MAIN);
    int passing = 0;
    int on_scale = 0;
    for (int pixels = 1; pixels <= 200; pixels++) {
        interaction_move(driver->interaction, point_add(from, (Point){0, pixels}), 0);
        passing += study_meets_target(driver->study);
        on_scale += !study_is_off_scale(driver->study, QUANTITY_RADIAL);
    }
    g_test_message("%s: %d pixels pass, and %d are on the scale", lesson, passing, on_scale);
    g_assert_cmpint(passing, >=, 15);
    g_assert_cmpint(on_scale, >=, 100);
}

static void test_exercises_take_a_movement_of_the_hand(void)
{
    check_exercise("no-polynomial.arcscope", PANEL_CURVE, GRIP_POINT, 1);
    check_exercise("proof.arcscope", PANEL_COEFFICIENTS, GRIP_COEFFICIENT, 0);
}

/* Straight towards the answer, which does not lie where the error falls fastest. */
static void test_a_free_point_reaches_its_target_at_an_even_pace(void)
{
    g_autoptr(Driver) driver = driver_new_on_lesson("bezier.arcscope", LAST_SCENE);
    const Point from = driver_ring(driver, PANEL_CURVE, GRIP_POINT, 1);
    const Point answer = {1, 0.552};
    const Point way = point_sub(answer, driver->study->solution.arc.free.points[1]);
    const Point pixel = point_scale((Point){way.x, -way.y}, 1 / hypot(way.x, way.y));
    interaction_press(driver->interaction, PANEL_CURVE, from, BUTTON_MAIN);
    int passing = 0;
    for (int pixels = 1; pixels <= 250; pixels++) {
        interaction_move(driver->interaction, point_add(from, point_scale(pixel, pixels)), 0);
        passing += study_meets_target(driver->study);
    }
    g_test_message("%d pixels pass", passing);
    g_assert_cmpint(passing, >=, 5);
}

static void test_a_geared_drag_goes_far_and_comes_back(void)
{
    g_autoptr(Driver) driver = driver_new_on_lecture(plain_lecture(), 1);
    const double handle = study_handle(driver->study);
    const Press press = driver_press(driver, PANEL_CURVE);
    const double scale = viewport_new(press.study, press.theme, press.area).scale;
    const Point from = driver_ring(driver, PANEL_CURVE, GRIP_POINT, 1);
    interaction_press(driver->interaction, PANEL_CURVE, from, BUTTON_MAIN);
    interaction_move(driver->interaction, point_add(from, (Point){0, 400}), 0);
    g_assert_cmpfloat_with_epsilon(study_handle(driver->study), handle - 400 / scale, 1e-9);
    interaction_move(driver->interaction, from, 0);
    g_assert_cmpfloat(study_handle(driver->study), ==, handle);
}

static void test_a_locked_circle_keeps_its_size(void)
{
    g_autoptr(Driver) driver = driver_new("alpha=90 segments=1 method=midpoint gain=200 lock=5e-4");
    const double extent = box_extent(driver->study->scales.bounds);
    interaction_set(driver->interaction, "method", "custom");
    interaction_set(driver->interaction, "handle", "0.6");
    g_assert_true(study_is_off_scale(driver->study, QUANTITY_RADIAL));
    g_assert_cmpfloat(box_extent(driver->study->scales.bounds), ==, extent);
}

static void test_a_grid_says_why_nothing_drags(void)
{
    g_autoptr(Driver) driver = driver_new("method=free grid=0.01");
    interaction_hover(driver->interaction, PANEL_CURVE, (Point){100, 100});
    assert_contains(interaction_hint(driver->interaction).action.text, "grid");
    assert_lacks(controls_describe(driver->study).summary.text, "drag any ring");
    driver_command(driver, "no-grid", NULL);
    assert_contains(controls_describe(driver->study).summary.text, "drag any ring");
}

static void leave_by_handle(Driver *driver)
{
    hold_and_pull(driver, &rings[0]);
    interaction_release(driver->interaction);
}

static void leave_by_degree(Driver *driver)
{
    driver_command(driver, "lower", NULL);
}

static void leave_by_zeros(Driver *driver)
{
    driver_command(driver, "add-zeros", NULL);
}

static void leave_by_weights(Driver *driver)
{
    g_assert_true(interaction_type(driver->interaction, CONTROL_WEIGHTS, "1 2 2 1"));
}

static void leave_by_exact_quadratic(Driver *driver)
{
    driver_command(driver, "exact", "quadratic");
}

static void leave_by_slider(Driver *driver)
{
    interaction_hold_slider(driver->interaction, true);
    for (int stop = 0; stop <= method_stop(METHOD_CUSTOM); stop++)
        interaction_slide(driver->interaction, CONTROL_METHOD, stop, 0);
    interaction_hold_slider(driver->interaction, false);
}

static void test_one_way_back(void)
{
    static void (*const ways[])(Driver *) = {leave_by_handle,          leave_by_degree,
                                             leave_by_zeros,           leave_by_weights,
                                             leave_by_exact_quadratic, leave_by_slider};
    for (size_t i = 0; i < G_N_ELEMENTS(ways); i++) {
        g_autoptr(Driver) driver = driver_new("method=minimax alpha=270 segments=3");
        g_assert_false(driver_can(driver, "back"));
        ways[i](driver);
        driver_keys(driver, "n n");
        /* A method that is chosen and undone does not become the origin. */
        driver_command(driver, "method", "chords");
        driver_keys(driver, "ctrl+z");
        g_assert_cmpint(interaction_origin(driver->interaction), ==, METHOD_MINIMAX);
        driver_command(driver, "back", NULL);
        const Arc *arc = &driver->study->solution.arc;
        g_assert_true(arc->method == METHOD_MINIMAX && arc->segments == 3 && arc->alpha == 270);
        g_assert_false(driver_can(driver, "back"));
    }
}

static void test_back_to_the_tolerance_and_to_rho(void)
{
    g_autoptr(Driver) fewest = driver_new("tolerance=1e-5");
    driver_keys(fewest, "l BackSpace");
    g_assert_true(fewest->study->scene.fewest);

    g_autoptr(Driver) scaled = driver_new("method=scaled segments=3");
    interaction_slide(scaled->interaction, CONTROL_RHO, 0.5, 0);
    driver_keys(scaled, "n n");
    g_assert_cmpint(interaction_origin(scaled->interaction), ==, METHOD_SCALED);
    driver_command(scaled, "back", NULL);
    g_assert_true(isnan(scaled->study->scene.arc.rho));
    g_assert_cmpint(scaled->study->scene.arc.segments, ==, 3);
}

static void test_an_exercise_offers_no_way_back(void)
{
    g_autoptr(Driver) driver = driver_new_on_lecture(plain_lecture(), 1);
    driver_keys(driver, "f");
    g_assert_true(interaction_curve_is_given(driver->interaction));
    driver_command(driver, "method", "midpoint");
    driver_keys(driver, "f");
    g_assert_false(interaction_curve_is_given(driver->interaction));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/dragging/rings-light-up-and-say-what-they-do",
                    test_rings_light_up_and_say_what_they_do);
    g_test_add_func("/dragging/rings-stay-where-they-are-released",
                    test_rings_stay_where_they_are_released);
    g_test_add_func("/dragging/the-view-is-fitted-again-later",
                    test_the_view_is_fitted_again_later);
    g_test_add_func("/dragging/escape-cancels-a-drag", test_escape_cancels_a_drag);
    g_test_add_func("/dragging/escape-cancels-a-slider", test_escape_cancels_a_slider);
    g_test_add_func("/dragging/exercises-take-a-movement-of-the-hand",
                    test_exercises_take_a_movement_of_the_hand);
    g_test_add_func("/dragging/a-free-point-reaches-its-target-at-an-even-pace",
                    test_a_free_point_reaches_its_target_at_an_even_pace);
    g_test_add_func("/dragging/a-geared-drag-goes-far-and-comes-back",
                    test_a_geared_drag_goes_far_and_comes_back);
    g_test_add_func("/dragging/a-locked-circle-keeps-its-size",
                    test_a_locked_circle_keeps_its_size);
    g_test_add_func("/dragging/a-grid-says-why-nothing-drags", test_a_grid_says_why_nothing_drags);
    g_test_add_func("/dragging/one-way-back", test_one_way_back);
    g_test_add_func("/dragging/back-to-the-tolerance-and-to-rho",
                    test_back_to_the_tolerance_and_to_rho);
    g_test_add_func("/dragging/an-exercise-offers-no-way-back",
                    test_an_exercise_offers_no_way_back);
    return g_test_run();
}
