#include "app/window/window-keys.h"

#include "app/common/field.h"
#include "app/common/latin-key.h"
#include "app/common/modifiers.h"
#include "interaction/keys.h"

/* A menu that was used with the mouse leaves the focus on its button, which must not take Space. */
static Focus focus_of(const Workspace *self, GtkWidget *widget)
{
    if (field_around(widget) != NULL)
        return FOCUS_VALUE;
    if (GTK_IS_TEXT(widget) ||
        (GTK_IS_TEXT_VIEW(widget) && gtk_text_view_get_editable(GTK_TEXT_VIEW(widget))))
        return FOCUS_TEXT;
    if (widget != NULL && gtk_widget_get_ancestor(widget, GTK_TYPE_POPOVER) != NULL)
        return FOCUS_POPOVER;
    if (GTK_IS_BUTTON(widget) || GTK_IS_CHECK_BUTTON(widget) || GTK_IS_SWITCH(widget))
        return self->focus_is_incidental ? FOCUS_OTHER : FOCUS_BUTTON;
    return ARC_IS_PANEL_VIEW(widget) ? FOCUS_PANEL : FOCUS_OTHER;
}

static bool moves_focus(guint key)
{
    return key == GDK_KEY_Tab || key == GDK_KEY_ISO_Left_Tab || key == GDK_KEY_F10 ||
           (key >= GDK_KEY_Left && key <= GDK_KEY_Down);
}

static gboolean on_key(GtkEventController *keys, guint value, guint code G_GNUC_UNUSED,
                       GdkModifierType state, Workspace *self)
{
    GtkWidget *focus = gtk_window_get_focus(self->window);
    const char *name = gdk_keyval_name(latin_key_of(gtk_event_controller_get_current_event(keys)));
    Keystroke key = {name != NULL ? name : "", modifiers_of(state), .focus = focus_of(self, focus)};
    if (key.focus == FOCUS_PANEL)
        key.panel = arc_panel_view_panel(ARC_PANEL_VIEW(focus));
    if (key.focus == FOCUS_VALUE && key_is_shortcut(key))
        field_settle(field_around(focus));
    const bool taken = interaction_key(self->interaction, key, arc_model_now());
    if (!taken && moves_focus(value))
        self->focus_is_incidental = false;
    return taken;
}

void window_keys_setup(Workspace *self)
{
    GtkEventController *keys = gtk_event_controller_key_new();
    gtk_event_controller_set_propagation_phase(keys, GTK_PHASE_CAPTURE);
    g_signal_connect(keys, "key-pressed", G_CALLBACK(on_key), self);
    gtk_widget_add_controller(GTK_WIDGET(self->window), keys);
}
