/* The window's keys in other layouts, and with the focus elsewhere. Keys are sent by their codes.
 */
#include "harness.h"
#include "support.h"

#define KEY_A "38"
#define KEY_N "57"
#define KEY_Z "52"

static void check_layout(const char *layouts)
{
    g_free(output_of(phrase("xdotool key shift && setxkbmap %s", layouts).text));
    ArcWindow *window = harness_open(1024, 600, "alpha=90");
    harness_send(window, "key " KEY_N " " KEY_N " 50+" KEY_A);
    g_assert_cmpint(harness_study(window)->solution.arc.segments, ==, 6);
    g_assert_cmpfloat(harness_study(window)->solution.arc.alpha, ==, 89);
    harness_send(window, "key 37+" KEY_Z);
    g_assert_cmpfloat(harness_study(window)->solution.arc.alpha, ==, 90);
    harness_close(window);
    g_free(output_of("setxkbmap us"));
}

static void test_layouts(void)
{
    static const char *const layouts[] = {"ru,us", "gr,us", "ru", "il"};
    for (size_t i = 0; i < G_N_ELEMENTS(layouts) && have_tool("setxkbmap"); i++)
        check_layout(layouts[i]);
}

static void test_caps_lock(void)
{
    ArcWindow *window = harness_open(1024, 600, "alpha=90");
    harness_send(window, "key 66 " KEY_N " 50+" KEY_A " 66");
    g_assert_cmpint(harness_study(window)->solution.arc.segments, ==, 5);
    g_assert_cmpfloat(harness_study(window)->solution.arc.alpha, ==, 89);
    harness_close(window);
}

/* Both ways round the window, back to where it started. */
static void test_tab_has_no_trap(void)
{
    ArcWindow *window = harness_open(1360, 860, "");
    GtkWidget *slider = harness_find(window, "alpha_slider");
    int stops[2] = {0};
    for (int way = 0; way < 2; way++) {
        do {
            harness_send(window, "key %s", way == 0 ? "Tab" : "shift+Tab");
        } while (++stops[way] < 60 && !gtk_widget_is_focus(slider));
    }
    g_assert_cmpint(stops[0], >, 15);
    g_assert_cmpint(stops[0], <, 60);
    g_assert_cmpint(stops[1], ==, stops[0]);
    harness_close(window);
}

static void test_space_is_the_buttons(void)
{
    ArcWindow *window = harness_open(1360, 860, "");
    gtk_widget_grab_focus(gtk_widget_get_last_child(harness_find(window, "page_tabs")));
    gtk_window_set_focus_visible(GTK_WINDOW(window), FALSE);
    harness_send(window, "key space");
    g_assert_false(interaction_is_playing(window->workspace.interaction));
    while (harness_study(window)->scene.page == PAGE_ERRORS)
        g_main_context_iteration(NULL, TRUE);
    harness_close(window);
}

static void assert_space_plays(ArcWindow *window)
{
    harness_send(window, "key space");
    g_assert_true(interaction_is_playing(window->workspace.interaction));
    harness_send(window, "key space");
    g_assert_false(interaction_is_playing(window->workspace.interaction));
}

static void test_space_plays_after_the_mouse(void)
{
    ArcWindow *window = harness_open(1360, 860, "");
    harness_click(window, harness_find(window, "method_list"));
    harness_click_words(window, "Minimax");
    g_assert_cmpint(harness_study(window)->scene.arc.method, ==, METHOD_MINIMAX);
    assert_space_plays(window);

    harness_click_words(window, "Open");
    harness_click_words(window, "Lessons");
    harness_click_words(window, "1  What a Bézier curve is");
    assert_space_plays(window);
    harness_send(window, "key F5");
    gtk_widget_child_focus(GTK_WIDGET(window->workspace.caption_bar), GTK_DIR_TAB_BACKWARD);
    assert_space_plays(window);
    g_assert_cmpint(document_index(window->workspace.interaction), ==, 0);
    harness_close(window);
}

static void test_keys_outlive_a_submenu(void)
{
    ArcWindow *window = harness_open(1360, 860, "");
    harness_click(window, harness_find(window, "menu_button"));
    harness_click_words(window, "Export");
    harness_click_words(window, "Copy Curve As");
    harness_click_words(window, "TikZ");
    g_assert_cmpstr(harness_toast(window), ==, "Curve copied");
    harness_send(window, "key n");
    g_assert_cmpint(harness_study(window)->scene.arc.segments, ==, 5);
    gdk_clipboard_set_content(gtk_widget_get_clipboard(GTK_WIDGET(window)), NULL);
    harness_close(window);
}

static void test_a_step_leaves_a_field_behind(void)
{
    ArcWindow *window = harness_open(1360, 860, "");
    const Interaction *interaction = window->workspace.interaction;
    gtk_widget_activate_action(GTK_WIDGET(window), "win.lesson", "i", 3);
    harness_send(window, "key F5 q");
    gtk_widget_grab_focus(harness_find(window, "alpha_entry"));
    harness_send(window, "key 4 5 Page_Down");
    g_assert_false(document_has_strayed(interaction));
    harness_send(window, "key Right");
    g_assert_cmpint(document_index(interaction), ==, 2);
    harness_close(window);
}

static void test_f1_opens_help(void)
{
    ArcWindow *window = harness_open(1024, 600, "");
    harness_send(window, "key F1");
    g_assert_cmpstr(gtk_window_get_title(harness_dialog(window)), ==, "Arcscope Help");
    harness_close(window);
}

static double drawn_size(const char *font, int dpi)
{
    g_object_set(gtk_settings_get_default(), "gtk-font-name", font, "gtk-xft-dpi", dpi * 1024,
                 NULL);
    ArcWindow *window = harness_open(1600, 900, "");
    const double em = harness_press(window, PANEL_CURVE).theme->em;
    const PangoFontDescription *shown = pango_context_get_font_description(
        gtk_widget_get_pango_context(harness_find(window, "alpha_entry")));
    g_assert_true(g_str_has_prefix(font, pango_font_description_get_family(shown)));
    harness_close(window);
    return em;
}

static void test_type_follows_the_font(void)
{
    const double usual = drawn_size("Serif 9", 96);
    g_assert_cmpfloat_with_epsilon(drawn_size("Serif 12", 72), usual, 0.1);
    g_assert_cmpfloat_with_epsilon(drawn_size("Serif 12", 96) / usual, 12.0 / 9, 0.1);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    harness_init();
    g_test_add_func("/keys/layouts", test_layouts);
    g_test_add_func("/keys/caps-lock", test_caps_lock);
    g_test_add_func("/keys/tab-has-no-trap", test_tab_has_no_trap);
    g_test_add_func("/keys/space-is-the-buttons", test_space_is_the_buttons);
    g_test_add_func("/keys/space-plays-after-the-mouse", test_space_plays_after_the_mouse);
    g_test_add_func("/keys/keys-outlive-a-submenu", test_keys_outlive_a_submenu);
    g_test_add_func("/keys/step-leaves-a-field-behind", test_a_step_leaves_a_field_behind);
    g_test_add_func("/keys/f1-opens-help", test_f1_opens_help);
    g_test_add_func("/keys/type-follows-the-font", test_type_follows_the_font);
    return g_test_run();
}
