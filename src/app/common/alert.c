#include "app/common/alert.h"

#include <glib/gi18n.h>

void alert_show(GtkWindow *parent, const char *heading, const char *body)
{
    GtkWidget *dialog = adw_message_dialog_new(parent, heading, body);
    adw_message_dialog_add_response(ADW_MESSAGE_DIALOG(dialog), "close", _("_Close"));
    adw_message_dialog_set_default_response(ADW_MESSAGE_DIALOG(dialog), "close");
    gtk_window_present(GTK_WINDOW(dialog));
}

void alert_show_warnings(GtkWindow *parent, const char *heading, const GPtrArray *warnings)
{
    enum { MAX_SHOWN = 6 };
    if (warnings == NULL || warnings->len == 0)
        return;

    g_autoptr(GString) text = g_string_new(NULL);
    for (guint i = 0; i < MIN(warnings->len, MAX_SHOWN); i++)
        g_string_append_printf(text, "%s%s", i > 0 ? "\n\n" : "", (const char *)warnings->pdata[i]);
    if (warnings->len > MAX_SHOWN)
        g_string_append(text, "\n\n…");
    alert_show(parent, heading, text->str);
}

void alert_ask(GtkWindow *parent, Question question, GCallback answered, void *data)
{
    AdwMessageDialog *dialog =
        ADW_MESSAGE_DIALOG(adw_message_dialog_new(parent, question.heading, question.body));
    adw_message_dialog_add_responses(dialog, "close", _("_Cancel"), question.other.id,
                                     question.other.label, question.usual.id, question.usual.label,
                                     NULL);
    if (question.other.destructive)
        adw_message_dialog_set_response_appearance(dialog, question.other.id,
                                                   ADW_RESPONSE_DESTRUCTIVE);
    adw_message_dialog_set_response_appearance(dialog, question.usual.id, ADW_RESPONSE_SUGGESTED);
    adw_message_dialog_set_default_response(dialog, question.usual.id);
    g_signal_connect_swapped(dialog, "response", answered, data);
    gtk_window_present(GTK_WINDOW(dialog));
}
