/* Drags each slider of each lesson scene slowly from end to end, and again with its focus lifted,
 * as a lecturer does to answer a question. Many of those scenes lock their scales, and the error
 * then leaves them. */
#include "harness.h"
#include "lecture/lessons.h"
#include "scene/scene-motion.h"

static void check_end(GtkRange *slider, double end)
{
    GtkAdjustment *range = gtk_range_get_adjustment(slider);
    const double length = gtk_adjustment_get_upper(range) - gtk_adjustment_get_lower(range);
    g_assert_cmpfloat_with_epsilon(gtk_range_get_value(slider), end, 0.01 * length);
}

static void drag_from_end_to_end(ArcWindow *window, GtkRange *slider)
{
    GtkAdjustment *range = gtk_range_get_adjustment(slider);
    const double ends[] = {gtk_adjustment_get_lower(range), gtk_adjustment_get_upper(range)};
    const Scene before = harness_study(window)->scene;
    Point from = harness_slider_point(slider, gtk_range_get_value(slider));
    harness_point(window, slider, from);
    harness_send(window, "mousedown 1");
    for (int end = 0; end < 2; end++) {
        const Point to =
            point_add(harness_slider_point(slider, ends[end]), (Point){end ? 6 : -6, 0});
        harness_move_slowly(window, slider, from, to);
        check_end(slider, ends[end]);
        from = to;
    }
    harness_send(window, "mouseup 1 key ctrl+z");
    g_assert_true(scene_equal(&harness_study(window)->scene, &before));
}

/* Returns how many sliders there are within the widget that can be dragged. */
static int drag_all_within(ArcWindow *window, GtkWidget *widget)
{
    if (!gtk_widget_get_mapped(widget) || !gtk_widget_is_sensitive(widget))
        return 0;
    if (GTK_IS_SCALE(widget)) {
        drag_from_end_to_end(window, GTK_RANGE(widget));
        return 1;
    }
    int count = 0;
    for (GtkWidget *child = gtk_widget_get_first_child(widget); child != NULL;
         child = gtk_widget_get_next_sibling(child))
        count += drag_all_within(window, child);
    return count;
}

static void test_lesson(const void *index)
{
    ArcWindow *window = harness_open(1024, 768, "");
    gtk_widget_activate_action(GTK_WIDGET(window), "win.lesson", "i", GPOINTER_TO_INT(index));
    for (int scene = 0; scene < document_length(window->workspace.interaction); scene++) {
        document_go(window->workspace.interaction, scene);
        harness_settle(window);
        g_assert_cmpint(drag_all_within(window, GTK_WIDGET(window)), >=,
                        scene_has_motion(&harness_study(window)->scene));
        harness_send(window, "key q");
        /* A drawing's α is its own. */
        g_assert_cmpint(drag_all_within(window, GTK_WIDGET(window)), >=,
                        harness_study(window)->scene.source.drawing != NULL ? 2 : 3);
    }
    harness_close(window);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    harness_init();
    for (int i = 0; i < lessons_count(); i++)
        g_test_add_data_func(phrase("/lesson-sliders/%d", i + 1).text, GINT_TO_POINTER(i),
                             test_lesson);
    return g_test_run();
}
