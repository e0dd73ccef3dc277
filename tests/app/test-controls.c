/* The sliders, entries and keys of the real window, worked through the X server. */
#include <string.h>

#include "app/common/toaster.h"
#include "geometry/methods/method.h"
#include "harness.h"
#include "interaction/commands.h"
#include "render/chart/chart.h"
#include "render/curve/viewport.h"

static void assert_arc(ArcWindow *window, MethodId method, double alpha, int segments)
{
    const Arc *arc = &harness_study(window)->solution.arc;
    g_assert_cmpint(arc->method, ==, method);
    g_assert_cmpfloat(arc->alpha, ==, alpha);
    g_assert_cmpint(arc->segments, ==, segments);
}

static void drag_slider(ArcWindow *window, const char *id, double value)
{
    GtkRange *slider = harness_find(window, id);
    harness_drag(window, slider, harness_slider_point(slider, gtk_range_get_value(slider)),
                 harness_slider_point(slider, value));
}

static Colour pixel_at(cairo_surface_t *image, Point at)
{
    const guint32 *pixels = (const void *)cairo_image_surface_get_data(image);
    return pixels[(int)at.y * (cairo_image_surface_get_stride(image) / 4) + (int)at.x] & 0xffffff;
}

/* Whether the curve view has the curve's colour at this angle of the circle. */
static bool curve_is_at(ArcWindow *window, double degrees)
{
    ArcPanelView *view = arc_stage_view(window->workspace.stage, PANEL_CURVE);
    const Press press = harness_press(window, PANEL_CURVE);
    const Viewport viewport = viewport_new(press.study, press.theme, press.area);
    cairo_surface_t *image = harness_pixels(view);
    const Colour colour =
        pixel_at(image, viewport_to_canvas(&viewport,
                                           true_arc_point(&press.study->solution.truth, degrees)));
    cairo_surface_destroy(image);
    return colour == press.theme->curve;
}

/* Counts the patches of a colour along a level line of the plot of e. */
static int count_lobes(ArcWindow *window, bool inside)
{
    ArcPanelView *view = arc_stage_view(window->workspace.stage, PANEL_RADIAL);
    const Press press = harness_press(window, PANEL_RADIAL);
    const Rect frame = chart_frame(press.theme, press.area, false);
    const Colour tint = theme_fade(press.theme, inside ? press.theme->inside : press.theme->outside,
                                   press.theme->tint);
    cairo_surface_t *image = harness_pixels(view);
    int lobes = 0;
    int since_tint = G_MAXINT / 2;
    for (int x = (int)frame.left; x < frame.right; x++) {
        const bool tinted =
            pixel_at(image, (Point){x, rect_centre(frame).y + (inside ? 5 : -5)}) == tint;
        /* A line of the grid does not end a lobe. */
        lobes += tinted && since_tint > 2;
        since_tint = tinted ? 0 : since_tint + 1;
    }
    cairo_surface_destroy(image);
    return lobes;
}

static void test_sliders_move_state_and_pixels(void)
{
    ArcWindow *window = harness_open(1360, 860, "");
    assert_arc(window, METHOD_EQUIOSCILLATING, 360, 4);
    g_assert_true(curve_is_at(window, 300));
    g_assert_cmpint(count_lobes(window, true), ==, 4);

    drag_slider(window, "alpha_slider", 270);
    assert_arc(window, METHOD_EQUIOSCILLATING, 270, 4);
    g_assert_true(curve_is_at(window, 250));
    g_assert_false(curve_is_at(window, 300));
    g_assert_cmpstr(gtk_editable_get_text(harness_find(window, "alpha_entry")), ==, "270°");

    drag_slider(window, "segments_slider", 7);
    assert_arc(window, METHOD_EQUIOSCILLATING, 270, 7);
    g_assert_cmpint(count_lobes(window, true), ==, 7);

    drag_slider(window, "method_slider", METHOD_MIDPOINT);
    assert_arc(window, METHOD_MIDPOINT, 270, 7);
    g_assert_cmpint(count_lobes(window, true), ==, 0);
    g_assert_cmpint(count_lobes(window, false), ==, 14);
    g_assert_cmpstr(gtk_stack_get_visible_child_name(harness_find(window, "method_names")), ==,
                    "Midpoint");

    /* Each drag was one step. */
    harness_send(window, "key ctrl+z ctrl+z");
    assert_arc(window, METHOD_EQUIOSCILLATING, 270, 4);
    harness_send(window, "key ctrl+z");
    assert_arc(window, METHOD_EQUIOSCILLATING, 360, 4);
    g_assert_false(harness_can(window, "undo"));
    harness_send(window, "key ctrl+shift+z");
    assert_arc(window, METHOD_EQUIOSCILLATING, 270, 4);
    harness_close(window);
}

static void test_keys(void)
{
    ArcWindow *window = harness_open(1024, 600, "alpha=13.3");
    harness_send(window, "key a a A n n N m m M");
    assert_arc(window, METHOD_MINIMAX, 14.3, 5);
    harness_send(window, "key alt+2 3");
    g_assert_cmpint(harness_study(window)->scene.page, ==, PAGE_CONVERGENCE);
    g_assert_cmpint(harness_study(window)->scene.panel, ==, PANEL_TABLE);
    g_assert_false(
        gtk_widget_get_mapped(GTK_WIDGET(arc_stage_view(window->workspace.stage, PANEL_CURVE))));
    harness_send(window, "key Escape l");
    g_assert_cmpint(harness_study(window)->scene.panel, ==, PANEL_ALL);
    g_assert_cmpint(harness_study(window)->solution.arc.method, ==, METHOD_CUSTOM);
    harness_close(window);
}

static void type_into(ArcWindow *window, const char *id, const char *text)
{
    gtk_widget_grab_focus(harness_find(window, id));
    harness_send(window, "type -- '%s\r'", text);
}

static void test_typed_values(void)
{
    ArcWindow *window = harness_open(1024, 600, "");
    /* The a of "rad" is a letter here, and not the key for α. */
    type_into(window, "alpha_entry", "1rad");
    g_assert_cmpfloat_with_epsilon(harness_study(window)->solution.arc.alpha, 180 / G_PI, 1e-12);
    type_into(window, "alpha_entry", "-3pi/4");
    type_into(window, "segments_entry", "500");
    assert_arc(window, METHOD_EQUIOSCILLATING, -135, 500);
    harness_send(window, "key n");
    assert_arc(window, METHOD_EQUIOSCILLATING, -135, 501);

    type_into(window, "alpha_entry", "<nan>");
    assert_arc(window, METHOD_EQUIOSCILLATING, -135, 501);
    g_assert_true(gtk_widget_has_css_class(harness_find(window, "alpha_entry"), "error"));
    g_assert_nonnull(strstr(harness_toast(window), "alpha"));
    harness_send(window, "key Escape");
    g_assert_cmpstr(gtk_editable_get_text(harness_find(window, "alpha_entry")), ==, "−135°");
    harness_close(window);
}

/* The refusal of the text hides the very button that the focus is moving to. */
static void test_leaving_bad_text_for_a_toast(void)
{
    ArcWindow *window = harness_open(1024, 600, "");
    arc_toaster_show(window->workspace.toaster, "Earlier", MESSAGE_UNDOABLE);
    gtk_widget_grab_focus(harness_find(window, "alpha_entry"));
    harness_send(window, "type wide");
    g_assert_true(
        gtk_widget_child_focus(GTK_WIDGET(window->workspace.toaster), GTK_DIR_TAB_FORWARD));
    harness_settle(window);
    g_assert_nonnull(strstr(harness_toast(window), "wide"));
    g_assert_cmpstr(gtk_editable_get_text(harness_find(window, "alpha_entry")), ==, "360°");

    /* Good text is taken on leaving. */
    gtk_widget_grab_focus(harness_find(window, "alpha_entry"));
    harness_send(window, "type '90\t'");
    harness_settle(window);
    assert_arc(window, METHOD_EQUIOSCILLATING, 90, 4);
    harness_close(window);
}

static void test_methods_reveal_their_controls(void)
{
    ArcWindow *window = harness_open(1360, 860, "");
    const int length = gtk_widget_get_width(harness_find(window, "method_slider"));
    for (MethodId method = 0; method < METHOD_COUNT; method++) {
        gtk_widget_activate_action(GTK_WIDGET(window), "win.method", "s", method_get(method)->id);
        harness_settle(window);
        g_assert_cmpint(harness_study(window)->solution.arc.method, ==, method);
        g_assert_true(gtk_widget_get_mapped(harness_find(window, "degree_slider")) ==
                      (method == METHOD_BEST || method == METHOD_SPLINE));
        g_assert_true(gtk_widget_get_mapped(harness_find(window, "handle_slider")) ==
                      (method == METHOD_CUSTOM));
        g_assert_cmpint(gtk_widget_get_width(harness_find(window, "method_slider")), ==, length);
    }
    gtk_widget_activate_action(GTK_WIDGET(window), "win.method", "s", "custom");
    harness_settle(window);
    drag_slider(window, "handle_slider", 1.1);
    g_assert_cmpfloat(harness_study(window)->solution.arc.handle, >, 1.5);
    harness_close(window);
}

static void test_out_of_reach_offers_a_way_back(void)
{
    ArcWindow *window = harness_open(1024, 600, "method=rational segments=1");
    g_assert_true(gtk_widget_get_mapped(harness_find(window, "remedy")));
    g_assert_nonnull(strstr(gtk_label_get_text(harness_find(window, "reason")), "180°"));
    harness_point(window, harness_find(window, "remedy"), (Point){10, 10});
    harness_send(window, "click 1");
    assert_arc(window, METHOD_RATIONAL, 360, 3);
    g_assert_false(gtk_widget_get_mapped(harness_find(window, "remedy")));
    harness_close(window);
}

static void test_tolerance_picks_the_count(void)
{
    ArcWindow *window = harness_open(1024, 600, "page=tolerance");
    GtkWidget *bar = harness_find(window->workspace.stage, "radius_entry");
    gtk_widget_grab_focus(bar);
    harness_send(window, "type '4000\r0,1\r'");
    assert_arc(window, METHOD_EQUIOSCILLATING, 360, 6);
    harness_send(window, "key n");
    assert_arc(window, METHOD_EQUIOSCILLATING, 360, 7);
    g_assert_cmpfloat(harness_study(window)->scene.tolerance, ==, 0.1);
    harness_close(window);
}

/* Whether a widget is on screen, and not only mapped: the window's pixels differ along its middle.
 */
static bool is_inked(ArcWindow *window, GtkWidget *widget)
{
    graphene_rect_t bounds;
    g_assert_true(gtk_widget_compute_bounds(widget, GTK_WIDGET(window), &bounds));
    cairo_surface_t *image = harness_pixels(window);
    const Point start = {bounds.origin.x, bounds.origin.y + bounds.size.height / 2};
    bool inked = false;
    for (int x = 0; x < (int)bounds.size.width; x++)
        inked = inked || pixel_at(image, (Point){start.x + x, start.y}) != pixel_at(image, start);
    cairo_surface_destroy(image);
    return inked && gtk_widget_get_mapped(widget);
}

static void test_ends_come_back_after_the_spline(void)
{
    ArcWindow *window = harness_open(1360, 860, "method=spline");
    for (int round = 0; round < 2; round++) {
        drag_slider(window, "method_slider", method_stop(METHOD_BEST));
        assert_arc(window, METHOD_BEST, 360, 4);
        g_assert_true(is_inked(window, harness_find(window, "ends_list")));
        drag_slider(window, "method_slider", method_stop(METHOD_SPLINE));
        g_assert_false(is_inked(window, harness_find(window, "ends_list")));
    }
    harness_close(window);
}

/* An action that a template names wrongly leaves its button dimmed for good. Returns 1 for an
 * action of the window's. */
static int check_action(ArcWindow *window, const char *name, GVariant *target)
{
    if (name == NULL || !g_str_has_prefix(name, "win."))
        return 0;
    GAction *action = g_action_map_lookup_action(G_ACTION_MAP(window), name + strlen("win."));
    const GVariantType *type = action != NULL ? g_action_get_parameter_type(action) : NULL;
    if (action == NULL || (type == NULL) != (target == NULL) ||
        (type != NULL && !g_variant_is_of_type(target, type)))
        g_test_fail_printf("%s does not reach its action", name);
    return 1;
}

static int check_menu(ArcWindow *window, GMenuModel *menu)
{
    int count = 0;
    for (int i = 0; menu != NULL && i < g_menu_model_get_n_items(menu); i++) {
        g_autofree char *name = NULL;
        g_menu_model_get_item_attribute(menu, i, "action", "s", &name);
        g_autoptr(GVariant) target = g_menu_model_get_item_attribute_value(menu, i, "target", NULL);
        g_autoptr(GMenuModel) section = g_menu_model_get_item_link(menu, i, "section");
        g_autoptr(GMenuModel) submenu = g_menu_model_get_item_link(menu, i, "submenu");
        count += check_action(window, name, target) + check_menu(window, section) +
                 check_menu(window, submenu);
    }
    return count;
}

static int check_actions(ArcWindow *window, GtkWidget *widget)
{
    int count = 0;
    if (GTK_IS_ACTIONABLE(widget))
        count += check_action(window, gtk_actionable_get_action_name(GTK_ACTIONABLE(widget)),
                              gtk_actionable_get_action_target_value(GTK_ACTIONABLE(widget)));
    if (GTK_IS_MENU_BUTTON(widget))
        count += check_menu(window, gtk_menu_button_get_menu_model(GTK_MENU_BUTTON(widget)));
    for (GtkWidget *child = gtk_widget_get_first_child(widget); child != NULL;
         child = gtk_widget_get_next_sibling(child))
        count += check_actions(window, child);
    return count;
}

static void test_every_button_has_its_action(void)
{
    ArcWindow *window = harness_open(1024, 600, "");
    harness_build_all_parts(window);
    g_assert_cmpint(check_actions(window, GTK_WIDGET(window)), >, 100);
    for (int i = 0; i < commands_count(); i++)
        g_assert_true(g_action_group_has_action(G_ACTION_GROUP(window), commands_at(i)->name));
    harness_close(window);
}

static void test_the_wheel_passes_over_the_options(void)
{
    ArcWindow *window = harness_open(1360, 860, "");
    harness_click_words(window, "Options");
    harness_click_words(window, "Shape");
    GtkRange *slider = harness_find(window, "ratio_slider");
    harness_point(window, slider, harness_slider_point(slider, 0));
    harness_send(window, "click 5");
    g_assert_cmpfloat(harness_study(window)->scene.arc.ratio, ==, 1);
    drag_slider(window, "ratio_slider", 0.5);
    g_assert_cmpfloat(harness_study(window)->scene.arc.ratio, >, 2);
    harness_close(window);
}

static void test_fits_a_small_screen(void)
{
    ArcWindow *window = harness_open(1024, 600, "method=best");
    gtk_widget_activate_action(GTK_WIDGET(window), "win.lesson", "i", 0);
    gtk_widget_activate_action(GTK_WIDGET(window), "win.scenes", NULL);
    g_autoptr(GString) speech = g_string_new(NULL);
    for (int i = 0; i < 3000; i++)
        g_string_append(speech, i % 50 == 0 ? "word\n" : "word ");
    document_set_words(window->workspace.interaction, speech->str, speech->str, "");
    harness_settle(window);
    g_assert_cmpint(gtk_widget_get_width(GTK_WIDGET(window)), <=, 1024);
    g_assert_cmpint(gtk_widget_get_height(GTK_WIDGET(window)), <=, 600);
    harness_close(window);
}

static bool shows_words(GtkWidget *widget)
{
    bool words = GTK_IS_LABEL(widget) && *gtk_label_get_text(GTK_LABEL(widget)) != '\0';
    for (GtkWidget *child = gtk_widget_get_first_child(widget); child != NULL && !words;
         child = gtk_widget_get_next_sibling(child))
        words = !GTK_IS_POPOVER(child) && !GTK_IS_RANGE(widget) && shows_words(child);
    return words;
}

/* Returns how many controls there are. What is inside one is GTK's own affair. */
static int check_names(GtkWidget *widget)
{
    const bool control = GTK_IS_BUTTON(widget) || GTK_IS_CHECK_BUTTON(widget) ||
                         GTK_IS_MENU_BUTTON(widget) || GTK_IS_SCALE(widget) ||
                         GTK_IS_EDITABLE(widget) || GTK_IS_SWITCH(widget) ||
                         GTK_IS_DROP_DOWN(widget) || GTK_IS_TEXT_VIEW(widget) ||
                         ADW_IS_SPLIT_BUTTON(widget) || ARC_IS_PANEL_VIEW(widget);
    if (control &&
        !gtk_test_accessible_has_property(GTK_ACCESSIBLE(widget), GTK_ACCESSIBLE_PROPERTY_LABEL) &&
        !shows_words(widget))
        g_test_fail_printf("a %s in a %s has no name", G_OBJECT_TYPE_NAME(widget),
                           G_OBJECT_TYPE_NAME(gtk_widget_get_parent(widget)));
    if (GTK_IS_MENU_BUTTON(widget) &&
        gtk_menu_button_get_menu_model(GTK_MENU_BUTTON(widget)) == NULL)
        return 1 + check_names(GTK_WIDGET(gtk_menu_button_get_popover(GTK_MENU_BUTTON(widget))));
    int count = control;
    for (GtkWidget *child = gtk_widget_get_first_child(widget); child != NULL && !control;
         child = gtk_widget_get_next_sibling(child))
        count += check_names(child);
    return count;
}

static void test_every_control_has_a_name(void)
{
    ArcWindow *window = harness_open(1024, 600, "method=rational segments=1");
    harness_build_all_parts(window);
    g_assert_cmpint(check_names(GTK_WIDGET(window)), >, 80);
    harness_close(window);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    harness_init();
    g_test_add_func("/controls/sliders-move-state-and-pixels", test_sliders_move_state_and_pixels);
    g_test_add_func("/controls/keys", test_keys);
    g_test_add_func("/controls/typed-values", test_typed_values);
    g_test_add_func("/controls/methods-reveal-their-controls", test_methods_reveal_their_controls);
    g_test_add_func("/controls/leaving-bad-text", test_leaving_bad_text_for_a_toast);
    g_test_add_func("/controls/out-of-reach", test_out_of_reach_offers_a_way_back);
    g_test_add_func("/controls/tolerance", test_tolerance_picks_the_count);
    g_test_add_func("/controls/ends-come-back", test_ends_come_back_after_the_spline);
    g_test_add_func("/controls/every-button-has-its-action", test_every_button_has_its_action);
    g_test_add_func("/controls/wheel-passes-over-the-options",
                    test_the_wheel_passes_over_the_options);
    g_test_add_func("/controls/small-screen", test_fits_a_small_screen);
    g_test_add_func("/controls/every-control-has-a-name", test_every_control_has_a_name);
    return g_test_run();
}
