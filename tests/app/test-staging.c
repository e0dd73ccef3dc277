/* A scene's own controls, the pointer and the writer's fields, in the real window. */
#include "harness.h"
#include "scene/settings.h"
#include "support.h"

static ArcWindow *open_practice(void)
{
    static const char *const scenes[] = {
        "caption=P₁ and e\npanel=curve\ncontrols=none",
        "method=midpoint\nsegments=2\ncontrols=alpha\nmotion=segments from 2 to 6", "alpha=90",
        NULL};
    ArcWindow *window = harness_open(1024, 768, "");
    document_open(window->workspace.interaction, lecture_of(scenes), (Provenance){0}, 0);
    harness_settle(window);
    return window;
}

static void *scene_control(ArcWindow *window, const char *id)
{
    return harness_find(adw_bin_get_child(window->workspace.scene_controls_place), id);
}

static bool shows(void *widget)
{
    return gtk_widget_get_mapped(widget);
}

static void assert_saved(ArcWindow *window, const char *setting, const char *expected)
{
    g_autofree char *value =
        settings_format(&document_slide(window->workspace.interaction)->scene, setting);
    g_assert_cmpstr(value, ==, expected);
}

static void test_show_all_stays_under_the_pointer(void)
{
    ArcWindow *window = open_practice();
    g_assert_false(shows(window->workspace.controls) || harness_can(window, "casteljau"));
    GtkWidget *button = scene_control(window, "lift_button");
    graphene_rect_t before;
    graphene_rect_t after;
    g_assert_true(gtk_widget_compute_bounds(button, GTK_WIDGET(window), &before));
    harness_click(window, button);
    g_assert_true(shows(window->workspace.controls) && harness_can(window, "casteljau"));
    g_assert_true(gtk_widget_compute_bounds(button, GTK_WIDGET(window), &after));
    g_assert_true(graphene_rect_equal(&before, &after));
    harness_send(window, "key q");
    g_assert_false(shows(window->workspace.controls));
    harness_close(window);
}

/* The first scene has no slider for the focus to rest on. */
static void test_the_keys_reach_the_motion(void)
{
    ArcWindow *window = open_practice();
    harness_send(window, "key Next");
    harness_send(window, "key Right Right");
    g_assert_cmpint(harness_study(window)->scene.arc.segments, ==, 4);
    g_assert_cmpstr(gtk_inscription_get_text(scene_control(window, "motion_value")), ==, "4");
    harness_send(window, "key space");
    while (interaction_is_playing(window->workspace.interaction))
        g_main_context_iteration(NULL, TRUE);
    g_assert_cmpint(harness_study(window)->scene.arc.segments, ==, 6);
    g_assert_cmpfloat(gtk_range_get_value(scene_control(window, "motion_slider")), ==, 1);
    harness_close(window);
}

static void test_the_caption_follows_the_view(void)
{
    ArcWindow *window = open_practice();
    ArcCaptionBar *bar = window->workspace.caption_bar;
    GtkLabel *caption = harness_find(bar, "caption");
    g_autofree char *focused = pango_attr_list_to_string(gtk_label_get_attributes(caption));
    assert_contains(focused, "0 4 foreground");
    assert_lacks(focused, "9 10 foreground");
    harness_send(window, "key q");
    g_autofree char *lifted = pango_attr_list_to_string(gtk_label_get_attributes(caption));
    assert_contains(lifted, "9 10 foreground");

    const int height = gtk_widget_get_height(GTK_WIDGET(bar));
    g_assert_false(shows(harness_find(bar, "revert_button")));
    harness_send(window, "key n");
    g_assert_cmpint(gtk_widget_get_height(GTK_WIDGET(bar)), ==, height);
    harness_click_words(window, "Caption is for the original view");
    g_assert_false(document_has_strayed(window->workspace.interaction));
    harness_close(window);
}

static int count_red_pixels(ArcWindow *window, Point centre)
{
    enum { REACH = 40 };
    cairo_surface_t *image = harness_pixels(window);
    int count = 0;
    for (int y = (int)centre.y - REACH; y < centre.y + REACH; y++) {
        const guint32 *row = (const void *)(cairo_image_surface_get_data(image) +
                                            y * (ptrdiff_t)cairo_image_surface_get_stride(image));
        for (int x = (int)centre.x - REACH; x < centre.x + REACH; x++)
            count += (row[x] & 0xffffff) == 0xf0222e;
    }
    cairo_surface_destroy(image);
    return count;
}

static void test_the_mouse_points(void)
{
    const Point places[] = {{300, 400}, {700, 90}};
    ArcWindow *window = open_practice();
    harness_send(window, "key x");
    for (int i = 0; i < 2; i++) {
        harness_point(window, window, places[i]);
        g_assert_cmpint(count_red_pixels(window, places[i]), >, 200);
        g_assert_cmpint(count_red_pixels(window, places[1 - i]), ==, 0);
    }
    harness_send(window, "key Escape");
    g_assert_cmpint(count_red_pixels(window, places[1]), ==, 0);
    harness_close(window);
}

static void test_a_click_on_another_scene_asks_first(void)
{
    ArcWindow *window = open_practice();
    const Interaction *interaction = window->workspace.interaction;
    harness_send(window, "key Next F9 A");
    GtkListView *list = harness_find(window->workspace.scene_list, "list");
    GtkWidget *third = gtk_widget_get_last_child(GTK_WIDGET(list));
    harness_click(window, third);
    harness_respond(window, "close");
    g_assert_cmpint(document_index(interaction), ==, 1);
    g_assert_cmpuint(
        gtk_single_selection_get_selected(GTK_SINGLE_SELECTION(gtk_list_view_get_model(list))), ==,
        1);
    const double alpha = harness_study(window)->scene.arc.alpha;
    g_assert_cmpfloat(alpha, <, 360);

    harness_click(window, third);
    harness_respond(window, "update");
    g_assert_cmpint(document_index(interaction), ==, 2);
    g_assert_cmpfloat(lecture_slide(document_lecture(interaction), 1)->scene.arc.alpha, ==, alpha);
    harness_close(window);
}

static void test_writing_an_exercise(void)
{
    ArcWindow *window = open_practice();
    harness_send(window, "key Next Next F9");
    harness_click_words(window, "Staging");
    harness_click_words(window, "Nothing");
    harness_click_words(window, "Peaks");
    assert_saved(window, "spotlight", "peaks");
    harness_send(window, "key Escape");
    harness_send(window, "key Tab Tab Tab");
    harness_send(window, "type '0.1%% smooth'");
    harness_send(window, "key Return");
    assert_saved(window, "target", "0.001 smooth");
    harness_send(window, "key Tab");
    harness_send(window, "type 'segments 0'");
    harness_send(window, "key Return");
    assert_contains(harness_toast(window), "from 1 to 1024");
    assert_saved(window, "solution", "none");
    harness_close(window);
}

static void test_typed_text_is_not_left_behind(void)
{
    ArcWindow *window = open_practice();
    const Interaction *interaction = window->workspace.interaction;
    harness_send(window, "key Next Next F9");
    harness_click_words(window, "Staging");
    harness_click_words(window, "e.g. 0.001");
    harness_send(window, "type 0.25");
    harness_click(window,
                  gtk_widget_get_first_child(harness_find(window->workspace.scene_list, "list")));
    g_assert_cmpint(document_index(interaction), ==, 0);
    g_assert_cmpfloat(lecture_slide(document_lecture(interaction), 2)->scene.target.deviation, ==,
                      0.25);

    harness_click_words(window, "e.g. 0.001");
    harness_send(window, "type 0.5");
    harness_send(window, "key Next Prior");
    assert_saved(window, "target", "0.5");
    harness_close(window);
}

static void test_undo_in_a_title_brings_no_other_scenes_words(void)
{
    ArcWindow *window = open_practice();
    harness_send(window, "key ctrl+n");
    harness_send(window, "type Mine");
    harness_send(window, "key Prior ctrl+z ctrl+z");
    g_assert_true(GTK_IS_TEXT(gtk_window_get_focus(GTK_WINDOW(window))));
    g_assert_cmpstr(document_slide(window->workspace.interaction)->title, ==, "Step 1");
    g_assert_cmpstr(lecture_slide(document_lecture(window->workspace.interaction), 1)->title, ==,
                    "Mine");
    harness_close(window);
}

static void test_a_resting_mouse_brings_no_probe(void)
{
    ArcWindow *window = open_practice();
    const Interaction *interaction = window->workspace.interaction;
    harness_point(window, window, (Point){800, 300});
    harness_send(window, "key Next Next");
    g_assert_true(isnan(interaction_probe(interaction)));
    harness_point(window, window, (Point){810, 260});
    g_assert_false(isnan(interaction_probe(interaction)));
    harness_close(window);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    harness_init();
    g_test_add_func("/staging/show-all-stays-under-the-pointer",
                    test_show_all_stays_under_the_pointer);
    g_test_add_func("/staging/the-keys-reach-the-motion", test_the_keys_reach_the_motion);
    g_test_add_func("/staging/the-caption-follows-the-view", test_the_caption_follows_the_view);
    g_test_add_func("/staging/the-mouse-points", test_the_mouse_points);
    g_test_add_func("/staging/a-click-on-another-scene-asks-first",
                    test_a_click_on_another_scene_asks_first);
    g_test_add_func("/staging/writing-an-exercise", test_writing_an_exercise);
    g_test_add_func("/staging/typed-text-is-not-left-behind", test_typed_text_is_not_left_behind);
    g_test_add_func("/staging/undo-in-a-title", test_undo_in_a_title_brings_no_other_scenes_words);
    g_test_add_func("/staging/a-resting-mouse", test_a_resting_mouse_brings_no_probe);
    return g_test_run();
}
