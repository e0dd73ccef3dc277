#include "app/window/window-screen.h"

#include <glib/gi18n.h>

#include "app/common/alert.h"
#include "app/common/field.h"
#include "app/controls/options-panel.h"
#include "app/controls/scene-controls.h"
#include "interaction/commands.h"
#include "interaction/offers.h"
#include "interaction/pointer.h"
#include "interaction/screen.h"

/* In pixels: how near the top the pointer calls the tools, and how far below the top of the stage
 * it sends them away. */
enum { TOP_EDGE = 3, LEAVING_DISTANCE = 100 };

static void show_presenting(Workspace *self, bool presenting)
{
    GtkWindow *window = self->window;
    GtkApplication *application = gtk_window_get_application(window);
    widget_set_style(self->window, "presenting", presenting);
    if (presenting) {
        self->focus_is_incidental = true;
        gtk_window_set_focus(window, NULL);
        gtk_window_fullscreen(window);
    } else {
        gtk_window_unfullscreen(window);
    }
    if (self->inhibit_cookie != 0)
        gtk_application_uninhibit(application, self->inhibit_cookie);
    self->inhibit_cookie =
        presenting ? gtk_application_inhibit(application, window, GTK_APPLICATION_INHIBIT_IDLE,
                                             _("Presenting a lecture"))
                   : 0;
}

/* GTK 4.8 leaks a widget that holds the focus if both it and a part of it are hidden at once. */
static void show_strip(const Workspace *self, void *strip, bool shown)
{
    GtkWidget *focus = gtk_window_get_focus(self->window);
    if (!shown && focus != NULL && gtk_widget_is_ancestor(focus, strip))
        gtk_window_set_focus(self->window, NULL);
    gtk_widget_set_visible(strip, shown);
}

static void follow_controls(Workspace *self)
{
    const Study *study = interaction_study(self->interaction);
    const bool shown = interaction_screen(self->interaction).shows_sliders;
    if (offers_any(study) && adw_bin_get_child(self->scene_controls_place) == NULL)
        adw_bin_set_child(self->scene_controls_place, arc_scene_controls_new(self->model));
    show_strip(self, self->scene_controls_place, shown && offers_any(study));
    show_strip(self, self->controls, shown && !study_limits_controls(study));
}

static void follow_screen(Workspace *self)
{
    const Screen screen = interaction_screen(self->interaction);
    widget_set_style(self->window, "blank", screen.blank);
    gtk_widget_set_opacity(adw_application_window_get_content(ADW_APPLICATION_WINDOW(self->window)),
                           screen.blank ? 0 : 1);
    gtk_widget_set_visible(self->header, screen.shows_tools);
    if (screen.shows_options && adw_bin_get_child(self->options_place) == NULL)
        adw_bin_set_child(self->options_place, arc_options_panel_new(self->model));
    gtk_widget_set_visible(GTK_WIDGET(self->options_place), screen.shows_options);
    gtk_widget_set_visible(GTK_WIDGET(self->laser_dot), screen.pointing);
    gtk_widget_set_visible(GTK_WIDGET(self->scene_list), screen.lists_scenes);
    if (screen.presenting != gtk_widget_has_css_class(GTK_WIDGET(self->window), "presenting"))
        show_presenting(self, screen.presenting);
}

/* The window manager can leave the full screen too, and the header bar must then come back. */
static void on_fullscreened(const Workspace *self)
{
    if (!gtk_window_is_fullscreen(self->window))
        interaction_set_presenting(self->interaction, false);
}

/* The tools stay as they are while a button is down, and while one of their popovers is open. */
static void on_motion(const Workspace *self, double x G_GNUC_UNUSED, double y,
                      GtkEventController *motion)
{
    GtkWidget *focus = gtk_window_get_focus(self->window);
    const bool busy = gtk_event_controller_get_current_event_state(motion) & GDK_BUTTON1_MASK ||
                      (focus != NULL && gtk_widget_get_mapped(focus) &&
                       gtk_widget_get_ancestor(focus, GTK_TYPE_POPOVER) != NULL);
    double stage_top = 0;
    gtk_widget_translate_coordinates(GTK_WIDGET(self->stage), GTK_WIDGET(self->window), 0, 0, NULL,
                                     &stage_top);
    if (!busy && (y <= TOP_EDGE || y > stage_top + LEAVING_DISTANCE))
        interaction_call_tools(self->interaction, y <= TOP_EDGE);
}

/* A motion controller hears nothing during a drag, which another widget has claimed. */
static gboolean on_event(Workspace *self, GdkEvent *event)
{
    GtkNative *window = GTK_NATIVE(self->window);
    Point at;
    Point origin;
    if (gdk_event_get_surface(event) != gtk_native_get_surface(window) ||
        !gdk_event_get_position(event, &at.x, &at.y))
        return GDK_EVENT_PROPAGATE;
    gtk_native_get_surface_transform(window, &origin.x, &origin.y);
    if (gdk_event_get_event_type(event) != GDK_MOTION_NOTIFY)
        return GDK_EVENT_PROPAGATE;
    arc_laser_dot_move(self->laser_dot, at.x - origin.x, at.y - origin.y);
    /* GTK makes up a motion whenever the layout changes. */
    if (point_distance(at, self->pointer) > 0)
        interaction_set_pointer_rests(self->interaction, false);
    self->pointer = at;
    return GDK_EVENT_PROPAGATE;
}

static void rest_pointer(const Workspace *self)
{
    interaction_set_pointer_rests(self->interaction, document_length(self->interaction) > 0);
}

static void on_press(Workspace *self, int presses G_GNUC_UNUSED, double x, double y,
                     GtkGestureSingle *click)
{
    /* Before the click acts: it may save, or go to another scene. */
    Field *field = field_around(gtk_window_get_focus(self->window));
    if (field != NULL &&
        field != field_around(gtk_widget_pick(GTK_WIDGET(self->window), x, y, GTK_PICK_DEFAULT)))
        field_settle(field);
    self->focus_is_incidental = true;
    const bool secondary = gtk_gesture_single_get_current_button(click) == GDK_BUTTON_SECONDARY;
    const bool taken =
        interaction_wake(self->interaction) ||
        (secondary && interaction_command(self->interaction, "tools", NULL, arc_model_now()));
    gtk_gesture_set_state(GTK_GESTURE(click),
                          taken ? GTK_EVENT_SEQUENCE_CLAIMED : GTK_EVENT_SEQUENCE_DENIED);
}

static void on_name_scene(ACTION_PARAMETERS)
{
    arc_scene_list_focus_title(((const Workspace *)data)->scene_list);
}

static void on_leaving_answered(const Workspace *self, const char *response)
{
    if (g_str_equal(response, "update"))
        interaction_command(self->interaction, "update-scene", NULL, arc_model_now());
    if (!g_str_equal(response, "close"))
        document_leave(self->interaction);
}

static void on_leave_scene(ACTION_PARAMETERS)
{
    alert_ask(((const Workspace *)data)->window,
              (Question){_("Keep the Changed View?"),
                         _("The view differs from this scene as it is saved. Going to another "
                           "scene discards the changes, unless you update this one with them."),
                         {"discard", _("_Discard"), true},
                         {"update", _("_Update"), false}},
              G_CALLBACK(on_leaving_answered), data);
}

static void capture(Workspace *self, void *controller, const char *signal, GCallback handler)
{
    gtk_event_controller_set_propagation_phase(controller, GTK_PHASE_CAPTURE);
    g_signal_connect_swapped(controller, signal, handler, self);
    gtk_widget_add_controller(GTK_WIDGET(self->window), controller);
}

void window_screen_setup_strips(Workspace *self)
{
    workspace_follow(self, CHANGED_SCREEN | CHANGED_STUDY, G_CALLBACK(follow_controls));
}

void window_screen_setup(Workspace *self)
{
    static const GActionEntry entries[] = {{.name = "name-scene", .activate = on_name_scene},
                                           {.name = "leave-scene", .activate = on_leave_scene}};
    g_action_map_add_action_entries(G_ACTION_MAP(self->window), entries, G_N_ELEMENTS(entries),
                                    self);
    workspace_follow(self, CHANGED_SCREEN | CHANGED_LECTURE, G_CALLBACK(follow_screen));
    self->pointer = (Point){NAN, NAN};
    workspace_follow(self, CHANGED_WHOLE, G_CALLBACK(rest_pointer));
    capture(self, gtk_event_controller_legacy_new(), "event", G_CALLBACK(on_event));
    workspace_connect(self, self->window, "notify::fullscreened", G_CALLBACK(on_fullscreened));
    capture(self, gtk_event_controller_motion_new(), "motion", G_CALLBACK(on_motion));
    capture(self, g_object_new(GTK_TYPE_GESTURE_CLICK, "button", 0, NULL), "pressed",
            G_CALLBACK(on_press));
}
