/* What a lecturer can reach while presenting, and the helps for writing a lecture. */
#include "harness.h"
#include "support.h"

static ArcWindow *open_lecture(Lecture *lecture)
{
    ArcWindow *window = harness_open(1024, 768, "");
    document_open(window->workspace.interaction, lecture, (Provenance){0}, 0);
    harness_settle(window);
    return window;
}

static bool shows(void *widget)
{
    return gtk_widget_get_mapped(widget);
}

static void test_tools_and_sliders(void)
{
    ArcWindow *window = open_lecture(plain_lecture());
    const Workspace *parts = &window->workspace;
    harness_point(window, window, (Point){400, 400});
    harness_send(window, "key F5");
    g_assert_false(shows(parts->header));
    harness_point(window, window, (Point){400, 1});
    g_assert_true(shows(parts->header));
    harness_point(window, window, (Point){400, 400});
    g_assert_false(shows(parts->header));

    harness_send(window, "click 3");
    harness_point(window, window, (Point){420, 420});
    g_assert_true(shows(parts->header));
    g_assert_false(document_has_strayed(parts->interaction));
    harness_send(window, "key c h");
    g_assert_false(shows(parts->header) || shows(parts->controls));
    harness_send(window, "key Escape h c");
    g_assert_true(shows(parts->header) && shows(parts->controls));
    harness_close(window);
}

static void test_blanking(void)
{
    ArcWindow *window = open_lecture(plain_lecture());
    harness_send(window, "key b");
    g_assert_false(interaction_screen(window->workspace.interaction).blank);
    harness_send(window, "key F5 period");
    cairo_surface_t *image = harness_pixels(window);
    const guint32 *row = (const void *)(cairo_image_surface_get_data(image) +
                                        300 * (ptrdiff_t)cairo_image_surface_get_stride(image));
    for (int x = 20; x < 1000; x++)
        g_assert_cmphex(row[x] & 0xffffff, ==, 0);
    cairo_surface_destroy(image);

    /* The key that brings the picture back does nothing else. */
    harness_send(window, "key Next");
    g_assert_false(interaction_screen(window->workspace.interaction).blank);
    g_assert_cmpint(document_index(window->workspace.interaction), ==, 0);
    harness_close(window);
}

/* The key repeats, and each repeat takes the error further off its locked scale. */
static void test_key_held_off_the_scale(void)
{
    ArcWindow *window = harness_open(1024, 768, "alpha=90 segments=1 method=midpoint lock=3e-4");
    harness_hold_key(window, "a", 39);
    g_assert_cmpfloat(harness_study(window)->scene.arc.alpha, >=, 130);
    g_assert_true(study_is_off_scale(harness_study(window), QUANTITY_RADIAL));
    g_assert_cmpstr(harness_toast(window), ==, "");
    harness_send(window, "key k");
    g_assert_false(study_is_off_scale(harness_study(window), QUANTITY_RADIAL));
    harness_close(window);
}

/* Each toast is replaced, or withdrawn, while it is still coming into view. */
static void test_toasts_in_quick_succession(void)
{
    ArcWindow *window = open_lecture(plain_lecture());
    harness_send(window, "key --repeat 15 --delay 40 ctrl+u n");
    GtkRevealer *toast = harness_find(window->workspace.toaster, "revealer");
    g_assert_false(gtk_revealer_get_reveal_child(toast));
    gtk_widget_activate_action(GTK_WIDGET(window), "win.update-scene", NULL);
    g_assert_true(gtk_revealer_get_reveal_child(toast));
    g_assert_cmpstr(harness_toast(window), ==, "The scene now holds this view");
    harness_close(window);
}

static void test_a_refusal_goes_with_the_next_change(void)
{
    ArcWindow *window = harness_open(1024, 600, "method=best degree=9");
    harness_send(window, "key d D");
    g_assert_cmpstr(harness_toast(window), ==, "This is the highest degree");
    g_assert_false(
        gtk_revealer_get_reveal_child(harness_find(window->workspace.toaster, "revealer")));
    harness_close(window);
}

static void test_gliding(void)
{
    ArcWindow *window = open_lecture(plain_lecture());
    const Interaction *interaction = window->workspace.interaction;
    ArcPanelView *view = arc_stage_view(window->workspace.stage, PANEL_CURVE);
    const unsigned draws = arc_panel_view_draws(view);
    gtk_widget_activate_action(GTK_WIDGET(window), "win.next", NULL);
    g_assert_cmpint(interaction_motion(interaction), ==, MOTION_GLIDE);
    while (interaction_motion(interaction) == MOTION_GLIDE)
        g_main_context_iteration(NULL, TRUE);
    /* However slow the frames, none skips more than a tenth of a second. */
    g_assert_cmpuint(arc_panel_view_draws(view), >=, draws + 7);

    g_object_set(gtk_settings_get_default(), "gtk-enable-animations", FALSE, NULL);
    gtk_widget_activate_action(GTK_WIDGET(window), "win.previous", NULL);
    g_assert_cmpint(interaction_motion(interaction), ==, MOTION_NONE);
    g_object_set(gtk_settings_get_default(), "gtk-enable-animations", TRUE, NULL);
    harness_close(window);
}

static void test_shorthand(void)
{
    ArcWindow *window = harness_open(1360, 860, "");
    harness_send(window, "key ctrl+n");
    harness_send(window, "type '\\phi of P_1 in my_name'");
    harness_send(window, "key Return");
    harness_send(window, "type 'x^2 = 2\\times10^-14 \\other\t\\rho_n'");
    const Slide *slide = document_slide(window->workspace.interaction);
    g_assert_cmpstr(slide->title, ==, "φ of P₁ in my_name");
    g_assert_cmpstr(slide->caption, ==, "x² = 2×10⁻¹⁴ \\other");
    g_assert_cmpstr(slide->answer, ==, "ρₙ");
    harness_send(window, "type ' \\sum t^i (1-t)^{n-i} \\sqrt2 \\sqrt{1+x^2} \\tan\\theta'");
    g_assert_cmpstr(document_slide(window->workspace.interaction)->answer, ==,
                    "ρₙ ∑ tⁱ (1-t)ⁿ⁻ⁱ √2 √(1+x²) tanθ");
    harness_close(window);
}

static void test_dragging_scenes(void)
{
    ArcWindow *window = open_lecture(plain_lecture());
    Interaction *document = window->workspace.interaction;
    g_autofree char *second = g_strdup(lecture_slide(document_lecture(document), 1)->title);
    harness_send(window, "key F9");
    GtkWidget *list = harness_find(window->workspace.scene_list, "list");
    const double pitch = gtk_widget_get_allocated_height(gtk_widget_get_first_child(list)) + 2;
    harness_drag(window, list, (Point){60, 1.5 * pitch}, (Point){60, 4.5 * pitch});
    g_assert_cmpint(document_index(document), ==, 4);
    g_assert_cmpstr(document_slide(document)->title, ==, second);
    harness_act(window, "win.undo");
    g_assert_cmpstr(lecture_slide(document_lecture(document), 1)->title, ==, second);
    harness_close(window);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    harness_init();
    g_test_add_func("/presenting/tools-and-sliders", test_tools_and_sliders);
    g_test_add_func("/presenting/blanking", test_blanking);
    g_test_add_func("/presenting/key-held-off-the-scale", test_key_held_off_the_scale);
    g_test_add_func("/presenting/toasts-in-quick-succession", test_toasts_in_quick_succession);
    g_test_add_func("/presenting/refusal-goes", test_a_refusal_goes_with_the_next_change);
    g_test_add_func("/presenting/gliding", test_gliding);
    g_test_add_func("/presenting/shorthand", test_shorthand);
    g_test_add_func("/presenting/dragging-scenes", test_dragging_scenes);
    return g_test_run();
}
