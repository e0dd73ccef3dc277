#include "app/window/window-focus.h"

#include "app/controls/scene-controls.h"
#include "interaction/screen.h"

static bool focus_slider(const Workspace *self)
{
    GtkWidget *own = adw_bin_get_child(self->scene_controls_place);
    return (own != NULL && arc_scene_controls_focus_slider(ARC_SCENE_CONTROLS(own))) ||
           (gtk_widget_get_visible(GTK_WIDGET(self->controls)) &&
            arc_controls_focus_slider(self->controls));
}

/* Without a slider GTK may choose a button, which must not take Space. */
void window_focus_rest(Workspace *self)
{
    if (focus_slider(self))
        return;
    self->focus_is_incidental = true;
    gtk_window_set_focus(self->window, NULL);
}

bool window_focus_is_lost(const Workspace *self)
{
    GtkWidget *focus = gtk_window_get_focus(self->window);
    return focus != NULL && !gtk_widget_get_mapped(focus);
}

/* GTK 4.8 can leave the focus in a widget that it has hidden, such as a menu that was closed from a
 * submenu. No key then reaches the window at all. And a scene's slider, once it is on screen, gets
 * the focus that the scene before had no place for. */
static void on_painted(Workspace *self)
{
    const bool unplaced = gtk_window_get_focus(self->window) == NULL &&
                          document_length(self->interaction) > 0 &&
                          !interaction_screen(self->interaction).presenting;
    if (gtk_widget_get_mapped(GTK_WIDGET(self->window)) && (unplaced || window_focus_is_lost(self)))
        window_focus_rest(self);
}

static void on_realize(Workspace *self)
{
    workspace_connect(self, gtk_widget_get_frame_clock(GTK_WIDGET(self->window)), "after-paint",
                      G_CALLBACK(on_painted));
}

/* A text field would take a clicker's arrow keys for the rest of the lecture. On the menu that a
 * lesson was opened from, they would do nothing. */
static void on_replaced(Workspace *self)
{
    GtkWidget *focus = gtk_window_get_focus(self->window);
    const bool presenting = interaction_screen(self->interaction).presenting;
    const bool astray = focus != NULL && self->focus_is_incidental &&
                        gtk_widget_is_ancestor(focus, self->header) &&
                        gtk_widget_get_ancestor(focus, GTK_TYPE_POPOVER) == NULL;
    if (presenting ? GTK_IS_TEXT(focus) : astray && document_length(self->interaction) > 0)
        window_focus_rest(self);
}

void window_focus_setup(Workspace *self)
{
    workspace_connect(self, self->window, "realize", G_CALLBACK(on_realize));
    arc_model_connect(self->model, CHANGED_WHOLE, self->window, G_CALLBACK(on_replaced), self);
}
