/* Sends the real window random actions, slow drags and held keys among them. Any GTK warning, crash
 * or sanitizer finding fails it, and so does a widget that does not show what the Interaction
 * holds. MONKEY_ACTIONS and MONKEY_SEED change the length and the course of the run. */
#include "harness.h"
#include "interaction/sliders.h"
#include "lecture/lessons.h"
#include "monkey-moves.h"

enum { USUAL_ACTIONS = 400 };

typedef struct {
    ArcWindow *window;
    GRand *random;
} Monkey;

static const struct {
    const char *id;
    Control control;
} sliders[] = {
    {"alpha_slider", CONTROL_ALPHA},   {"segments_slider", CONTROL_SEGMENTS},
    {"method_slider", CONTROL_METHOD}, {"degree_slider", CONTROL_DEGREE},
    {"handle_slider", CONTROL_HANDLE}, {"rho_slider", CONTROL_RHO},
    {"ratio_slider", CONTROL_RATIO},   {"conic_slider", CONTROL_CONIC},
};

static int between(const Monkey *monkey, int low, int high)
{
    return g_rand_int_range(monkey->random, low, high + 1);
}

static Point somewhere(const Monkey *monkey, void *widget)
{
    return monkey_point(monkey->random,
                        (Rect){0, 0, gtk_widget_get_width(widget), gtk_widget_get_height(widget)});
}

static void move_slider(const Monkey *monkey)
{
    GtkRange *slider = harness_find(monkey->window, MONKEY_PICK(monkey->random, sliders).id);
    GtkAdjustment *range = gtk_range_get_adjustment(slider);
    const double low = gtk_adjustment_get_lower(range);
    const double high = gtk_adjustment_get_upper(range);
    gtk_range_set_value(slider, low + (high - low) * monkey_fraction(monkey->random));
}

static void set_value(const Monkey *monkey)
{
    monkey_set_value(monkey->random, monkey->window->workspace.interaction);
}

static void press_key(const Monkey *monkey)
{
    harness_send(monkey->window, "key %s", monkey_key(monkey->random));
}

static void hold_key(const Monkey *monkey)
{
    static const char *const keys[] = {"a", "A", "n", "N", "m",     "l",    "g",      "d",
                                       "r", "v", "k", "w", "space", "Left", "ctrl+u", "ctrl+z"};
    const char *key = MONKEY_PICK(monkey->random, keys);
    harness_hold_key(monkey->window, key, between(monkey, 3, 12));
}

static void run_action(const Monkey *monkey)
{
    GtkWidget *window = GTK_WIDGET(monkey->window);
    const int kind = between(monkey, 0, 11);
    const char *choice;
    const Command *command = monkey_command(monkey->random, &choice);
    if (kind == 0)
        gtk_widget_activate_action(window, "win.lesson", "i",
                                   between(monkey, 0, lessons_count() - 1));
    else if (kind == 1)
        gtk_widget_activate_action(window, "win.style", "s",
                                   between(monkey, 0, 1) ? "dark" : "light");
    else if (kind == 2)
        gtk_widget_activate_action(window, "win.close-lecture", NULL);
    else if (kind < 5)
        gtk_widget_activate_action(window, "win.page", "s",
                                   page_ids[between(monkey, 0, PAGE_COUNT - 1)]);
    else
        gtk_widget_activate_action(window, phrase("win.%s", command->name).text,
                                   choice != NULL ? "s" : NULL, choice);
}

/* Now and then a key is pressed half way. */
static void drag_from(const Monkey *monkey, void *widget, Point from)
{
    const Point via = somewhere(monkey, widget);
    const Point to = somewhere(monkey, widget);
    harness_point(monkey->window, widget, from);
    harness_send(monkey->window, "mousedown 1");
    harness_move_slowly(monkey->window, widget, from, via);
    if (between(monkey, 0, 3) == 0)
        press_key(monkey);
    harness_point(monkey->window, widget, to);
    harness_send(monkey->window, "mouseup 1");
}

static void drag_slider(const Monkey *monkey)
{
    GtkRange *slider = harness_find(monkey->window, MONKEY_PICK(monkey->random, sliders).id);
    if (!gtk_widget_get_mapped(GTK_WIDGET(slider)))
        slider = harness_find(monkey->window, sliders[between(monkey, 0, 2)].id);
    if (gtk_widget_get_mapped(GTK_WIDGET(slider)))
        drag_from(monkey, slider, harness_slider_point(slider, gtk_range_get_value(slider)));
}

static void drag_in_panel(const Monkey *monkey)
{
    const int first = between(monkey, 0, 1) ? PANEL_CURVE : between(monkey, 0, PANEL_COUNT - 1);
    for (int i = 0; i < PANEL_COUNT; i++) {
        const PanelId panel = (first + i) % PANEL_COUNT;
        ArcPanelView *view = arc_stage_view(monkey->window->workspace.stage, panel);
        if (view != NULL && gtk_widget_get_mapped(GTK_WIDGET(view))) {
            const Press press = harness_press(monkey->window, panel);
            drag_from(monkey, view, monkey_aim(monkey->random, panel, &press));
            return;
        }
    }
}

static void scroll(const Monkey *monkey)
{
    ArcStage *stage = monkey->window->workspace.stage;
    harness_point(monkey->window, stage, somewhere(monkey, stage));
    const int notches = between(monkey, 1, 30);
    harness_send(monkey->window, "click --repeat %d --delay 1 %d", notches, between(monkey, 4, 5));
}

static void resize(const Monkey *monkey)
{
    int width = between(monkey, 600, 1900);
    int height = between(monkey, 400, 1150);
    if (between(monkey, 0, 2) == 0)
        width = height = 1;
    /* With no window manager to do it, the window's minimum is kept to here. */
    int least;
    gtk_widget_measure(GTK_WIDGET(monkey->window), GTK_ORIENTATION_HORIZONTAL, -1, &least, NULL,
                       NULL, NULL);
    width = MAX(width, least);
    gtk_widget_measure(GTK_WIDGET(monkey->window), GTK_ORIENTATION_VERTICAL, width, &least, NULL,
                       NULL, NULL);
    harness_resize(monkey->window, width, MAX(height, least));
}

static void check_sliders(ArcWindow *window)
{
    const Study *study = harness_study(window);
    const bool shown = interaction_screen(window->workspace.interaction).shows_sliders &&
                       !study_limits_controls(study);
    for (size_t i = 0; i < G_N_ELEMENTS(sliders); i++) {
        const Control control = sliders[i].control;
        const Slider *slider = slider_of(control);
        GtkWidget *widget = harness_find(window, sliders[i].id);
        if (gtk_widget_is_ancestor(widget, GTK_WIDGET(window->workspace.controls)))
            g_assert_true(gtk_widget_get_mapped(widget) ==
                          (shown && control_is_shown(study, control)));
        if (control_obstacle(study, control) == NULL)
            g_assert_cmpfloat(
                gtk_range_get_value(GTK_RANGE(widget)), ==,
                CLAMP(slider->position(study), slider->range.low, slider->range.high));
    }
    g_assert_true(gtk_widget_get_mapped(harness_find(window, "ends_list")) ==
                  (shown && control_is_shown(study, CONTROL_ENDS)));
}

/* The Interaction takes a point of a panel to be where the widget draws it. */
static void check_panels(ArcWindow *window)
{
    const Layout layout = interaction_layout(window->workspace.interaction);
    for (PanelId panel = 0; panel <= PANEL_READOUT; panel++) {
        GtkWidget *view = GTK_WIDGET(arc_stage_view(window->workspace.stage, panel));
        g_assert_true(view == NULL || gtk_widget_get_mapped(view) == layout.shown[panel]);
        if (view == NULL || !layout.shown[panel])
            continue;
        const Rect area = harness_press(window, panel).area;
        g_assert_cmpfloat(MAX(1, gtk_widget_get_width(view)), ==, area.right);
        g_assert_cmpfloat(MAX(1, gtk_widget_get_height(view)), ==, area.bottom);
    }
}

static void check_actions(ArcWindow *window)
{
    for (int i = 0; i < commands_count(); i++)
        g_assert_true(
            harness_can(window, commands_at(i)->name) ==
            (interaction_obstacle(window->workspace.interaction, commands_at(i)) == NULL));
}

static void test_monkey(void)
{
    static void (*const moves[])(const Monkey *monkey) = {
        move_slider, move_slider, move_slider, set_value,     set_value,     set_value,  press_key,
        press_key,   press_key,   press_key,   run_action,    run_action,    run_action, run_action,
        run_action,  hold_key,    drag_slider, drag_in_panel, drag_in_panel, scroll,     resize,
    };
    g_autoptr(GRand) random = g_rand_new_with_seed(monkey_option("MONKEY_SEED", 1));
    const Monkey monkey = {harness_open(1200, 760, ""), random};
    harness_build_all_parts(monkey.window);
    for (guint32 i = monkey_option("MONKEY_ACTIONS", USUAL_ACTIONS); i > 0; i--) {
        MONKEY_PICK(random, moves)(&monkey);
        while (harness_dialog(monkey.window) != NULL)
            harness_respond(monkey.window, between(&monkey, 0, 1) ? "discard" : "close");
        harness_settle(monkey.window);
        check_sliders(monkey.window);
        check_panels(monkey.window);
        check_actions(monkey.window);
    }
    harness_close(monkey.window);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    harness_init();
    g_test_add_func("/monkey", test_monkey);
    return g_test_run();
}
