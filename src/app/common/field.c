#include "app/common/field.h"

struct Field {
    GtkWidget *entry;
    FieldValue value;
    GtkWidget *next;
    char *shown; /* text that differs from this is the viewer's */
    guint leaving;
};

static void field_free(void *data)
{
    g_autofree Field *self = data;
    g_clear_handle_id(&self->leaving, g_source_remove);
    g_free(self->shown);
}

void field_reset(Field *self)
{
    g_free(self->shown);
    self->shown = self->value.read(self->value.data);
    gtk_widget_remove_css_class(self->entry, "error");
    if (!g_str_equal(gtk_editable_get_text(GTK_EDITABLE(self->entry)), self->shown))
        gtk_editable_set_text(GTK_EDITABLE(self->entry), self->shown);
}

void field_follow(Field *self)
{
    g_autofree char *text = self->value.read(self->value.data);
    if (!g_str_equal(text, self->shown))
        field_reset(self);
}

static bool commit(Field *self)
{
    g_autofree char *text = g_strdup(gtk_editable_get_text(GTK_EDITABLE(self->entry)));
    return g_str_equal(text, self->shown) || self->value.write(self->value.data, text);
}

static void finish(Field *self)
{
    field_reset(self);
    if (self->next != NULL)
        gtk_widget_grab_focus(self->next);
}

static void on_activate(Field *self)
{
    if (commit(self))
        finish(self);
    else
        gtk_widget_add_css_class(self->entry, "error");
}

void field_settle(Field *self)
{
    if (!gtk_widget_has_css_class(self->entry, "error"))
        commit(self);
    field_reset(self);
}

static void finish_leaving(void *data)
{
    Field *self = data;
    self->leaving = 0;
    field_settle(self);
}

/* Not at once: GTK is still moving the focus, and an edit may hide the widget that it goes to. */
static void on_leave(Field *self)
{
    if (self->leaving == 0)
        self->leaving = g_idle_add_once(finish_leaving, self);
}

static void on_edited(GtkWidget *entry)
{
    gtk_widget_remove_css_class(entry, "error");
}

static gboolean on_key(Field *self, guint key)
{
    if (key != GDK_KEY_Escape)
        return GDK_EVENT_PROPAGATE;
    finish(self);
    return self->next != NULL;
}

Field *field_attach(GtkEntry *entry, FieldValue value, GtkWidget *next)
{
    Field *self = g_new(Field, 1);
    *self = (Field){GTK_WIDGET(entry), value, .next = next};
    g_object_set_data_full(G_OBJECT(entry), "arc_field", self, field_free);

    GtkEventController *focus = gtk_event_controller_focus_new();
    GtkEventController *keys = gtk_event_controller_key_new();
    gtk_event_controller_set_propagation_phase(keys, GTK_PHASE_CAPTURE);
    g_signal_connect_swapped(focus, "leave", G_CALLBACK(on_leave), self);
    g_signal_connect_swapped(keys, "key-pressed", G_CALLBACK(on_key), self);
    gtk_widget_add_controller(GTK_WIDGET(entry), focus);
    gtk_widget_add_controller(GTK_WIDGET(entry), keys);
    g_signal_connect_swapped(entry, "activate", G_CALLBACK(on_activate), self);
    g_signal_connect(entry, "changed", G_CALLBACK(on_edited), NULL);
    gtk_editable_set_enable_undo(GTK_EDITABLE(entry), FALSE);
    field_reset(self);
    return self;
}

Field *field_around(GtkWidget *widget)
{
    GtkWidget *entry = widget != NULL ? gtk_widget_get_ancestor(widget, GTK_TYPE_ENTRY) : NULL;
    return entry != NULL ? g_object_get_data(G_OBJECT(entry), "arc_field") : NULL;
}
