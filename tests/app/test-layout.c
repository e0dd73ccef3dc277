/* How few controls the window has, how small it can be, and where its parts stand. */

#include "geometry/methods/method.h"
#include "harness.h"
#include "lecture/lessons.h"
#include "support.h"

enum { LEAST_WIDTH = 680, LEAST_HEIGHT = 600 };

static graphene_rect_t bounds_of(void *widget)
{
    graphene_rect_t bounds;
    g_assert_true(
        gtk_widget_compute_bounds(widget, GTK_WIDGET(gtk_widget_get_root(widget)), &bounds));
    return bounds;
}

static int count_buttons_above(GtkWidget *widget, float line)
{
    if (!gtk_widget_get_mapped(widget) || GTK_IS_WINDOW_CONTROLS(widget))
        return 0;
    if (GTK_IS_BUTTON(widget))
        return bounds_of(widget).origin.y < line;
    int count = 0;
    for (GtkWidget *child = gtk_widget_get_first_child(widget); child != NULL;
         child = gtk_widget_get_next_sibling(child))
        count += count_buttons_above(child, line);
    return count;
}

static void test_few_controls(void)
{
    ArcWindow *window = harness_open(1360, 860, "");
    const float plots = bounds_of(arc_stage_view(window->workspace.stage, PANEL_PHI)).origin.y;
    g_assert_true(gtk_widget_get_mapped(harness_find(window, "page_tabs")));
    g_assert_cmpint(count_buttons_above(GTK_WIDGET(window), plots), ==, 15);
    harness_close(window);
}

static bool overlap(void *first, void *second)
{
    const graphene_rect_t a = bounds_of(first);
    const graphene_rect_t b = bounds_of(second);
    return graphene_rect_intersection(&a, &b, NULL);
}

/* The stage would clip a child that needs more room than it has. */
static void check_fits(ArcWindow *window)
{
    const Workspace *parts = &window->workspace;
    harness_settle(window);
    int least;
    gtk_widget_measure(GTK_WIDGET(window), GTK_ORIENTATION_HORIZONTAL, -1, &least, NULL, NULL,
                       NULL);
    g_assert_cmpint(least, <=, LEAST_WIDTH);
    gtk_widget_measure(GTK_WIDGET(window), GTK_ORIENTATION_VERTICAL, LEAST_WIDTH, &least, NULL,
                       NULL, NULL);
    g_assert_cmpint(least, <=, LEAST_HEIGHT);

    const graphene_rect_t stage = bounds_of(parts->stage);
    for (GtkWidget *child = gtk_widget_get_first_child(GTK_WIDGET(parts->stage)); child != NULL;
         child = gtk_widget_get_next_sibling(child)) {
        const graphene_rect_t bounds = gtk_widget_get_mapped(child) ? bounds_of(child) : stage;
        if (!graphene_rect_contains_rect(&stage, &bounds))
            g_test_fail_printf("a %s of %g×%g leaves a stage of %g×%g", G_OBJECT_TYPE_NAME(child),
                               bounds.size.width, bounds.size.height, stage.size.width,
                               stage.size.height);
    }
    if (gtk_widget_get_mapped(GTK_WIDGET(parts->options_place)))
        g_assert_false(overlap(parts->options_place, parts->stage));
}

static void check_fits_with_each_panel(ArcWindow *window)
{
    for (int side = 0; side < 2; side++) {
        for (Page page = 0; page < PAGE_COUNT; page++) {
            gtk_widget_activate_action(GTK_WIDGET(window), "win.page", "s", page_ids[page]);
            check_fits(window);
        }
        harness_act(window, "win.options");
    }
}

static void test_small_window(void)
{
    ArcWindow *window = harness_open(LEAST_WIDTH, LEAST_HEIGHT, "method=kim-ahn-alternating");
    Interaction *interaction = window->workspace.interaction;
    harness_act(window, "win.raise");
    check_fits_with_each_panel(window);
    interaction_set(interaction, "path", "M9,0C9,5,5,9,0,9");
    check_fits_with_each_panel(window);

    for (int lesson = 0; lesson < lessons_count(); lesson++) {
        document_open_lesson(interaction, lesson);
        for (int scene = 0; scene < document_length(interaction); scene++) {
            document_go(interaction, scene);
            document_show_answer(interaction);
            check_fits(window);
        }
    }
    harness_act(window, "win.scenes");
    check_fits(window);
    harness_act(window, "win.options");
    check_fits(window);
    g_assert_false(overlap(window->workspace.options_place, window->workspace.caption_bar));
    harness_close(window);
}

static void test_tabs_stay_under_the_pointer(void)
{
    ArcWindow *window = harness_open(1360, 860, "");
    GtkWidget *tabs = harness_find(window, "page_tabs");
    const graphene_rect_t first = bounds_of(tabs);
    for (Page page = 0; page < PAGE_COUNT; page++) {
        gtk_widget_activate_action(GTK_WIDGET(window), "win.page", "s", page_ids[page]);
        harness_settle(window);
        const graphene_rect_t now = bounds_of(tabs);
        g_assert_true(graphene_rect_equal(&now, &first));
    }
    harness_close(window);
}

static void test_method_names_are_whole(void)
{
    ArcWindow *window = harness_open(LEAST_WIDTH, LEAST_HEIGHT, "method=kim-ahn-alternating");
    GtkLabel *name = GTK_LABEL(gtk_stack_get_visible_child(harness_find(window, "method_names")));
    int width;
    pango_layout_get_pixel_size(gtk_label_get_layout(name), &width, NULL);
    g_assert_cmpstr(gtk_label_get_text(name), ==, "Kim–Ahn alternating");
    g_assert_false(pango_layout_is_ellipsized(gtk_label_get_layout(name)));
    g_assert_cmpint(width, <=, gtk_widget_get_width(GTK_WIDGET(name)));
    harness_close(window);
}

/* The first stop of the slider is a cubic's, at whichever end that is. */
static void test_ruler_follows_its_slider(void)
{
    static const GtkTextDirection directions[] = {GTK_TEXT_DIR_RTL, GTK_TEXT_DIR_LTR};
    for (size_t i = 0; i < G_N_ELEMENTS(directions); i++) {
        gtk_widget_set_default_direction(directions[i]);
        ArcWindow *window = harness_open(1024, 600, "");
        GtkWidget *slider = harness_find(window, "method_slider");
        const graphene_rect_t cubics =
            bounds_of(gtk_widget_get_first_child(harness_find(window, "families")));
        const double middle = cubics.origin.x + cubics.size.width / 2 - bounds_of(slider).origin.x;
        gtk_widget_activate_action(GTK_WIDGET(window), "win.method", "s", "chords");
        harness_point(window, slider, (Point){middle, 2});
        harness_send(window, "click 1");
        g_assert_cmpint(method_get(harness_study(window)->scene.arc.method)->family, ==,
                        FAMILY_CUBICS);
        harness_close(window);
    }
}

static void test_small_window_in_german(void)
{
    if (!speak_german())
        return;
    g_assert_cmpstr(panel_name(PANEL_TABLE), !=, panel_get(PANEL_TABLE)->name);
    test_small_window();
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    harness_init();
    g_test_add_func("/layout/few-controls", test_few_controls);
    g_test_add_func("/layout/small-window", test_small_window);
    g_test_add_func("/layout/tabs-stay-under-the-pointer", test_tabs_stay_under_the_pointer);
    g_test_add_func("/layout/method-names-are-whole", test_method_names_are_whole);
    g_test_add_func("/layout/ruler-follows-its-slider", test_ruler_follows_its_slider);
    g_test_add_func("/layout/small-window-in-german", test_small_window_in_german);
    return g_test_run();
}
