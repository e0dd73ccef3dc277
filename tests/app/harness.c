#include "harness.h"

#include "app/common/toaster.h"
#include "arcscope-resources.h"
#include "config.h"
#include "render/canvas/glyph-lock.h"
#include "support.h"
#include "x-window.h"

static GtkApplication *application;

/* Where the window's drafts go. */
static char *state_folder;

static void remove_state_folder(void)
{
    remove_tree(state_folder);
}

void harness_init(void)
{
    g_setenv("GDK_BACKEND", "x11", TRUE);
    g_setenv("GSETTINGS_BACKEND", "memory", TRUE);
    g_setenv("GTK_A11Y", "test", TRUE);
    state_folder = g_dir_make_tmp("arcscope-state-XXXXXX", NULL);
    g_setenv("XDG_STATE_HOME", state_folder, TRUE);
    atexit(remove_state_folder);
    /* The tests read the window's English words. */
    gtk_disable_setlocale();
    if (!gtk_init_check())
        g_error("no display: run this through build-aux/with-display");
    g_assert_nonnull(arcscope_get_resource());
    application = GTK_APPLICATION(adw_application_new(APPLICATION_ID, G_APPLICATION_NON_UNIQUE));
    g_assert_true(g_application_register(G_APPLICATION(application), NULL, NULL));
    glyph_lock_cover_main_loop();
    /* However quick or slow the machine, no two presses make a double click, no press is a long
     * one, and no key repeats, unless a test asks for that. */
    g_object_set(gtk_settings_get_default(), "gtk-enable-animations", TRUE, "gtk-double-click-time",
                 0, "gtk-long-press-time", G_MAXINT / 4, NULL);
    x_set_key_repeat(false);
}

static void drain(void)
{
    gdk_display_sync(gdk_display_get_default());
    /* Bounded, since a playing scene always has another frame to come. */
    for (int i = 0; i < 50 && g_main_context_iteration(NULL, FALSE); i++)
        continue;
}

static void note_paint(bool *painted)
{
    *painted = true;
}

void harness_settle(ArcWindow *window)
{
    GdkFrameClock *clock = gtk_widget_get_frame_clock(GTK_WIDGET(window));
    bool painted = false;
    drain();
    const gulong handler =
        g_signal_connect_swapped(clock, "after-paint", G_CALLBACK(note_paint), &painted);
    gdk_frame_clock_request_phase(clock, GDK_FRAME_CLOCK_PHASE_AFTER_PAINT);
    while (!painted)
        g_main_context_iteration(NULL, TRUE);
    g_signal_handler_disconnect(clock, handler);
}

static void note_end(GObject *process, GAsyncResult *result, void *ended)
{
    g_autoptr(GError) error = NULL;
    g_subprocess_wait_check_finish(G_SUBPROCESS(process), result, &error);
    g_assert_no_error(error);
    *(bool *)ended = true;
}

void harness_send(ArcWindow *window, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *words = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    g_autofree char *command = g_strconcat("xdotool ", words, NULL);
    g_auto(GStrv) argv = NULL;
    g_assert_true(g_shell_parse_argv(command, NULL, &argv, NULL));
    g_autoptr(GError) error = NULL;
    g_autoptr(GSubprocess) xdotool =
        g_subprocess_newv((const char *const *)argv, G_SUBPROCESS_FLAGS_NONE, &error);
    g_assert_no_error(error);

    /* The window lives on meanwhile, so that it draws between the events as it does for a person.
     */
    bool ended = false;
    g_subprocess_wait_check_async(xdotool, NULL, note_end, &ended);
    while (!ended)
        g_main_context_iteration(NULL, TRUE);
    /* GTK reads no events while a frame is under way, so the last ones may wait for the next. */
    harness_settle(window);
    harness_settle(window);
}

ArcWindow *harness_open(int width, int height, const char *settings)
{
    const Launch launch = {.scene = scene_of(settings), .scene_given = true};
    ArcWindow *window = arc_window_new(application, NULL, &launch);
    gtk_window_set_default_size(GTK_WINDOW(window), width, height);
    gtk_window_present(GTK_WINDOW(window));
    harness_settle(window);
    harness_send(window, "windowfocus --sync %lu mousemove --window %lu 2 12", x_window_id(window),
                 x_window_id(window));
    return window;
}

void harness_resize(ArcWindow *window, int width, int height)
{
    harness_send(window, "windowsize %lu %d %d", x_window_id(window), width, height);
    harness_settle(window);
}

void harness_close(ArcWindow *window)
{
    void *watched[] = {window, window->workspace.model, window->workspace.stage};
    for (size_t i = 0; i < G_N_ELEMENTS(watched); i++)
        g_object_add_weak_pointer(watched[i], &watched[i]);
    gtk_window_destroy(GTK_WINDOW(window));
    drain();
    for (size_t i = 0; i < G_N_ELEMENTS(watched); i++)
        if (watched[i] != NULL)
            g_error("the %s was not freed", G_OBJECT_TYPE_NAME(watched[i]));
}

static GtkWidget *search(GtkWidget *widget, const char *id)
{
    if (g_strcmp0(gtk_buildable_get_buildable_id(GTK_BUILDABLE(widget)), id) == 0)
        return widget;
    GtkWidget *found = NULL;
    for (GtkWidget *child = gtk_widget_get_first_child(widget); child != NULL && found == NULL;
         child = gtk_widget_get_next_sibling(child))
        found = search(child, id);
    return found;
}

void *harness_find(void *root, const char *id)
{
    GtkWidget *found = search(root, id);
    g_assert_nonnull(found);
    return found;
}

static GtkWidget *search_label(GtkWidget *widget, const char *text)
{
    if (GTK_IS_LABEL(widget) && gtk_widget_get_mapped(widget) &&
        g_str_equal(gtk_label_get_text(GTK_LABEL(widget)), text))
        return widget;
    GtkWidget *found = NULL;
    for (GtkWidget *child = gtk_widget_get_first_child(widget); child != NULL && found == NULL;
         child = gtk_widget_get_next_sibling(child))
        found = search_label(child, text);
    return found;
}

/* A popover is placed, and a submenu slides in, over several frames. */
void harness_click_words(ArcWindow *window, const char *text)
{
    graphene_rect_t bounds = {0};
    graphene_rect_t before;
    GtkWidget *label;
    do {
        before = bounds;
        harness_settle(window);
        label = search_label(GTK_WIDGET(window), text);
    } while (label == NULL || !gtk_widget_compute_bounds(label, GTK_WIDGET(window), &bounds) ||
             bounds.size.width == 0 || !graphene_rect_equal(&bounds, &before));
    harness_click(window, label);
}

GtkWindow *harness_dialog(ArcWindow *window)
{
    GListModel *windows = gtk_window_get_toplevels();
    for (guint i = g_list_model_get_n_items(windows); i > 0; i--) {
        g_autoptr(GtkWindow) other = g_list_model_get_item(windows, i - 1);
        if (other != GTK_WINDOW(window) && gtk_widget_get_visible(GTK_WIDGET(other)))
            return other;
    }
    return NULL;
}

static Phrase move_to(void *widget, Point point)
{
    GtkNative *native = gtk_widget_get_native(widget);
    Point border;
    gtk_widget_translate_coordinates(widget, GTK_WIDGET(native), point.x, point.y, &point.x,
                                     &point.y);
    gtk_native_get_surface_transform(native, &border.x, &border.y);
    point = point_add(point, border);
    return phrase("mousemove --window %lu %ld %ld", x_window_id(native), lround(fmax(0, point.x)),
                  lround(fmax(0, point.y)));
}

void harness_point(ArcWindow *window, void *widget, Point point)
{
    harness_send(window, "%s", move_to(widget, point).text);
}

void harness_click(ArcWindow *window, void *widget)
{
    harness_point(window, widget,
                  (Point){gtk_widget_get_width(widget) / 2.0, gtk_widget_get_height(widget) / 2.0});
    harness_send(window, "click 1");
}

void harness_move_slowly(ArcWindow *window, void *widget, Point from, Point to)
{
    enum { STEPS = 12 };
    g_autoptr(GString) moves = g_string_new(NULL);
    for (int i = 1; i <= STEPS; i++)
        g_string_append_printf(moves, "%s sleep 0.015 ",
                               move_to(widget, point_lerp(from, to, (double)i / STEPS)).text);
    harness_send(window, "%s", moves->str);
}

void harness_drag(ArcWindow *window, void *widget, Point from, Point to)
{
    harness_point(window, widget, from);
    harness_send(window, "mousedown 1");
    harness_move_slowly(window, widget, from, to);
    harness_send(window, "mouseup 1");
}

Point harness_slider_point(GtkRange *slider, double value)
{
    GdkRectangle trough;
    GtkAdjustment *adjustment = gtk_range_get_adjustment(slider);
    const double low = gtk_adjustment_get_lower(adjustment);
    gtk_range_get_range_rect(slider, &trough);
    return (Point){trough.x +
                       trough.width * (value - low) / (gtk_adjustment_get_upper(adjustment) - low),
                   trough.y + trough.height / 2.0};
}

cairo_surface_t *harness_pixels(void *widget)
{
    const int width = gtk_widget_get_width(widget);
    const int height = gtk_widget_get_height(widget);
    g_autoptr(GdkPaintable) paintable = gtk_widget_paintable_new(widget);
    GtkSnapshot *snapshot = gtk_snapshot_new();
    gdk_paintable_snapshot(paintable, snapshot, width, height);
    g_autoptr(GskRenderNode) node = gtk_snapshot_free_to_node(snapshot);
    cairo_surface_t *image = cairo_image_surface_create(CAIRO_FORMAT_RGB24, width, height);
    cairo_t *cr = cairo_create(image);
    g_assert_nonnull(node);
    gsk_render_node_draw(node, cr);
    cairo_destroy(cr);
    cairo_surface_flush(image);
    return image;
}

const Study *harness_study(ArcWindow *window)
{
    return arc_model_study(window->workspace.model);
}

Press harness_press(ArcWindow *window, PanelId panel)
{
    return interaction_press_at(window->workspace.interaction, panel, (Point){0, 0});
}

bool harness_can(ArcWindow *window, const char *name)
{
    return g_action_group_get_action_enabled(G_ACTION_GROUP(window), name);
}

void harness_hold_key(ArcWindow *window, const char *key, int repeats)
{
    x_set_key_repeat(true);
    const int last = x_count_key_presses() + 1 + repeats;
    /* With no window manager, nothing gives the focus back once the window has lost it. */
    harness_send(window, "windowfocus --sync %lu keydown %s", x_window_id(window), key);
    while (x_count_key_presses() < last)
        g_main_context_iteration(NULL, TRUE);
    harness_send(window, "keyup %s", key);
    x_set_key_repeat(false);
}

void harness_respond(ArcWindow *window, const char *response)
{
    GtkWindow *dialog = harness_dialog(window);
    g_assert_true(ADW_IS_MESSAGE_DIALOG(dialog));
    /* As a press on the button does: the dialog goes first. */
    g_object_ref(dialog);
    gtk_window_destroy(dialog);
    adw_message_dialog_response(ADW_MESSAGE_DIALOG(dialog), response);
    g_object_unref(dialog);
}

void *harness_controller(void *widget, GType type)
{
    g_autoptr(GListModel) controllers = gtk_widget_observe_controllers(widget);
    for (guint i = 0; i < g_list_model_get_n_items(controllers); i++) {
        g_autoptr(GObject) controller = g_list_model_get_item(controllers, i);
        if (G_OBJECT_TYPE(controller) == type)
            return controller;
    }
    g_assert_not_reached();
}

const char *harness_toast(ArcWindow *window)
{
    return gtk_label_get_text(harness_find(window->workspace.toaster, "message"));
}

void harness_act(ArcWindow *window, const char *action)
{
    g_assert_true(gtk_widget_activate_action(GTK_WIDGET(window), action, NULL));
    harness_settle(window);
}

const char *harness_dialog_body(ArcWindow *window)
{
    return adw_message_dialog_get_body(ADW_MESSAGE_DIALOG(harness_dialog(window)));
}

void harness_build_all_parts(ArcWindow *window)
{
    static const char *const settings[][2] = {
        {"page", "tolerance"}, {"page", "weights"}, {"path", "M9,0C9,5,5,9,0,9"}};
    harness_act(window, "win.options");
    harness_act(window, "win.options");
    for (size_t i = 0; i < G_N_ELEMENTS(settings); i++) {
        g_assert_true(
            interaction_set(window->workspace.interaction, settings[i][0], settings[i][1]));
        harness_act(window, "win.undo");
    }
}
