/* The pointer in the panels: the probe, drags of the geometry, zooming and playing. */
#include "geometry/measure/handle.h"
#include "harness.h"
#include "render/curve/viewport.h"
#include "render/pages/signal-plot.h"
#include "study/snap.h"

static ArcPanelView *view_of(ArcWindow *window, PanelId panel)
{
    return arc_stage_view(window->workspace.stage, panel);
}

static Viewport viewport_of(ArcWindow *window)
{
    const Press press = harness_press(window, PANEL_CURVE);
    return viewport_new(press.study, press.theme, press.area);
}

static Point on_canvas(ArcWindow *window, Point point)
{
    const Viewport viewport = viewport_of(window);
    return viewport_to_canvas(&viewport, point);
}

static guint checksum(ArcWindow *window, PanelId panel)
{
    cairo_surface_t *image = harness_pixels(view_of(window, panel));
    g_autoptr(GBytes) bytes = g_bytes_new_static(cairo_image_surface_get_data(image),
                                                 (size_t)cairo_image_surface_get_stride(image) *
                                                     cairo_image_surface_get_height(image));
    const guint sum = g_bytes_hash(bytes);
    cairo_surface_destroy(image);
    return sum;
}

static void test_one_probe_in_all_views(void)
{
    ArcWindow *window = harness_open(1360, 860, "");
    g_autoptr(Subject) solved = subject_ref(harness_study(window)->solution.subject);
    guint sums[PANEL_CURVATURE + 1];
    unsigned draws[PANEL_CURVATURE + 1];
    for (PanelId panel = 0; panel <= PANEL_CURVATURE; panel++) {
        sums[panel] = checksum(window, panel);
        draws[panel] = arc_panel_view_draws(view_of(window, panel));
    }
    const Press press = harness_press(window, PANEL_PHI);
    const SignalPlot plot = signal_plot_new(press.study, press.theme, press.area, QUANTITY_PHI);
    harness_point(window, view_of(window, PANEL_PHI), chart_point(&plot.chart, 2.5, 0));
    g_assert_cmpfloat_with_epsilon(interaction_probe(window->workspace.interaction), 2.5, 1e-12);
    g_assert_false(harness_can(window, "undo"));

    harness_drag(window, view_of(window, PANEL_CURVE), on_canvas(window, (Point){0.6, 0.8}),
                 on_canvas(window, (Point){-sqrt(0.5), sqrt(0.5)}));
    harness_point(window, window->workspace.controls, (Point){2, 2});
    g_assert_cmpfloat_with_epsilon(interaction_probe(window->workspace.interaction), 1.5, 0.005);
    for (PanelId panel = 0; panel <= PANEL_CURVATURE; panel++) {
        g_assert_cmpuint(checksum(window, panel), !=, sums[panel]);
        g_assert_cmpuint(arc_panel_view_draws(view_of(window, panel)), ==, draws[panel]);
    }
    g_assert_true(harness_study(window)->solution.subject == solved);

    harness_send(window, "key Escape");
    for (PanelId panel = 0; panel <= PANEL_CURVATURE; panel++)
        g_assert_cmpuint(checksum(window, panel), ==, sums[panel]);
    harness_close(window);
}

static void test_drag_the_end(void)
{
    ArcWindow *window = harness_open(1360, 860, "");
    harness_drag(window, view_of(window, PANEL_CURVE), on_canvas(window, (Point){1, 0}),
                 on_canvas(window, (Point){0, -1}));
    g_assert_cmpfloat(harness_study(window)->solution.arc.alpha, ==, 270);
    harness_act(window, "win.undo");
    g_assert_cmpfloat(harness_study(window)->solution.arc.alpha, ==, 360);
    g_assert_false(harness_can(window, "undo"));
    harness_close(window);
}

static void test_drag_a_handle(void)
{
    ArcWindow *window = harness_open(1360, 860, "");
    const Study *study = harness_study(window);
    const Point handle = on_canvas(window, (Point){1, study->solution.subject->handle});
    harness_drag(window, view_of(window, PANEL_CURVE), handle, on_canvas(window, (Point){1, 0.8}));
    g_assert_cmpint(study->solution.arc.method, ==, METHOD_CUSTOM);
    g_assert_cmpfloat_with_epsilon(study->solution.arc.handle, 0.8, 0.01);
    g_assert_cmpint(snap_method(&study->solution.arc), ==, METHOD_CUSTOM);
    harness_act(window, "win.undo");
    g_assert_cmpint(study->solution.arc.method, ==, METHOD_EQUIOSCILLATING);

    /* With Shift, some seventy pixels are the short way up to `midpoint`. */
    harness_send(window, "keydown shift");
    harness_drag(window, view_of(window, PANEL_CURVE), handle, point_add(handle, (Point){0, -68}));
    harness_send(window, "keyup shift");
    g_assert_cmpint(snap_method(&study->solution.arc), ==, METHOD_MIDPOINT);
    g_assert_cmpfloat(study->solution.arc.handle, ==,
                      handle_of_method(&study->solution.arc, METHOD_MIDPOINT));
    harness_close(window);
}

static void test_double_click_fills_the_view(void)
{
    ArcWindow *window = harness_open(1360, 860, "");
    g_object_set(gtk_settings_get_default(), "gtk-double-click-time", G_MAXINT / 4, NULL);
    harness_point(window, view_of(window, PANEL_RADIAL), (Point){300, 60});
    const double probe = interaction_probe(window->workspace.interaction);
    harness_send(window, "click --repeat 2 1");
    g_object_set(gtk_settings_get_default(), "gtk-double-click-time", 0, NULL);
    g_assert_cmpint(harness_study(window)->scene.panel, ==, PANEL_RADIAL);
    g_assert_cmpfloat(harness_study(window)->scene.probe, ==, probe);
    harness_close(window);
}

static void test_hidden_while_pressed(void)
{
    ArcWindow *window = harness_open(1360, 860, "");
    harness_point(window, view_of(window, PANEL_PHI), (Point){200, 55});
    harness_send(window, "mousedown 1");
    harness_send(window, "key 3");
    harness_send(window, "mouseup 1");
    g_assert_false(gtk_widget_get_mapped(GTK_WIDGET(view_of(window, PANEL_PHI))));
    g_assert_false(gtk_gesture_is_active(
        harness_controller(view_of(window, PANEL_PHI), GTK_TYPE_GESTURE_DRAG)));
    harness_close(window);
}

static void test_keys_reach_the_selected_ring(void)
{
    ArcWindow *window = harness_open(1360, 860, "method=quartic alpha=90 segments=1");
    const Point before = harness_study(window)->solution.subject->prototype.points[1];
    harness_send(window, "key p p");
    harness_hold_key(window, "Right", 5);
    const Point after = harness_study(window)->solution.subject->prototype.points[1];
    g_assert_cmpfloat(after.x, >, before.x + 0.03);
    g_assert_cmpfloat(after.y, ==, before.y);
    harness_close(window);
}

static void test_drag_in_the_valley(void)
{
    ArcWindow *window = harness_open(1360, 860, "page=handle");
    const Press press = harness_press(window, PANEL_VALLEY);
    const Rect frame = chart_frame(press.theme, press.area, true);
    const double edge = handle_of_method(&press.study->solution.arc, METHOD_MIDPOINT) +
                        press.study->scales.valley_width;
    harness_drag(window, view_of(window, PANEL_VALLEY), rect_centre(frame),
                 (Point){frame.right + 5, frame.top});
    g_assert_cmpint(press.study->solution.arc.method, ==, METHOD_CUSTOM);
    g_assert_cmpfloat_with_epsilon(press.study->solution.arc.handle, edge, 1e-12);
    harness_close(window);
}

static void test_zoom_about_the_pointer(void)
{
    ArcWindow *window = harness_open(1360, 860, "");
    const Point pointer = {200, 250};
    const Viewport before = viewport_of(window);
    harness_point(window, view_of(window, PANEL_CURVE), pointer);
    harness_send(window, "click --repeat 4 --delay 1 4");
    const Viewport after = viewport_of(window);
    g_assert_cmpfloat(after.zoom, >, 3);
    /* GTK carries the pointer in floats. */
    g_assert_cmpfloat(
        point_distance(viewport_to_canvas(&after, viewport_from_canvas(&before, pointer)), pointer),
        <, 1e-3);

    harness_drag(window, view_of(window, PANEL_CURVE), pointer, point_add(pointer, (Point){60, 0}));
    g_assert_cmpfloat_with_epsilon((after.centre.x - viewport_of(window).centre.x) * after.scale,
                                   60, 1e-3);
    g_signal_emit_by_name(harness_controller(view_of(window, PANEL_CURVE), GTK_TYPE_GESTURE_ZOOM),
                          "scale-changed", 2.0);
    g_assert_cmpfloat(viewport_of(window).zoom, ==, 2 * after.zoom);
    harness_send(window, "key --repeat 32 --delay 1 plus");
    g_assert_cmpfloat(viewport_of(window).zoom, ==, SCENE_MAX_ZOOM);
    harness_send(window, "key w");
    while (harness_study(window)->scene.look == LOOK_AT)
        harness_settle(window);
    g_assert_cmpint(harness_study(window)->scene.look, ==, LOOK_WORST);
    g_assert_cmpfloat(viewport_of(window).gain, ==, 1);
    harness_send(window, "key 0");
    while (harness_study(window)->scene.look != LOOK_FIT)
        harness_settle(window);
    g_assert_cmpfloat(viewport_of(window).scale, ==, before.scale);
    harness_close(window);
}

static void test_play_and_fly(void)
{
    ArcWindow *window = harness_open(1024, 600, "");
    const Scene *scene = &harness_study(window)->scene;
    harness_send(window, "key space");
    g_assert_true(interaction_is_playing(window->workspace.interaction));
    while (!(scene->probe > 0.02))
        harness_settle(window);
    harness_send(window, "key space");
    g_assert_false(interaction_is_playing(window->workspace.interaction));
    harness_act(window, "win.undo");
    g_assert_true(isnan(scene->probe));

    gtk_widget_activate_action(GTK_WIDGET(window), "win.motion", "s", "alpha");
    while (scene->arc.alpha > 357)
        harness_settle(window);
    harness_act(window, "win.undo");
    g_assert_false(interaction_is_playing(window->workspace.interaction));
    g_assert_cmpfloat(scene->arc.alpha, ==, 360);

    gtk_widget_activate_action(GTK_WIDGET(window), "win.worst", NULL);
    g_assert_cmpint(interaction_motion(window->workspace.interaction), ==, MOTION_FLIGHT);
    while (scene->look != LOOK_WORST)
        harness_settle(window);
    harness_act(window, "win.undo");
    g_assert_cmpint(scene->look, ==, LOOK_FIT);
    harness_close(window);
}

static void test_style_and_text_size_apply_to_the_panels(void)
{
    ArcWindow *window = harness_open(1360, 860, "");
    const Theme *theme = harness_press(window, PANEL_PHI).theme;
    const Theme usual = *theme;
    int dpi;
    g_object_get(gtk_settings_get_default(), "gtk-xft-dpi", &dpi, NULL);
    gtk_widget_activate_action(GTK_WIDGET(window), "win.style", "s", "dark");
    g_object_set(gtk_settings_get_default(), "gtk-xft-dpi", 120 * 1024, NULL);
    harness_settle(window);
    g_assert_cmphex(theme->paper, !=, usual.paper);
    g_assert_cmpfloat(theme->em, >, 1.15 * usual.em);
    g_object_set(gtk_settings_get_default(), "gtk-xft-dpi", dpi, NULL);
    gtk_widget_activate_action(GTK_WIDGET(window), "win.style", "s", "system");
    harness_close(window);
}

static void test_panels_are_named_and_described(void)
{
    ArcWindow *window = harness_open(1024, 600, "");
    gtk_test_accessible_assert_property(view_of(window, PANEL_RADIAL),
                                        GTK_ACCESSIBLE_PROPERTY_LABEL, "Plot of the radial error");
    gtk_test_accessible_assert_property(
        view_of(window, PANEL_RADIAL), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
        "max |e| = 1.961×10⁻⁴. Within each segment, extrema: 3; zeros: 2.");
    gtk_widget_grab_focus(GTK_WIDGET(view_of(window, PANEL_RADIAL)));
    harness_send(window, "key Right Right Right Tab Return");
    g_assert_cmpfloat(interaction_probe(window->workspace.interaction), ==, 0.05);
    g_assert_cmpint(harness_study(window)->scene.panel, ==, PANEL_CURVATURE);
    harness_close(window);
}

/* GTK 4.8 has no fractional scale, so the panel is handed one. */
static void test_fractional_scale(void)
{
    ArcWindow *window = harness_open(1024, 600, "");
    ArcPanelView *view = arc_stage_view(window->workspace.stage, PANEL_RADIAL);
    const Press press = harness_press(window, PANEL_RADIAL);
    Theme theme = *press.theme;
    theme.density = 1.25;
    arc_panel_view_set_theme(view, &theme);

    GtkSnapshot *snapshot = gtk_snapshot_new();
    GTK_WIDGET_GET_CLASS(view)->snapshot(GTK_WIDGET(view), snapshot);
    g_autoptr(GskRenderNode) node = gtk_snapshot_free_to_node(snapshot);
    graphene_rect_t bounds;
    gsk_render_node_get_bounds(node, &bounds);
    g_assert_cmpfloat_with_epsilon(1.25 * bounds.size.width, ceil(1.25 * press.area.right) + 1,
                                   1e-3);
    g_assert_true(graphene_rect_contains_rect(
        &bounds, &GRAPHENE_RECT_INIT(0, 0, (float)press.area.right, (float)press.area.bottom)));
    harness_close(window);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    harness_init();
    g_test_add_func("/panels/one-probe-in-all-views", test_one_probe_in_all_views);
    g_test_add_func("/panels/drag-the-end", test_drag_the_end);
    g_test_add_func("/panels/drag-a-handle", test_drag_a_handle);
    g_test_add_func("/panels/double-click", test_double_click_fills_the_view);
    g_test_add_func("/panels/hidden-while-pressed", test_hidden_while_pressed);
    g_test_add_func("/panels/keys-reach-the-selected-ring", test_keys_reach_the_selected_ring);
    g_test_add_func("/panels/drag-in-the-valley", test_drag_in_the_valley);
    g_test_add_func("/panels/zoom-about-the-pointer", test_zoom_about_the_pointer);
    g_test_add_func("/panels/play-and-fly", test_play_and_fly);
    g_test_add_func("/panels/style-and-text-size", test_style_and_text_size_apply_to_the_panels);
    g_test_add_func("/panels/named-and-described", test_panels_are_named_and_described);
    g_test_add_func("/panels/fractional-scale", test_fractional_scale);
    return g_test_run();
}
