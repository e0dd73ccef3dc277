#include "app/lecture/typing.h"

#include "text/shorthand.h"

static void expand_in_entry(GtkEditable *entry)
{
    int position = gtk_editable_get_position(entry);
    g_autofree char *typed = gtk_editable_get_chars(entry, 0, position);
    const Expansion expansion = shorthand_expand(typed);
    if (expansion.length == 0)
        return;
    position -= expansion.length;
    gtk_editable_delete_text(entry, position, position + expansion.length);
    gtk_editable_insert_text(entry, expansion.text, -1, &position);
    gtk_editable_set_position(entry, position);
}

static void expand_in_buffer(GtkTextBuffer *buffer)
{
    GtkTextIter start;
    GtkTextIter end;
    gtk_text_buffer_get_start_iter(buffer, &start);
    gtk_text_buffer_get_iter_at_mark(buffer, &end, gtk_text_buffer_get_insert(buffer));
    g_autofree char *typed = gtk_text_buffer_get_text(buffer, &start, &end, TRUE);
    const Expansion expansion = shorthand_expand(typed);
    if (expansion.length == 0)
        return;
    start = end;
    gtk_text_iter_backward_chars(&start, expansion.length);
    gtk_text_buffer_begin_user_action(buffer);
    gtk_text_buffer_delete(buffer, &start, &end);
    gtk_text_buffer_insert(buffer, &start, expansion.text, -1);
    gtk_text_buffer_end_user_action(buffer);
}

static gboolean expand(void *field)
{
    if (GTK_IS_TEXT_VIEW(field))
        expand_in_buffer(gtk_text_view_get_buffer(field));
    else
        expand_in_entry(field);
    return G_SOURCE_REMOVE;
}

/* Once the key has had its effect, and before the next. */
static gboolean on_key(GtkWidget *field, guint key, guint code G_GNUC_UNUSED,
                       GdkModifierType modifiers)
{
    if (g_unichar_isgraph(gdk_keyval_to_unicode(key)) &&
        !(modifiers & (GDK_CONTROL_MASK | GDK_ALT_MASK)))
        g_idle_add_full(G_PRIORITY_HIGH, expand, g_object_ref(field), g_object_unref);
    return GDK_EVENT_PROPAGATE;
}

void typing_expand_in(GtkWidget *field)
{
    GtkEventController *keys = gtk_event_controller_key_new();
    gtk_event_controller_set_propagation_phase(keys, GTK_PHASE_CAPTURE);
    g_signal_connect_swapped(keys, "key-pressed", G_CALLBACK(on_key), field);
    gtk_widget_add_controller(field, keys);
}
